using static Paradigms.Hindustani.Spelt;

namespace Paradigms.Urdu;

/// <summary>The Urdu pronouns that have case forms. The ergative is the form before نے, where that differs from the oblique.</summary>
public static class UrduPronouns
{
    /// <summary>Every such pronoun.</summary>
    public static ImmutableArray<Pronoun> All { get; } =
    [
        new(new("میں", "مجھ", Dative: "مجھے", Ergative: "میں", EmphaticOblique: "مجھی", Possessive: Of("میرا")), default) { Inherent = PronounKinds.First },
        new(default, new("ہم", "ہم", Dative: "ہمیں", Emphatic: "ہمی", Possessive: Of("ہمارا"))) { Inherent = PronounKinds.First },
        new(new("تو", "تجھ", Dative: "تجھے", Ergative: "تو", EmphaticOblique: "تجھی", Possessive: Of("تیرا")), default) { Inherent = PronounKinds.Second | Polite.Informal },
        new(default, new("تم", "تم", Dative: Either("تمہیں/تمھیں"), Emphatic: Either("تمہی/تمھی"), Possessive: Of("تمہارا"))) { Inherent = PronounKinds.Second | Polite.Informal },
        new(default, new("آپ", "آپ")) { Inherent = PronounKinds.Second | Polite.Formal },
        Demonstrative("یہ", emphatic: "یہی") with { Inherent = PronounKinds.Near },
        Demonstrative("وہ", emphatic: "وہی") with { Inherent = PronounKinds.Distant },
        new(Singular("جو", "جس"), Plural("جو", "جن")) { Inherent = PronounKinds.Relative },
        new(Singular("کون", "کس"), Plural("کون", "کن")) { Inherent = PronounKinds.Interrogative },
        new(new("کوئی", "کسی"), new(Cell.Empty, "کنہی")) { Inherent = PronounKinds.Indefinite },
    ];

    private static Adjective Of(string possessive) => UrduAdjectives.AdjNila(possessive);

    // Without vowel marks, is "this" and us "that" are spelt alike.
    private static Pronoun Demonstrative(string direct, string emphatic) => new(
        Singular(direct, "اس") with { Emphatic = emphatic, EmphaticOblique = "اسی" },
        Plural(direct, "ان") with { Emphatic = emphatic, EmphaticOblique = Either("انہی/انھی") });

    private static PronounForms Singular(string direct, string oblique) => new(direct, oblique, Dative: oblique + "ے");

    private static PronounForms Plural(string direct, string oblique) => new(direct, oblique, Dative: oblique.Plus("ہیں", "ھیں"), Ergative: oblique.Plus("ہوں", "ھوں"));
}
