namespace Paradigms.Hindustani;

/// <summary>A pronoun's forms in one number. Those after the oblique have a postposition fused to them. The default value has none.</summary>
/// <param name="Direct">The form of the subject.</param>
/// <param name="Oblique">The form before a postposition.</param>
/// <param name="Dative">"To", and the definite object.</param>
/// <param name="Ergative">The agent of a perfective verb.</param>
/// <param name="Ablative">"From".</param>
/// <param name="Locative">"In" or "on".</param>
/// <param name="Emphatic">The direct form with "very" or "only".</param>
/// <param name="EmphaticOblique">The oblique form with "very" or "only".</param>
/// <param name="Possessive">The form that agrees with what is owned.</param>
public readonly record struct PronounForms(
    Cell Direct,
    Cell Oblique,
    Cell Dative = default,
    Cell Ergative = default,
    Cell Ablative = default,
    Cell Locative = default,
    Cell Emphatic = default,
    Cell EmphaticOblique = default,
    Adjective? Possessive = null)
{
    internal IEnumerable<TableRow> Rows(Number number) =>
    [
        new(Features.Of(number, Case.Direct), Direct),
        new(Features.Of(number, Case.Oblique), Oblique),
        new(Features.Of(number, Case.Dative), Dative),
        new(Features.Of(number, Case.Ergative), Ergative),
        new(Features.Of(number, Case.Ablative), Ablative),
        new(Features.Of(number, Case.Locative), Locative),
        new(Features.Of(number, Case.Direct, Features.Emphatic), Emphatic),
        new(Features.Of(number, Case.Oblique, Features.Emphatic), EmphaticOblique),
        .. Possessive?.As(Upos.Pronoun, Features.Possessive | Features.Possessor(number)).ToTable().Rows ?? [],
    ];
}

/// <summary>A pronoun. "I" and "we" are two pronouns with one number each; "this" and "these" are one.</summary>
/// <param name="Singular">The singular's forms.</param>
/// <param name="Plural">The plural's forms.</param>
public sealed record Pronoun(PronounForms Singular, PronounForms Plural) : Word((Singular.Direct | Plural.Direct).Form, Upos.Pronoun)
{
    /// <summary>The forms of one number.</summary>
    public PronounForms this[Number number] => number == Number.Singular ? Singular : Plural;

    /// <summary>The forms that can stand before a noun.</summary>
    internal Pronoun AsDeterminer() => this with
    {
        Upos = Upos.Determiner,
        Inherent = Inherent.Without(Features.Of(Person.Third, PronType.Personal)),
        Singular = Bare(Singular),
        Plural = Bare(Plural),
    };

    /// <inheritdoc/>
    protected override IEnumerable<TableRow> Rows() => Singular.Rows(Number.Singular).Concat(Plural.Rows(Number.Plural)).Where(row => !row.Cell.IsEmpty);

    private static PronounForms Bare(PronounForms forms) => new(forms.Direct, forms.Oblique, Emphatic: forms.Emphatic, EmphaticOblique: forms.EmphaticOblique);
}
