using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Morphology;

/// <summary>Writes a lexicon back with new frequencies. Its title, remarks, own columns, separator and spellings stay as they were.</summary>
internal static class FrequencyWriter
{
    private static readonly LexiconColumn Column = LexiconColumn.All.Single(column => column.Name == "frequency");

    /// <summary>Writes the sheet with the frequencies of <paramref name="rows"/>, which were read from it.</summary>
    public static void Write(TextWriter writer, LexiconSheet sheet, IEnumerable<LexiconRow> rows)
    {
        var entries = rows.ToDictionary(row => row.Line, row => row.Entry);
        var (headings, position) = (sheet.Header.Fields, Array.FindIndex(sheet.Header.Fields, heading => heading.Equals(Column.Name, StringComparison.OrdinalIgnoreCase)));
        var (heading, index) = position < 0 ? (Column.Name, headings.Length) : (sheet.Header.Typed[position], position);
        using var csv = new CsvWriter(writer, new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = sheet.Delimiter, NewLine = "\n" }, leaveOpen: true);
        var linesDone = 0;
        foreach (var (place, record) in sheet.Records.Zip(InOrder(sheet, entries)))
        {
            sheet.Lines[linesDone..(place.Line - 1)].ForEach(writer.WriteLine);
            for (var column = 0; column < Math.Max(headings.Length, index + 1); column++)
            {
                csv.WriteField(column != index ? record.Typed.ElementAtOrDefault(column) : entries.TryGetValue(record.Line, out var entry) ? Column.Write(entry) : heading);
            }

            csv.NextRecord();
            linesDone = Math.Min(place.LastLine, sheet.Lines.Count);
        }

        sheet.Lines[linesDone..].ForEach(writer.WriteLine);
    }

    /// <summary>Sorting would part a remark from the rows that it is about, so only an unbroken list is sorted.</summary>
    private static IEnumerable<SheetRecord> InOrder(LexiconSheet sheet, Dictionary<long, LexiconEntry> entries) =>
        sheet.Records.Zip(sheet.Records.Skip(1)).All(pair => pair.Second.Line == pair.First.LastLine + 1 && entries.ContainsKey(pair.Second.Line))
            ? sheet.Rows.OrderBy(row => entries[row.Line].Lemma, StringComparer.Ordinal).ThenBy(row => entries[row.Line].Paradigm, StringComparer.Ordinal).Prepend(sheet.Header)
            : sheet.Records;
}
