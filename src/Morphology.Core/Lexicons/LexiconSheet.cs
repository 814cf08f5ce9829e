using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Morphology;

/// <summary>A lexicon file as its owner laid it out: the title, the header, the rows and the remarks between them.</summary>
internal sealed class LexiconSheet
{
    private const int MostLinesAboveHeader = 20;
    private static readonly string[] Delimiters = [",", ";", "\t"];

    public LexiconSheet(TextReader text, string name)
    {
        (Name, Lines) = (name, [.. BlockReader.WholeLines(text, name).Select(line => line.Text)]);
        (var headerIndex, Delimiter) = FindHeader();
        Records = [.. ReadRecords(headerIndex).Where(record => record.Fields.Any(field => field.Length > 0) && !record.Fields[0].StartsWith('#'))];
    }

    public string Name { get; }

    public List<string> Lines { get; }

    public string Delimiter { get; }

    /// <summary>The header and all that follows it, but for remarks and empty rows.</summary>
    public List<SheetRecord> Records { get; }

    public SheetRecord Header => Records[0];

    /// <summary>The records that hold entries. Files that were joined repeat the header.</summary>
    public IEnumerable<SheetRecord> Rows => Records.Where(record => !record.Fields.SequenceEqual(Header.Fields));

    public static LexiconSheet Load(string path)
    {
        using var text = TextInput.Open(path);
        return new(text, path);
    }

    private static string Clean(string field) => SpreadsheetText.Unguard(field.Trim().Trim(Invisible.ByteOrderMark, Invisible.ZeroWidthSpace, Invisible.LeftToRightMark, Invisible.RightToLeftMark).Trim());

    private (int Index, string Delimiter) FindHeader()
    {
        foreach (var (index, line) in Lines.Take(MostLinesAboveHeader).Index().Where(line => !line.Item.TrimStart().StartsWith('#')))
        {
            foreach (var delimiter in Delimiters)
            {
                var names = line.Split(delimiter).Select(field => Clean(field).Trim('"').Trim().ToLowerInvariant()).ToList();
                if (names.Contains("lemma") && names.Contains("paradigm"))
                {
                    return (index, delimiter);
                }
            }
        }

        throw FileKinds.IsExport(Lines.Find(line => !string.IsNullOrWhiteSpace(line)))
            ? new BadDataException(Name, 0, "this is XML or JSON, and a CSV lexicon is needed here; an export is opened by --lexicon, lexicon stats and lexicon compile")
            : new BadDataException(Name, 1, "there is no header; start the file with the line: lemma,paradigm");
    }

    private IEnumerable<SheetRecord> ReadRecords(int headerIndex)
    {
        var hasStrayQuote = false;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = Delimiter,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = bad => hasStrayQuote |= bad.Field.TrimStart().StartsWith('"'),
        };
        using var parser = new CsvParser(new StringReader(string.Join('\n', Lines.Skip(headerIndex))), configuration);
        for (var line = headerIndex + 1; parser.Read(); line = headerIndex + parser.RawRow + 1)
        {
            var typed = parser.Record ?? [];
            yield return new SheetRecord(Array.ConvertAll(typed, Clean), typed, line, headerIndex + parser.RawRow, hasStrayQuote);
            hasStrayQuote = false;
        }
    }
}

/// <summary>One record of a sheet, with its fields both cleaned and as typed. A quoted field may run over several lines.</summary>
internal sealed record SheetRecord(string[] Fields, string[] Typed, int Line, int LastLine, bool HasStrayQuote);
