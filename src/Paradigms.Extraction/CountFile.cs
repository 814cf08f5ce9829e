using System.Globalization;

namespace Paradigms.Extraction;

/// <summary>Reads files of counts, whose fields are separated by tabs.</summary>
internal static class CountFile
{
    /// <summary>Lines of a word and its count.</summary>
    public static IEnumerable<(string Word, long Count)> Words(string path)
    {
        using var reader = TextInput.Open(path);
        foreach (var (line, number) in BlockReader.WholeLines(reader, path).Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            yield return line.Split('\t', StringSplitOptions.TrimEntries) is [{ Length: > 0 } word, var digits] && long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
                ? (word, count)
                : throw new BadDataException(path, number, "expected a word, a tab and a whole number");
        }
    }
}
