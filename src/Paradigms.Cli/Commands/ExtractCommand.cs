using System.Globalization;
using Paradigms.Extraction;

namespace Paradigms.Cli;

/// <summary><c>paradigms extract</c> and its subcommands.</summary>
internal static class ExtractCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = Help.Command(
            "extract",
            "Propose lexicon entries for the unknown words of a corpus, each with a confidence and its evidence.",
            "paradigms extract --lang ur corpus --output new-words.csv",
            "paradigms extract --lang hi corpus --min-confidence 0.8 --lexicon mine.csv",
            "paradigms extract --rules mine.rules corpus --include-known");
        var (options, output) = (new ExtractOptions(command), OutputOption(command, "lexicon"));
        var least = new Option<string?>("--min-confidence") { Description = "Leave out entries that are less sure than this, from 0 to 1; 0.5 by default.", HelpName = "NUMBER" };
        var includeKnown = Help.Flag("--include-known", "Also propose the nouns, names, verbs, adjectives and adverbs that the lexicon has.");
        command.Add(least);
        command.Add(includeKnown);
        command.Add(Rules(terminal));
        command.Add(Measure(terminal));
        command.Add(Tune(terminal));
        command.SetAction(parsed =>
        {
            var confidence = double.TryParse(parsed.GetValue(least) ?? "0.5", NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number) && number is >= 0 and <= 1
                ? number
                : throw new UsageException("--min-confidence takes a number from 0 to 1, such as 0.8");
            var target = options.Target(parsed, output);
            var (extractor, language, analyzer) = options.Open(parsed, terminal);
            var entries = extractor.Propose(parsed.GetValue(includeKnown) ? Reference.ClosedClassesOf(language, EntriesOf(analyzer, language)) : analyzer, confidence);
            Write(target, terminal, writer => Lexicon.Write(writer, entries));
            terminal.Error.WriteLine(entries.IsEmpty ? "Proposed no entry; try a larger corpus, or a lower --min-confidence or --min-count." : $"Proposed {entries.Length} entries.");
        });
        return command;
    }

    /// <summary>The languages of a code; with none, all four.</summary>
    public static ImmutableArray<Language> LanguagesOf(string? code) =>
        code is null ? Languages.Analyzer(null).Languages.AddRange(Languages.Analyzer("pa-Arab").Languages) : Languages.Analyzer(code).Languages;

    private static IEnumerable<LexiconEntry> EntriesOf(Analyzer analyzer, Language language) =>
        analyzer.AllLexemes().Where(lexeme => lexeme.Language == language && lexeme.Causation == Causation.None).Select(lexeme => lexeme.Entry!);

    private static Command Rules(Terminal terminal)
    {
        var command = Help.Command("rules", "Print the built-in rules, as a start for your own.", "paradigms extract rules --lang pa-Guru > mine.rules");
        var options = new AnalyzerOptions(command, lexicon: false);
        command.SetAction(parsed =>
        {
            var language = LanguagesOf(options.Code(parsed)) is [var only] ? only : throw new UsageException("say whose rules to print: --lang ur, hi, pa-Arab or pa-Guru");
            Write(null, terminal, writer => writer.Write(ExtractionRules.For(language)));
        });
        return command;
    }

    private static Command Measure(Terminal terminal)
    {
        var command = Help.Command("measure", "Extract as if the lexicon had no open classes, and compare the result with it.", "paradigms extract measure --lang ur corpus --rules mine.rules");
        var options = new ExtractOptions(command);
        command.SetAction(parsed =>
        {
            var (extractor, language, analyzer) = options.Open(parsed, terminal);
            using var output = terminal.OpenWriter();
            output.WriteLine("confidence\tright\twrong\tunlisted\tprecision\trecall");
            foreach (var (confidence, right, wrong, unlisted, findable) in extractor.Measure(EntriesOf(analyzer, language), 0, 0.5, 0.6, 0.7, 0.8, 0.9))
            {
                var (precision, recall) = (100.0 * right / Math.Max(right + wrong, 1), 100.0 * right / Math.Max(findable, 1));
                output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{confidence:0.0}\t{right}\t{wrong}\t{unlisted}\t{precision:0.0}\t{recall:0.0}"));
            }
        });
        return command;
    }

    private static Command Tune(Terminal terminal)
    {
        var command = Help.Command("tune", "Fit the weights of a rules file, so that its proposals agree with the lexicon.", "paradigms extract tune corpus --rules mine.rules --output tuned.rules");
        var (options, output) = (new ExtractOptions(command), OutputOption(command, "rules"));
        command.SetAction(parsed =>
        {
            var target = options.Target(parsed, output);
            var (extractor, language, analyzer) = options.Open(parsed, terminal);
            var tuned = extractor.Tune(EntriesOf(analyzer, language));
            Write(target, terminal, writer => writer.Write(tuned));
        });
        return command;
    }

    private static Option<string?> OutputOption(Command command, string kind)
    {
        var output = new Option<string?>("--output") { Description = $"Write the {kind} here instead of to standard output.", HelpName = "PATH" };
        command.Add(output);
        return output;
    }

    private static void Write(string? path, Terminal terminal, Action<TextWriter> write)
    {
        if (path is not null)
        {
            AtomicFile.WriteText(path, write);
            return;
        }

        using var output = terminal.OpenWriter();
        write(output);
    }
}
