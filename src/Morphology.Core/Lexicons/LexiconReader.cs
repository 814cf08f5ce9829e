extern alias Functional;

using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Functional::LanguageExt;
using static Functional::LanguageExt.Prelude;

namespace Morphology;

/// <summary>Turns CSV as people save it into checked entries, gathering every problem.</summary>
internal sealed class LexiconReader(string name, ImmutableArray<Language> languages, Func<LexiconEntry, LexiconEntry>? respell)
{
    private const int MostLinesAboveHeader = 20;
    private static readonly string[] Delimiters = [",", ";", "\t"];

    public static Validation<DataProblem, ImmutableArray<LexiconRow>> Read(
        TextReader text, string name, ImmutableArray<Language> languages, Func<LexiconEntry, LexiconEntry>? respell = null)
    {
        try
        {
            return new LexiconReader(name, languages, respell).Read([.. BlockReader.WholeLines(text, name).Select(line => line.Text)]);
        }
        catch (BadDataException error)
        {
            return Fail<DataProblem, ImmutableArray<LexiconRow>>(toSeq(error.Problems.AsEnumerable()));
        }
    }

    private Validation<DataProblem, ImmutableArray<LexiconRow>> Read(List<string> lines)
    {
        var (headerIndex, delimiter) = FindHeader(lines);
        var records = Records(lines, headerIndex, delimiter).Where(record => record.Fields.Any(field => field.Length > 0) && !record.Fields[0].StartsWith('#')).ToList();
        var columns = Columns(records[0].Fields, records[0].Line);
        var rows = records.Skip(1).Where(record => !record.Fields.SequenceEqual(records[0].Fields)).Select(record => ReadRow(columns, record)).ToList();
        var problems = toSeq(rows.SelectMany(row => row.FailAsEnumerable()));
        return problems.IsEmpty
            ? Success<DataProblem, ImmutableArray<LexiconRow>>([.. rows.SelectMany(row => row.SuccessAsEnumerable())])
            : Fail<DataProblem, ImmutableArray<LexiconRow>>(problems);
    }

    private (int Index, string Delimiter) FindHeader(List<string> lines)
    {
        foreach (var (index, line) in lines.Take(MostLinesAboveHeader).Index().Where(line => !line.Item.TrimStart().StartsWith('#')))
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

        throw new BadDataException(name, 1, "there is no header; start the file with the line: lemma,paradigm");
    }

    private static IEnumerable<Record> Records(List<string> lines, int headerIndex, string delimiter)
    {
        var hasStrayQuote = false;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = bad => hasStrayQuote |= bad.Field.TrimStart().StartsWith('"'),
        };
        using var parser = new CsvParser(new StringReader(string.Join('\n', lines.Skip(headerIndex))), configuration);
        for (var line = headerIndex + 1; parser.Read(); line = headerIndex + parser.RawRow + 1)
        {
            string[] fields = [.. (parser.Record ?? []).Select(Clean)];
            yield return new Record(fields, line, hasStrayQuote);
            hasStrayQuote = false;
        }
    }

    private static string Clean(string field) => SpreadsheetText.Unguard(field.Trim().Trim(Invisible.ByteOrderMark, Invisible.ZeroWidthSpace, Invisible.LeftToRightMark, Invisible.RightToLeftMark).Trim());

    /// <summary>The column under each heading; null for the user's own columns.</summary>
    private LexiconColumn?[] Columns(string[] headings, long line)
    {
        var columns = headings.Select(heading => LexiconColumn.All.FirstOrDefault(column => column.Name.Equals(heading, StringComparison.OrdinalIgnoreCase))).ToArray();
        var unused = LexiconColumn.All.Except(columns.OfType<LexiconColumn>()).Select(column => column.Name).ToList();
        foreach (var (index, heading) in headings.Index())
        {
            if (columns[index] is null && Suggestions.Closest(heading, unused) is { } meant)
            {
                throw new BadDataException(name, line, $"unknown column '{heading}'; did you mean '{meant}'? If not, give it a less similar name");
            }

            if (columns[index] is { } column && System.Array.IndexOf(columns, column) < index)
            {
                throw new BadDataException(name, line, $"the column '{heading}' stands twice; remove one");
            }
        }

        return columns;
    }

    private Validation<DataProblem, LexiconRow> ReadRow(LexiconColumn?[] columns, Record record)
    {
        if (record.HasStrayQuote)
        {
            return Problem("a quotation mark opens a field and is not closed at its end; close it, and double any mark inside");
        }

        if (record.Fields.Skip(columns.Length).Any(field => field.Length > 0))
        {
            return Problem($"the row has more than the header's {columns.Length} fields; put quotation marks around a field that holds the separator");
        }

        var entry = new LexiconEntry("", "");
        var problems = Seq<DataProblem>();
        foreach (var (column, field) in columns.Zip(record.Fields))
        {
            try
            {
                entry = column is null || field.Length == 0 ? entry : column.Read(entry, field);
            }
            catch (FormatException error)
            {
                problems = problems.Add(Problem($"{column!.Name}: {error.Message}"));
            }
        }

        if (!problems.IsEmpty)
        {
            return Fail<DataProblem, LexiconRow>(problems);
        }

        try
        {
            var (tidy, language) = EntryChecker.Check(respell?.Invoke(entry) ?? entry, languages);
            return new LexiconRow(tidy, language, name, record.Line);
        }
        catch (Exception error) when (error is ArgumentException or FormatException)
        {
            return Problem(error.Message);
        }

        DataProblem Problem(string cause) => new(name, record.Line, cause);
    }

    private sealed record Record(string[] Fields, long Line, bool HasStrayQuote);
}
