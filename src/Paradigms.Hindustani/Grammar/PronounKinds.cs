namespace Paradigms.Hindustani;

/// <summary>The inherent features of the pronouns that all three languages have.</summary>
internal static class PronounKinds
{
    public static Features First => Features.Of(PronType.Personal, Person.First);

    public static Features Second => Features.Of(PronType.Personal, Person.Second);

    public static Features Near => Features.Of(PronType.Personal, PronType.Demonstrative, Person.Third, Deixis.Near);

    public static Features Distant => Near.With(Deixis.Distant);

    public static Features Relative => Features.Of(PronType.Relative, Person.Third);

    public static Features Interrogative => Features.Of(PronType.Interrogative, Person.Third);

    public static Features Indefinite => Features.Of(PronType.Indefinite, Person.Third);
}
