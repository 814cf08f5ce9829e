using Paradigms.Extraction;
using Paradigms.Transliteration;

namespace Paradigms.Cli;

/// <summary><c>paradigms lexicon rank</c>.</summary>
internal static class RankCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = Help.Command(
            "rank",
            "Estimate each entry's frequency from word counts, and write the lexicons into a folder, which may be their own.",
            "paradigms lexicon rank --lang ur lexicon/urdu --counts counts.tsv --output lexicon/urdu");
        var (paths, options) = (LexiconCommand.AddPaths(command), new AnalyzerOptions(command, lexicon: false));
        var counts = new Option<string[]>("--counts") { Description = "Lines of a word, a tab and its count. Several files weigh the same.", HelpName = "FILE", Required = true };
        var output = new Option<string>("--output") { Description = "The folder to write. Remarks and columns of your own are kept.", HelpName = "FOLDER", Required = true };
        command.Add(counts);
        command.Add(output);
        command.SetAction(parsed =>
        {
            var (given, countFiles, folder) = (PathArguments.Of(parsed, paths), parsed.GetRequiredValue(counts), TextInput.NotEmpty(parsed.GetRequiredValue(output)));
            var (languages, sheets) = (options.Analyzer(parsed).Languages, new Dictionary<string, LexiconSheet>());
            var rows = LexiconCommand.Load(given, file => StrictLexicon.RowsOf(sheets[file] = LexiconSheet.Load(file), languages));
            var language = LexiconCommand.OnlyLanguage(rows, given[0]);
            var targets = Targets([.. sheets.Keys], countFiles, folder);
            var ranked = Rank(rows, language, countFiles).ToLookup(row => row.File);
            AtomicFile.CreateFolder(folder);
            foreach (var (file, sheet) in sheets)
            {
                AtomicFile.WriteText(targets[file], writer => FrequencyWriter.Write(writer, sheet, ranked[file]));
            }

            terminal.Error.WriteLine($"Ranked {rows.Count} {(rows.Count == 1 ? "entry" : "entries")}.");
        });
        return command;
    }

    /// <summary>Where each lexicon goes. It may replace itself, but no other input.</summary>
    private static Dictionary<string, string> Targets(string[] lexicons, string[] countFiles, string folder)
    {
        var targets = lexicons.ToDictionary(file => file, file => Path.Combine(folder, Path.GetFileName(file)));
        if (lexicons.GroupBy(file => RealPath.Of(targets[file]), RealPath.Comparer).FirstOrDefault(alike => alike.Count() > 1) is { } clash)
        {
            throw new UsageException($"{string.Join(" and ", clash)} would be written to the same file; rename one");
        }

        foreach (var (file, target) in targets)
        {
            OutputGuard.Protect([.. countFiles, .. lexicons.Where(other => other != file)], [target]);
        }

        return targets;
    }

    private static IEnumerable<LexiconRow> Rank(List<LexiconRow> rows, Language language, string[] countFiles)
    {
        var counts = Array.ConvertAll(countFiles, file => CountsIn(file, language));
        var entries = Frequencies.Estimate(language, [.. rows.Select(row => row.Entry), .. BuiltInRivals(rows, language)], counts);
        return entries.Take(rows.Count).Any(entry => entry.Frequency > Frequencies.RarestZipf)
            ? rows.Zip(entries, (row, entry) => row with { Entry = entry })
            : throw new BadDataException(countFiles[0], 0, "the counts attest none of the lexicon's words, so every frequency would be lost; use a larger corpus");
    }

    private static List<(string Word, long Count)> CountsIn(string file, Language language)
    {
        var counts = CountFile.Words(file).ToList();
        return counts.Exists(word => word.Count > 0 && Language.IndexFor([language], word.Word) >= 0)
            ? counts
            : throw new BadDataException(file, 0, $"there is no count of a word in {language.Orthography.Script} script; give the counts.tsv that paradigms corpus writes");
    }

    /// <summary>The built-in words that the rows do not replace. Without them, a row would be credited with every word that is spelt like it.</summary>
    private static IEnumerable<LexiconEntry> BuiltInRivals(List<LexiconRow> rows, Language language)
    {
        var replaced = rows.SelectMany(Headword.Of).Select(word => (word.Lemma, word.Upos)).ToHashSet();
        return Languages.Analyzer(language.Tag).AllLexemes()
            .Where(lexeme => lexeme.Causation == Causation.None && !replaced.Contains((lexeme.Lemma, lexeme.Upos)))
            .Select(lexeme => lexeme.Entry!);
    }
}
