namespace Morphology;

/// <summary>What follows the stem in one form.</summary>
internal readonly record struct CellEnding(Features Features, string Suffix);

/// <summary>
/// The endings that several lexemes share. A paradigm gives more than one class where its spelling rules or an entry's own forms
/// change the endings. Two classes are equal when they give the same forms, whichever paradigms they came from.
/// </summary>
/// <param name="Upos">The class of its words.</param>
/// <param name="LemmaTail">What follows the stem in the lemma.</param>
/// <param name="Endings">In the table's order, each cell's standard spelling first.</param>
internal sealed record InflectionClass(Upos Upos, string LemmaTail, ImmutableArray<CellEnding> Endings)
{
    /// <summary>Cuts a table after the longest beginning that its lemma and all its forms share.</summary>
    public static InflectionClass Of(InflectionTable table)
    {
        var forms = table.Rows.SelectMany(row => row.Cell.Forms.Select(form => (row.Features, Text: form))).Distinct().ToList();
        var words = forms.ConvertAll(form => form.Text).Append(table.Lemma);
        var stem = words.Min(word => word.AsSpan().CommonPrefixLength(table.Lemma));
        while (stem > 0 && !words.All(word => CanCut(word, stem)))
        {
            stem--;
        }

        return new(table.Upos, table.Lemma[stem..], [.. forms.Select(form => new CellEnding(form.Features, form.Text[stem..]))]);
    }

    public string StemOf(string lemma) => lemma[..^LemmaTail.Length];

    public bool Equals(InflectionClass? other) => other is not null && (Upos, LemmaTail) == (other.Upos, other.LemmaTail) && Endings.SequenceEqual(other.Endings);

    public override int GetHashCode() => Endings.Aggregate(HashCode.Combine(Upos, LemmaTail), HashCode.Combine);

    /// <summary>A letter stays whole, and a space goes with the ending, since GF would drop it from the end of a stem.</summary>
    private static bool CanCut(string word, int place) =>
        word[place - 1] != ' ' && (place == word.Length || !(char.IsLowSurrogate(word[place]) || LexcExport.IsAccent(word[place])));
}
