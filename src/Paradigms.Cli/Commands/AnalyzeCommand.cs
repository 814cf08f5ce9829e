namespace Paradigms.Cli;

/// <summary><c>paradigms analyze</c>.</summary>
internal static class AnalyzeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = Help.Command(
            "analyze",
            "Give each word's lemma, class and features, the best reading first.",
            "paradigms analyze \"لڑکوں نے کتابیں پڑھیں\"",
            "paradigms analyze --lang pa --format json --file story.txt",
            "paradigms analyze --input vertical --format tsv --no-context < words.txt");
        var (input, analyzer) = (new InputOptions(command), new AnalyzerOptions(command, guesses: true, context: true));
        var layout = Help.Choice("--input", "Running text (the default), or a token a line with an empty line after each sentence.", "text", "vertical");
        var format = Help.Choice("--format", "How to print; table by default. dm cuts Hindi nouns into root and suffix.", "table", "tsv", "json", "dm");
        var threads = Pipeline.ThreadsOption();
        command.Add(layout);
        command.Add(format);
        command.Add(threads);
        command.SetAction(parsed =>
        {
            var (chosen, isVertical) = (analyzer.Analyzer(parsed), parsed.GetValue(layout) == "vertical");
            var makeFormat = Format(parsed.GetValue(format), analyzer.Code(parsed));
            using var text = input.Open(parsed, terminal, isVertical ? '\n' : ' ');
            var isWordByWord = isVertical && !chosen.UsesContext && makeFormat() is TokenFormat;
            new Pipeline(new BlockReader(text.Reader, byParagraph: isVertical && !isWordByWord), new InputCheck(chosen, text.Name, terminal), terminal.Output).Run(
                () => isWordByWord ? AnalysisWorkers.WordByWord(chosen, (TokenFormat)makeFormat(), text.Name)
                    : isVertical ? AnalysisWorkers.Vertical(chosen, makeFormat(), text.Name)
                    : AnalysisWorkers.RunningText(chosen, makeFormat()),
                parsed.GetValue(threads));
        });
        return command;
    }

    private static Func<AnalysisFormat> Format(string? name, string? language) => name switch
    {
        "tsv" => () => new TsvFormat(),
        "json" => () => new JsonFormat(),
        "dm" when language is not (null or "hi") => throw new UsageException("--format dm describes Hindi nouns; use it with --lang hi"),
        "dm" => () => new DmFormat(),
        _ => () => new TableFormat(),
    };
}
