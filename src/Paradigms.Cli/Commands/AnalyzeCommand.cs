namespace Paradigms.Cli;

/// <summary><c>paradigms analyze</c>.</summary>
internal sealed class AnalyzeCommand
{
    private readonly Command command = Help.Command(
        "analyze",
        "Give each word's lemma, class and features, the best reading first.",
        "paradigms analyze \"لڑکوں نے کتابیں پڑھیں\"",
        "paradigms analyze --lang pa --format json --file story.txt",
        "paradigms analyze --input vertical --format tsv --no-context < words.txt",
        "paradigms analyze --input conllu --file treebank.conllu > tagged.conllu",
        "paradigms analyze --format pargram --keep-subjunct मारूँगी");

    private readonly Option<string?> layout = Help.Choice("--input", "Running text (the default), a token a line with an empty line after each sentence, or CoNLL-U.", "text", "vertical", "conllu");
    private readonly Option<string?> format = Help.Choice(
        "--format",
        "How to print; table by default, and conllu for --input conllu. pargram gives the tags that Urdu and Hindi share, and lfg adds their functional annotations. dm cuts Hindi nouns into root and suffix.",
        "table", "tsv", "json", "conllu", "apertium", "pargram", "lfg", "dm");

    private readonly Option<bool> markGuesses = Help.Flag("--mark-guesses", "With --input conllu, add Source=Guess to the MISC column of guessed words.");
    private readonly Option<bool> keepSubjunct = Help.Flag("--keep-subjunct", "With --format pargram or lfg, keep +Subjunct in the future.");
    private readonly Option<bool> deverbal = Help.Flag("--deverbal", "With --format pargram or lfg, give each infinitive a second reading as a noun.");
    private readonly Option<int> threads = Pipeline.ThreadsOption();
    private readonly InputOptions input;
    private readonly AnalyzerOptions options;
    private readonly Terminal terminal;

    private AnalyzeCommand(Terminal terminal)
    {
        (this.terminal, input, options) = (terminal, new(command), new(command, guesses: true, context: true));
        Array.ForEach<Option>([layout, format, markGuesses, keepSubjunct, deverbal, threads], command.Add);
        input.OfferScript(command, options);
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new AnalyzeCommand(terminal).command;

    private static void Require(ParseResult parsed, Option<bool> flag, bool isAllowed, string companion)
    {
        if (parsed.GetValue(flag) && !isAllowed)
        {
            throw new UsageException($"{flag.Name} goes with {companion}");
        }
    }

    private void Run(ParseResult parsed)
    {
        var (analyzer, layoutName) = (options.Analyzer(parsed), parsed.GetValue(layout) ?? "text");
        var formatName = parsed.GetValue(format) ?? (layoutName == "conllu" ? "conllu" : "table");
        Require(parsed, markGuesses, formatName == "conllu", "CoNLL-U output; other formats always mark guesses");
        Require(parsed, keepSubjunct, formatName is "pargram" or "lfg", "--format pargram or --format lfg");
        Require(parsed, deverbal, formatName is "pargram" or "lfg", "--format pargram or --format lfg");
        var makeFormat = Format(formatName, analyzer, parsed);
        using var text = input.Open(parsed, terminal, layoutName == "text" ? ' ' : '\n');
        if (layoutName != "conllu")
        {
            Stream(text, analyzer, makeFormat, layoutName == "vertical", parsed.GetValue(threads));
        }
        else if (formatName == "conllu")
        {
            new ConlluInput(text, analyzer, terminal, parsed.GetValue(threads)).Annotate(parsed.GetValue(markGuesses));
        }
        else
        {
            new ConlluInput(text, analyzer, terminal, parsed.GetValue(threads)).Print(makeFormat);
        }
    }

    private void Stream(Input text, Analyzer analyzer, Func<AnalysisFormat> makeFormat, bool isVertical, int threadCount)
    {
        var sample = makeFormat();
        var isWordByWord = isVertical && !analyzer.UsesContext && sample is TokenFormat;
        var output = sample is ConlluFormat ? ConlluFormat.Numbering(terminal.Output) : terminal.Output;
        new Pipeline(new BlockReader(text.Reader, byParagraph: isVertical && !isWordByWord), new InputCheck(analyzer, text.Name, terminal), output).Run(
            () => makeFormat() switch
            {
                TokenFormat own when isWordByWord => AnalysisWorkers.WordByWord(analyzer, own, text.Name),
                var own when isVertical => AnalysisWorkers.Vertical(analyzer, own, text.Name),
                ISpacedFormat own => own.RunningText(analyzer),
                var own => AnalysisWorkers.RunningText(analyzer, own),
            },
            threadCount);
    }

    private Func<AnalysisFormat> Format(string name, Analyzer analyzer, ParseResult parsed) => name switch
    {
        "tsv" => () => new TsvFormat(),
        "json" => () => new JsonFormat(),
        "conllu" => () => new ConlluFormat(),
        "apertium" => () => new ApertiumFormat(),
        "pargram" or "lfg" when options.Code(parsed) is not (null or "ur" or "hi") => throw new UsageException($"--format {name} describes Urdu and Hindi; use it with --lang ur or --lang hi"),
        "pargram" or "lfg" => () => new ParGramFormat(analyzer, parsed.GetValue(keepSubjunct), parsed.GetValue(deverbal), withAnnotations: name == "lfg"),
        "dm" when options.Code(parsed) is not (null or "hi") => throw new UsageException("--format dm describes Hindi nouns; use it with --lang hi"),
        "dm" => () => new DmFormat(),
        _ => () => new TableFormat(),
    };
}
