namespace Paradigms.Cli;

/// <summary>The options that choose an analyser. Constructing this adds them to a command.</summary>
internal sealed class AnalyzerOptions
{
    private readonly Option<string?> language = Help.Choice("--lang", "The language. Without it the script decides, and Perso-Arabic means Urdu. pa takes both scripts.", Languages.Codes);
    private readonly Option<string[]> lexicons = new("--lexicon") { Description = "Your own lexicon, compiled dictionary or XML or JSON export, which comes before ours. It may be repeated.", HelpName = "FILE" };
    private readonly Option<bool> noGuess = Help.Flag("--no-guess", "Give unknown words no analysis.");
    private readonly Option<bool> noContext = Help.Flag("--no-context", "Rank each word's readings as if it stood alone.");

    public AnalyzerOptions(Command command, bool lexicon = true, bool guesses = false, bool context = false)
    {
        command.Add(language);
        foreach (var (isOffered, option) in (ReadOnlySpan<(bool, Option)>)[(lexicon, lexicons), (guesses, noGuess), (context, noContext)])
        {
            if (isOffered)
            {
                command.Add(option);
            }
        }
    }

    /// <summary>Adds a compiled dictionary, an export, or a lexicon whose rows may be in the strict scheme.</summary>
    public static Analyzer WithFile(Analyzer analyzer, string path) =>
        DictionaryFile.IsAt(path) ? analyzer.WithFile(path) : analyzer.With(WordFiles.Rows(path, analyzer.Languages).Select(row => row.Entry));

    public string? Code(ParseResult parsed) => parsed.GetValue(language);

    public string[] LexiconFiles(ParseResult parsed) => parsed.GetValue(lexicons) ?? [];

    public Analyzer Analyzer(ParseResult parsed)
    {
        var analyzer = Languages.Analyzer(Code(parsed));
        foreach (var file in LexiconFiles(parsed))
        {
            analyzer = WithFile(analyzer, file);
        }

        analyzer = parsed.GetValue(noGuess) ? analyzer.WithoutGuesses() : analyzer;
        return parsed.GetValue(noContext) ? analyzer.WithoutContext() : analyzer;
    }
}
