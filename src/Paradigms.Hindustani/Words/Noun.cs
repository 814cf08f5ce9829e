namespace Paradigms.Hindustani;

/// <summary>A noun or a name: a gender, and a form for each number and case.</summary>
/// <param name="Gender">Its inherent gender.</param>
/// <param name="Forms">Its table. The direct singular is the lemma, or the direct plural where there is no singular.</param>
public sealed record Noun(Gender Gender, Declension Forms) : Word((Forms.Singular.Direct.IsEmpty ? Forms.Plural : Forms.Singular).Direct.Form, Upos.Noun)
{
    /// <summary>The form of one number and case.</summary>
    public Cell this[Number number, Case nounCase] => Forms[number, nounCase];

    /// <summary>The noun with a second plural, borrowed from Arabic, Persian or English, which is the same in both main cases.</summary>
    public Noun WithPlural(Cell borrowed) => WithPlural(native => native | borrowed);

    internal static Noun Masculine(CaseForms singular, CaseForms plural) => new(Gender.Masculine, new(singular, plural));

    internal static Noun Feminine(CaseForms singular, CaseForms plural) => new(Gender.Feminine, new(singular, plural));

    internal static Noun Name(string name, Gender gender) => new(gender, new(CaseForms.Unchanged(name), default)) { Upos = Upos.ProperNoun };

    /// <summary>A name with this noun's singular. Writers are free to leave a name unchanged.</summary>
    internal Noun AsName() => new(Gender, new(Forms.Singular with { Oblique = Forms.Singular.Oblique | Lemma, Vocative = Forms.Singular.Vocative | Lemma }, default)) { Upos = Upos.ProperNoun };

    internal Noun WithPlural(Func<Cell, Cell> change) =>
        this with { Forms = Forms with { Plural = Forms.Plural with { Direct = change(Forms.Plural.Direct), Oblique = change(Forms.Plural.Oblique) } } };

    /// <inheritdoc/>
    protected override IEnumerable<TableRow> Rows() => Forms.Rows(Gender);
}
