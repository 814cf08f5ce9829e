namespace Paradigms.Cli;

/// <summary>The rows of a lexeme's table that were asked for.</summary>
internal sealed record ShownTable(Lexeme Lexeme, IReadOnlyList<TableRow> Rows);

/// <summary>The ways to print inflection tables.</summary>
internal static class InflectionFormats
{
    public static void WriteJson(string lemma, IReadOnlyList<ShownTable> tables, Utf8Output output) => Json.WriteLine(output, json => Json.Write(json, lemma, tables));

    /// <summary>The same columns as an analysis has: a line for each form.</summary>
    public static void WriteTsv(IReadOnlyList<ShownTable> tables, Utf8Output output)
    {
        foreach (var line in from table in tables
                             from row in table.Rows
                             from form in row.Cell.Forms
                             select string.Join('\t', form, table.Lexeme.Lemma, table.Lexeme.Upos.ToTag(), row.Features, Names.Of(table.Lexeme.Source)))
        {
            output.WriteLine(line);
        }
    }

    /// <summary>Singular and plural side by side.</summary>
    public static void WriteGrid(IReadOnlyList<ShownTable> tables, Utf8Output output)
    {
        foreach (var (lexeme, rows) in tables)
        {
            var causative = lexeme.BaseVerb is { } verb ? $", {Names.Of(lexeme.Causation)} causative of {verb}" : "";
            var shared = rows.Count < 2 ? Features.None : rows.Select(row => row.Features).Aggregate((left, right) => left.Intersect(right)).Without(Numbers);
            output.WriteLine($"{lexeme.Vowelled ?? lexeme.Lemma}: {lexeme.Upos.ToTag()}{(shared.IsEmpty ? "" : $" {shared}")}, paradigm {lexeme.Entry?.Paradigm ?? "of its last word"}, {Names.Of(lexeme.Source)}{causative}");
            var hasPlural = rows.Any(row => row.Features.Has(Number.Plural));
            var lines = rows.GroupBy(row => row.Features.Without(shared | Numbers | VerbForm.Finite)).Select(line => (string[])
            [
                line.Key.IsEmpty ? "" : line.Key.ToString().Replace('|', ' '),
                .. hasPlural ? SideBySide(line) : [Forms(line)],
            ]);
            TerminalTable.Write(output, hasPlural ? ["", "Singular", "Plural"] : ["", "Form"], lines);
        }
    }

    /// <summary>Terminals swap neighbouring right-to-left cells unless Latin letters part them, so each cell names its number.</summary>
    private static string[] SideBySide(IEnumerable<TableRow> line)
    {
        var isPlural = line.ToLookup(row => row.Features.Has(Number.Plural));
        var singularLabel = line.Any(row => row.Features.Has(Number.Singular)) ? "sg. " : "";
        return [singularLabel + Forms(isPlural[false]), isPlural.Contains(true) ? "pl. " + Forms(isPlural[true]) : ""];
    }

    private static string Forms(IEnumerable<TableRow> rows) => string.Join(" / ", rows.Select(row => row.Cell));

    private static Features Numbers => Features.Of(Number.Singular, Number.Plural);
}
