namespace Paradigms.Hindustani;

/// <summary>An adjective, or another word that agrees like one. An unmarked adjective has its lemma in every cell.</summary>
/// <param name="Masculine">The forms beside a masculine noun. The direct singular is the lemma.</param>
/// <param name="Feminine">The forms beside a feminine noun.</param>
public sealed record Adjective(Declension Masculine, Declension Feminine) : Word(Masculine.Singular.Direct.Form, Upos.Adjective)
{
    /// <summary>The comparative, where one is borrowed from Persian or Sanskrit.</summary>
    public Cell Comparative { get; init; }

    /// <summary>The superlative, where one is borrowed from Persian or Sanskrit.</summary>
    public Cell Superlative { get; init; }

    /// <summary>Whether it shows agreement.</summary>
    public bool IsMarked => Masculine != Feminine;

    /// <summary>The form beside a noun of this gender, number and case.</summary>
    public Cell this[Gender gender, Number number, Case nounCase] => (gender == Gender.Masculine ? Masculine : Feminine)[number, nounCase];

    internal static Adjective Unmarked(string lemma)
    {
        var forms = new Declension(CaseForms.Unchanged(lemma), CaseForms.Unchanged(lemma));
        return new(forms, forms);
    }

    /// <summary>Urdu and Hindi have three forms: the lemma, one for the other masculine cells, and one for the feminine.</summary>
    internal static Adjective Marked(Cell lemma, Cell masculine, Cell feminine) => new(
        Masculine: new(new(Direct: lemma, Oblique: masculine, Vocative: masculine), CaseForms.Unchanged(masculine)),
        Feminine: new(CaseForms.Unchanged(feminine), CaseForms.Unchanged(feminine)));

    /// <summary>The adjective with the oblique plural that it has when it stands for a noun.</summary>
    internal Adjective AlsoDeclinedAs(Noun noun) =>
        this with { Masculine = Masculine with { Plural = Masculine.Plural with { Oblique = Masculine.Plural.Oblique | noun[Number.Plural, Case.Oblique] } } };

    /// <summary>The same agreement in a closed class.</summary>
    internal Adjective As(Upos upos, Features inherent = default) =>
        this with { Upos = upos, Inherent = inherent, Masculine = Masculine.WithoutRareCases(), Feminine = Feminine.WithoutRareCases() };

    /// <inheritdoc/>
    protected override IEnumerable<TableRow> Rows()
    {
        var positive = IsMarked ? Masculine.Rows(Gender.Masculine).Concat(Feminine.Rows(Gender.Feminine)) : [new(Features.None, Lemma)];
        return Comparative.IsEmpty && Superlative.IsEmpty
            ? positive
            : [.. positive.Select(row => row with { Features = row.Features | Degree.Positive }), new(Degree.Comparative, Comparative), new(Degree.Superlative, Superlative)];
    }
}
