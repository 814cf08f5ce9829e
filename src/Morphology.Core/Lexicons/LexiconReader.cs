extern alias Functional;

using Functional::LanguageExt;
using static Functional::LanguageExt.Prelude;

namespace Morphology;

/// <summary>Turns CSV as people save it into checked entries, gathering every problem.</summary>
internal sealed class LexiconReader(string name, ImmutableArray<Language> languages, Func<LexiconEntry, LexiconEntry>? respell)
{
    public static Validation<DataProblem, ImmutableArray<LexiconRow>> Read(TextReader text, string name, ImmutableArray<Language> languages)
    {
        try
        {
            return new LexiconReader(name, languages, respell: null).Read(new LexiconSheet(text, name));
        }
        catch (BadDataException error)
        {
            return Fail<DataProblem, ImmutableArray<LexiconRow>>(toSeq(error.Problems.AsEnumerable()));
        }
    }

    /// <exception cref="BadDataException">The header is at fault.</exception>
    public Validation<DataProblem, ImmutableArray<LexiconRow>> Read(LexiconSheet sheet)
    {
        var columns = Columns(sheet.Header.Fields, sheet.Header.Line);
        var rows = sheet.Rows.Select(record => ReadRow(columns, record)).ToList();
        var problems = toSeq(rows.SelectMany(row => row.FailAsEnumerable()));
        return problems.IsEmpty
            ? Success<DataProblem, ImmutableArray<LexiconRow>>([.. rows.SelectMany(row => row.SuccessAsEnumerable())])
            : Fail<DataProblem, ImmutableArray<LexiconRow>>(problems);
    }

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

    private Validation<DataProblem, LexiconRow> ReadRow(LexiconColumn?[] columns, SheetRecord record)
    {
        if (record.HasStrayQuote)
        {
            return Problem("a quotation mark opens a field and is not closed at its end; close it, and double any mark inside");
        }

        if (record.Fields.Skip(columns.Length).Any(field => field.Length > 0))
        {
            var orVariants = columns.Zip(record.Fields).Any(pair => pair.First?.Name == "forms" && pair.Second.Length > 0) ? $", and {PrincipalParts.VariantsHint}" : "";
            return Problem($"the row has more than the header's {columns.Length} fields; put quotation marks around a field that holds the separator{orVariants}");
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
            var respelt = respell?.Invoke(entry) ?? entry;
            var (tidy, language) = EntryChecker.Check(respelt, languages);
            return new LexiconRow(tidy, language, name, record.Line) { RespeltFrom = respelt.Lemma == entry.Lemma ? null : entry.Lemma };
        }
        catch (Exception error) when (error is ArgumentException or FormatException)
        {
            return Problem(error.Message);
        }

        DataProblem Problem(string cause) => new(name, record.Line, cause);
    }
}
