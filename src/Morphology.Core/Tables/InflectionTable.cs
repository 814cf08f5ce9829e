namespace Morphology;

/// <summary>One line of an inflection table.</summary>
/// <param name="Features">Where in the table the cell stands.</param>
/// <param name="Cell">The forms there.</param>
public readonly record struct TableRow(Features Features, Cell Cell);

/// <summary>Every form of a word, whatever its class, as a flat list. Immutable and thread-safe.</summary>
public sealed class InflectionTable
{
    internal InflectionTable(string lemma, Upos upos, IEnumerable<TableRow> rows) => (Lemma, Upos, Rows) = (lemma, upos, [.. rows]);

    /// <summary>The dictionary form.</summary>
    public string Lemma { get; }

    /// <summary>The word class.</summary>
    public Upos Upos { get; }

    /// <summary>The cells in the order of a grammar book, empty ones included.</summary>
    public ImmutableArray<TableRow> Rows { get; }

    /// <summary>The forms of all the cells that have <paramref name="features"/>.</summary>
    public Cell this[Features features] => Cell.Of(Where(features).Rows.SelectMany(row => row.Cell.Forms));

    /// <summary>The part of the table whose cells have <paramref name="features"/>.</summary>
    public InflectionTable Where(Features features) => new(Lemma, Upos, Rows.Where(row => row.Features.Has(features)));

    /// <summary>Among the cells that have <paramref name="changes"/>, the one most like <paramref name="start"/> otherwise.</summary>
    public Cell Nearest(Features start, Features changes)
    {
        var wanted = start.With(changes);
        var rows = Where(changes).Rows;
        return rows.IsEmpty ? Cell.Empty : rows.MinBy(row => row.Features.DistanceTo(wanted)).Cell;
    }

    /// <summary>A line for each cell: its features, a tab and its forms.</summary>
    public override string ToString() => string.Join('\n', Rows.Select(row => $"{row.Features}\t{row.Cell}"));
}
