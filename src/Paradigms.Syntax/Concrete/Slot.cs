namespace Paradigms.Syntax;

/// <summary>One word of a linearised tree, with its case marker if it has one.</summary>
/// <param name="Lemma">The word that stands here.</param>
/// <param name="Forms">The forms that are right here; none where the word cannot stand here at all.</param>
/// <param name="Reason">Why it has this form, or why it has none.</param>
internal sealed record Slot(string Lemma, Cell Forms, string Reason)
{
    public static Slot Fixed(string lemma) => new(lemma, lemma, "it has only this form");

    public static Slot Inflected(string lemma, Cell forms, string reason) => new(lemma, forms, forms.IsEmpty ? "its table lacks the form that is needed here, such as a plural" : reason);

    public Slot Refused(string reason) => this with { Forms = Cell.Empty, Reason = reason };
}

/// <summary>What other words agree with.</summary>
internal sealed record Head(string Lemma, Gender Gender, Number Number, VerbPerson Person = VerbPerson.Distant)
{
    /// <summary>What a verb agrees with when every noun phrase has a postposition.</summary>
    public static Head None { get; } = new("", Gender.Masculine, Number.Singular);

    public bool IsThirdPerson => Person is VerbPerson.Near or VerbPerson.Distant;

    /// <summary>The reason for a form that agrees with this head.</summary>
    public string Demand(string role) => this == None
        ? "a verb with no subject or object in the direct case is masculine singular"
        : $"it must agree with the {role} {Lemma}, which is {PersonName}{(Gender == Gender.Masculine ? "masculine" : "feminine")} {(Number == Number.Singular ? "singular" : "plural")}";

    private string PersonName => IsThirdPerson ? "" : Person == VerbPerson.First ? "first person " : "second person ";
}
