using System.Globalization;

namespace Paradigms.Extraction;

/// <summary>Reads and writes files of counts, whose fields are separated by tabs.</summary>
internal static class CountFile
{
    public const string WordsName = "counts.tsv";
    public const string PairsName = "pairs.tsv";

    /// <summary>Far above any real count, and far enough below the largest number that sums are safe.</summary>
    private const long MostCount = 1_000_000_000_000;

    /// <summary>Lines of a word and its count.</summary>
    public static IEnumerable<(string Word, long Count)> Words(string path) =>
        Rows(path, 1, "a word, a tab and a whole number").Select(row => (row.Fields[0], row.Count));

    /// <summary>Lines of two words and the count of the one before the other.</summary>
    public static IEnumerable<(string First, string Second, long Count)> Pairs(string path) =>
        Rows(path, 2, "two words and a whole number, with tabs between them").Select(row => (row.Fields[0], row.Fields[1], row.Count));

    /// <summary>Writes the commonest first. Ties are in ordinal order, so that equal counts give equal files.</summary>
    public static void Save(string path, IEnumerable<(string Fields, long Count)> counts) => AtomicFile.WriteText(path, writer =>
    {
        foreach (var (fields, count) in counts.Where(row => row.Count > 0).OrderByDescending(row => row.Count).ThenBy(row => row.Fields, StringComparer.Ordinal))
        {
            writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{fields}\t{count}"));
        }
    });

    // In 5.000 the point may mark thousands.
    private static bool TryParseCount(string digits, out long count) =>
        long.TryParse(digits, NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out count) && count <= MostCount && digits is not [.., '.', '0', '0', '0'];

    private static IEnumerable<(string[] Fields, long Count)> Rows(string path, int words, string expected)
    {
        using var reader = TextInput.Open(path);
        foreach (var (line, number) in BlockReader.WholeLines(reader, path).Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            // Spreadsheets and data frames add quotation marks, and write a whole number as 5.0 or 5E+03.
            var fields = Array.ConvertAll(line.Split('\t', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries), field => field.Trim(Invisible.ByteOrderMark, '"'));
            yield return fields.Length == words + 1 && !fields.Contains("") && TryParseCount(fields[^1], out var count)
                ? (fields, count)
                : throw new BadDataException(path, number, $"expected {expected}");
        }
    }
}
