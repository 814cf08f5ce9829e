namespace Paradigms.Cli;

/// <summary>The commands that turn running text into other text.</summary>
internal static class TextCommands
{
    public static Command Lemmatize(Terminal terminal) => Streaming(
        Help.Command("lemmatize", "Print a line of lemmas for each line of text.", "paradigms lemmatize \"लड़कों ने किताबें पढ़ीं\"", "paradigms lemmatize --lang ur --threads 2 --file corpus.txt"),
        terminal,
        ranks: true,
        analyzer =>
        {
            var reader = new SentenceReader(analyzer);
            return (block, output) =>
            {
                for (var rest = block.Text.Span; !rest.IsEmpty;)
                {
                    var line = LineEnds.Take(ref rest);
                    var isLineOpen = false;
                    for (var position = 0; reader.Next(line, ref position) is { IsEmpty: false } sentence;)
                    {
                        foreach (ref readonly var token in sentence)
                        {
                            output.Write(isLineOpen ? " "u8 : []);
                            output.Write(token.Lemma);
                            isLineOpen = true;
                        }
                    }

                    output.Write(!block.IsCut ? "\n"u8 : isLineOpen ? " "u8 : []);
                }
            };
        });

    public static Command Tokenize(Terminal terminal) => Streaming(
        Help.Command("tokenize", "Print a token a line, as it was typed, and an empty line after each sentence.", "paradigms tokenize \"وہ کل آئے گا۔ ہم خوش ہیں۔\""),
        terminal,
        ranks: false,
        analyzer => AnalysisWorkers.RunningText(analyzer.WithoutContext(), new VerticalFormat()));

    public static Command Normalize(Terminal terminal)
    {
        var command = Help.Command("normalize", "Repair the text's encoding, and leave its spelling alone.", "paradigms normalize --file scraped.txt > clean.txt");
        var (input, options) = (new InputOptions(command), new AnalyzerOptions(command, lexicon: false));
        command.SetAction(parsed =>
        {
            var analyzer = options.Analyzer(parsed);
            using var text = input.Open(parsed, terminal);
            new Pipeline(new BlockReader(text.Reader), new InputCheck(analyzer, text.Name, terminal), terminal.Output).Run(() => (block, output) =>
            {
                for (var rest = block.Text.Span; !rest.IsEmpty;)
                {
                    output.Write(analyzer.Normalize(LineEnds.Take(ref rest).ToString()));
                    output.Write(block.IsCut ? [] : "\n"u8);
                }
            });
        });
        return command;
    }

    private static Command Streaming(Command command, Terminal terminal, bool ranks, Func<Analyzer, BlockWorker> makeWorker)
    {
        var (input, options, threads) = (new InputOptions(command), new AnalyzerOptions(command, guesses: ranks, context: ranks), Pipeline.ThreadsOption());
        command.Add(threads);
        if (ranks)
        {
            input.OfferScript(command, options);
        }

        command.SetAction(parsed =>
        {
            var analyzer = options.Analyzer(parsed);
            using var text = input.Open(parsed, terminal);
            new Pipeline(new BlockReader(text.Reader), new InputCheck(analyzer, text.Name, terminal), terminal.Output).Run(() => makeWorker(analyzer), parsed.GetValue(threads));
        });
        return command;
    }

    private sealed class VerticalFormat : AnalysisFormat
    {
        public override void Write(Sentence sentence, Utf8Output output)
        {
            foreach (var token in sentence.Tokens)
            {
                output.WriteLine(token.Text);
            }

            output.WriteLine();
        }
    }
}
