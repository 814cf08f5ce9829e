extern alias Functional;

using System.Globalization;
using CsvHelper;
using Functional::LanguageExt;

namespace Morphology;

/// <summary>Reads and writes lexicon files: CSV with a header that has at least <c>lemma</c> and <c>paradigm</c>.</summary>
public static class Lexicon
{
    /// <summary>Reads a file. Each row belongs to the one of <paramref name="languages"/> whose script it is in.</summary>
    /// <exception cref="BadDataException">The file cannot be read; every bad row is reported.</exception>
    public static ImmutableArray<LexiconEntry> Load(string path, params IEnumerable<Language> languages) =>
        [.. LoadRows(path, [.. languages]).Select(row => row.Entry)];

    /// <summary>Reads a lexicon, giving its entries or everything that is wrong with it.</summary>
    /// <param name="text">The lexicon.</param>
    /// <param name="name">What to call it in problems.</param>
    /// <param name="languages">The languages that its rows may belong to.</param>
    public static Validation<DataProblem, ImmutableArray<LexiconEntry>> Validate(TextReader text, string name, params IEnumerable<Language> languages) =>
        LexiconReader.Read(text, name, [.. languages]).Map(rows => rows.Select(row => row.Entry).ToImmutableArray());

    /// <summary>Replaces a file, atomically, with these entries in the order given.</summary>
    public static void Save(string path, IEnumerable<LexiconEntry> entries) => AtomicFile.WriteText(path, writer => Write(writer, entries));

    /// <summary>Writes entries in the order given, with only the columns that they use.</summary>
    public static void Write(TextWriter writer, IEnumerable<LexiconEntry> entries)
    {
        var rows = entries.ToList();
        var columns = LexiconColumn.All.Where(column => column.IsRequired || rows.Exists(row => column.Write(row).Length > 0)).ToList();
        using var csv = new CsvWriter(writer, new CsvHelper.Configuration.CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" }, leaveOpen: true);
        foreach (var fields in rows.Select(row => columns.Select(column => column.Write(row))).Prepend(columns.Select(column => column.Name)))
        {
            foreach (var field in fields)
            {
                csv.WriteField(SpreadsheetText.Guard(field));
            }

            csv.NextRecord();
        }
    }

    internal static ImmutableArray<LexiconRow> LoadRows(string path, ImmutableArray<Language> languages) => RowsOf(LexiconSheet.Load(path), languages, respell: null);

    /// <summary>A function may rewrite each entry before it is checked, or refuse it with a <see cref="FormatException"/>.</summary>
    internal static ImmutableArray<LexiconRow> RowsOf(LexiconSheet sheet, ImmutableArray<Language> languages, Func<LexiconEntry, LexiconEntry>? respell) =>
        new LexiconReader(sheet.Name, languages, respell).Read(sheet).Match(rows => rows, problems => throw new BadDataException([.. problems]));
}

/// <summary>An entry with its place in a file. The line is 0 in a file that is not CSV.</summary>
internal sealed record LexiconRow(LexiconEntry Entry, Language Language, string File, long Line)
{
    /// <summary>The lemma as it was typed, where that was in another script.</summary>
    public string? RespeltFrom { get; init; }
}

/// <summary>Keeps a spreadsheet from running a field as a formula, with the apostrophe that spreadsheets use for it.</summary>
internal static class SpreadsheetText
{
    public static string Guard(string field) => LooksLikeFormula(field) ? "'" + field : field;

    public static string Unguard(string field) => field.StartsWith('\'') && LooksLikeFormula(field) ? field[1..] : field;

    private static bool LooksLikeFormula(string field) => field.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@', ..];
}
