using Paradigms.Extraction;
using Paradigms.Transliteration;

namespace Paradigms.Cli;

/// <summary><c>paradigms lexicon</c> and its subcommands.</summary>
internal static class LexiconCommand
{
    public static Command Create(Terminal terminal) => new("lexicon", "Check, count, rank and compile lexicon files.")
    {
        Check(terminal),
        Stats(terminal),
        Compile(),
        RankCommand.Create(terminal),
    };

    /// <summary>Adds the argument that names lexicon files and folders.</summary>
    public static Argument<string[]> AddPaths(Command command)
    {
        var paths = new Argument<string[]>("LEXICON") { Description = "Lexicon files, or folders of them.", Arity = ArgumentArity.OneOrMore };
        command.Add(paths);
        return paths;
    }

    /// <summary>The rows of files and folders. Every bad row of every file is reported.</summary>
    public static List<LexiconRow> Load(IEnumerable<string> paths, Func<string, ImmutableArray<LexiconRow>> load)
    {
        var (rows, problems) = LexiconFiles.Read(paths, load);
        return problems.Count > 0 ? throw new BadDataException([.. problems]) : rows;
    }

    public static Language OnlyLanguage(List<LexiconRow> rows, string path) =>
        rows.Count == 0 ? throw new BadDataException(path, 0, "the lexicon has no entries")
        : rows.Find(row => row.Language != rows[0].Language) is { } stray
            ? throw new BadDataException(stray.File, stray.Line, $"this entry is {stray.Language} and the first is {rows[0].Language}; put each script in a file of its own")
            : rows[0].Language;

    private static List<LexiconRow> Load(string[] paths, Analyzer analyzer) => Load(paths, file => WordFiles.Rows(file, analyzer.Languages));

    private static Command Check(Terminal terminal)
    {
        var command = Help.Command(
            "check",
            "Find duplicates, lemmas that do not fit their paradigm, and inflected forms listed as lemmas.",
            "paradigms lexicon check --lang ur mine.csv",
            "paradigms lexicon check --lang pa lexicon/punjabi-gurmukhi lexicon/punjabi-shahmukhi");
        var (paths, options) = (AddPaths(command), new AnalyzerOptions(command, lexicon: false));
        var quiet = Help.Flag("--no-warnings", "Print only the errors.");
        command.Add(quiet);
        command.SetAction(parsed =>
        {
            // Only CSV is checked: a dictionary has lost the lines, and the notes that excuse homographs.
            var languages = options.Analyzer(parsed).Languages;
            var report = LexiconReport.Check(PathArguments.Of(parsed, paths), file => StrictLexicon.LoadRows(file, languages));
            foreach (var problem in (parsed.GetValue(quiet) ? [] : report.Warnings).Select(warning => warning with { Cause = $"warning: {warning.Cause}" }).Concat(report.Errors))
            {
                terminal.Error.WriteLine(problem);
            }

            using var output = terminal.OpenWriter();
            output.WriteLine($"entries: {report.Entries}, errors: {report.Errors.Length}, warnings: {report.Warnings.Length}");
            return report.Errors.IsEmpty ? Tool.Done : Tool.BadData;
        });
        return command;
    }

    private static Command Stats(Terminal terminal)
    {
        var command = Help.Command(
            "stats",
            "Count a lexicon's lemmas and forms, by class, status and paradigm. With no file, count the built-in one.",
            "paradigms lexicon stats --lang hi",
            "paradigms lexicon stats --lang ur mine.csv");
        var (paths, options) = (AddPaths(command), new AnalyzerOptions(command, lexicon: false));
        paths.Arity = ArgumentArity.ZeroOrMore;
        command.SetAction(parsed =>
        {
            var analyzer = options.Analyzer(parsed);
            var entries = PathArguments.Of(parsed, paths) is { Length: > 0 } given
                ? Load(given, analyzer).ToLookup(row => row.Language, row => row.Entry)
                : analyzer.AllLexemes().Where(lexeme => lexeme.Causation == Causation.None).ToLookup(lexeme => lexeme.Language!, lexeme => lexeme.Entry!);
            using var output = terminal.OpenWriter();
            foreach (var language in entries.Count > 0 ? entries.Select(group => group.Key) : analyzer.Languages)
            {
                foreach (var (name, count) in Figures(LexiconStatistics.Of(language, entries[language])))
                {
                    output.WriteLine($"{language.Tag}\t{name}\t{count}");
                }
            }
        });
        return command;
    }

    private static IEnumerable<(string Name, int Count)> Figures(LexiconStatistics lexicon) =>
    [
        ("entries", lexicon.Entries), ("lemmas", lexicon.Lemmas), ("spellings", lexicon.Spellings), ("forms", lexicon.Forms),
        ("vowelled", lexicon.Vowelled), ("twinned", lexicon.Twinned),
        ("model-checked", lexicon.EntriesByStatus.GetValueOrDefault(EntryStatus.ModelChecked)),
        ("extracted", lexicon.EntriesByStatus.GetValueOrDefault(EntryStatus.Extracted)),
        .. lexicon.LemmasByClass.Select(pair => ($"class {pair.Key.ToTag()}", pair.Value)),
        .. lexicon.EntriesByParadigm.Select(pair => ($"paradigm {pair.Key}", pair.Value)),
    ];

    private static Command Compile()
    {
        var command = Help.Command("compile", "Compile lexicons into one dictionary, which --lexicon opens at once.", "paradigms lexicon compile --lang ur mine.csv --output mine.dict");
        var (paths, options) = (AddPaths(command), new AnalyzerOptions(command, lexicon: false));
        var output = new Option<string>("--output") { Description = "The dictionary to write.", HelpName = "PATH", Required = true };
        command.Add(output);
        command.SetAction(parsed =>
        {
            var (given, target) = (PathArguments.Of(parsed, paths), parsed.GetRequiredValue(output));
            var rows = Load(given, options.Analyzer(parsed));
            OutputGuard.Protect(rows.Select(row => row.File).Distinct(), [target], "lexicons");
            CompiledDictionary.Compile(OnlyLanguage(rows, given[0]), rows.Select(row => row.Entry)).Save(target);
        });
        return command;
    }
}
