namespace Paradigms.Cli;

/// <summary>A format that shows what lies between sentences, and so takes running text a block at a time.</summary>
internal interface ISpacedFormat
{
    void Write(TextBlock block, List<Sentence> sentences, Utf8Output output);

    BlockWorker RunningText(Analyzer analyzer)
    {
        var reader = new SentenceReader(analyzer);
        return (block, output) => Write(block, Analyzer.Sentences(block, reader), output);
    }
}
