namespace Paradigms.Cli;

/// <summary>Feeds CoNLL-U to the threads in batches of whole sentences, since a block of text could end inside a long one.</summary>
internal sealed class ConlluInput(Input text, Analyzer analyzer, Terminal terminal, int threads)
{
    private const int SentencesForEachThread = 100;

    /// <summary>Prints the input again with its lemmas, classes and features filled in.</summary>
    public void Annotate(bool markGuesses) => Run(() => (sentence, output) => output.Write(analyzer.Annotate(sentence, markGuesses).ToString()));

    /// <summary>Prints the words of the input in another format.</summary>
    public void Print(Func<AnalysisFormat> makeFormat) => Run(() =>
    {
        var worker = AnalysisWorkers.Vertical(analyzer, makeFormat(), text.Name);
        return (sentence, output) => worker(new TextBlock(Forms(sentence).AsMemory(), 0, sentence.Line, IsCut: false), output);
    });

    private static string Forms(ConlluSentence sentence) => string.Join('\n', sentence.Words.Select(word => word.Form));

    private void Run(Func<Action<ConlluSentence, Utf8Output>> makeWriter)
    {
        var workers = Enumerable.Range(0, threads).Select(_ => (Write: makeWriter(), Output: new Utf8Output(), Share: new List<ConlluSentence>())).ToArray();
        var (check, waiting) = (new InputCheck(analyzer, text.Name, terminal), 0);
        try
        {
            foreach (var sentence in ConlluReader.Read(text.Reader, text.Name))
            {
                workers[waiting++ / SentencesForEachThread].Share.Add(sentence);
                if (waiting == threads * SentencesForEachThread)
                {
                    Flush();
                }
            }
        }
        catch (BadDataException)
        {
            // What comes before a bad line is printed, however many threads there are.
            Flush();
            throw;
        }

        Flush();

        void Flush()
        {
            Parallel.ForEach(workers, worker => worker.Share.ForEach(sentence => worker.Write(sentence, worker.Output)));
            foreach (var (_, output, share) in workers.Where(worker => worker.Share.Count > 0))
            {
                check.Check(string.Join('\n', share.Select(Forms)), share[0].Line);
                output.MoveTo(terminal.Output);
                share.Clear();
            }

            waiting = 0;
        }
    }
}
