using static Paradigms.Hindustani.Spelt;

namespace Paradigms.Hindi;

/// <summary>The Hindi pronouns that have case forms. Hindi writes a pronoun and its postposition as one word.</summary>
public static class HindiPronouns
{
    /// <summary>Every such pronoun.</summary>
    public static ImmutableArray<Pronoun> All { get; } =
    [
        new(Fused("मैं", "मुझ", dative: "मुझे", agent: "मैं", possessive: "मेरा") with { EmphaticOblique = "मुझी" }, default) { Inherent = PronounKinds.First },
        new(default, Fused("हम", "हम", dative: "हमें", possessive: "हमारा") with { Emphatic = "हमीं" }) { Inherent = PronounKinds.First },
        new(Fused("तू", "तुझ", dative: "तुझे", agent: "तू", possessive: "तेरा") with { EmphaticOblique = "तुझी" }, default) { Inherent = PronounKinds.Second | Polite.Informal },
        new(default, Fused("तुम", "तुम", dative: "तुम्हें", possessive: "तुम्हारा") with { Emphatic = "तुम्हीं" }) { Inherent = PronounKinds.Second | Polite.Informal },
        new(default, Fused("आप", "आप")) { Inherent = PronounKinds.Second | Polite.Formal },
        new(Singular("यह", "इस") with { Emphatic = "यही", EmphaticOblique = "इसी" }, Plural("ये", "इन") with { Emphatic = "यही", EmphaticOblique = "इन्हीं" }) { Inherent = PronounKinds.Near },
        new(Singular(Either("वह/वो"), "उस") with { Emphatic = "वही", EmphaticOblique = "उसी" }, Plural(Either("वे/वो"), "उन") with { Emphatic = "वही", EmphaticOblique = "उन्हीं" }) { Inherent = PronounKinds.Distant },
        new(Singular("जो", "जिस"), Plural("जो", "जिन")) { Inherent = PronounKinds.Relative },
        new(Singular("कौन", "किस"), Plural("कौन", "किन")) { Inherent = PronounKinds.Interrogative },
        new(Fused("कोई", "किसी"), new(Cell.Empty, "किन्हीं")) { Inherent = PronounKinds.Indefinite },
        new(default, Fused("सब", "सब") with { Emphatic = "सभी", EmphaticOblique = "सभी" }) { Inherent = Features.Of(PronType.Total, Person.Third) },
    ];

    private static PronounForms Singular(Cell direct, string oblique) => Fused(direct, oblique, dative: oblique + "े");

    private static PronounForms Plural(Cell direct, string oblique) => Fused(direct, oblique, dative: oblique + "्हें", agent: oblique + "्हों");

    private static PronounForms Fused(Cell direct, string oblique, Cell dative = default, string? agent = null, string? possessive = null) => new(
        direct,
        oblique,
        Dative: dative | (oblique + "को"),
        Ergative: (agent ?? oblique) + "ने",
        Ablative: oblique + "से",
        Locative: oblique.Plus("में", "पर"),
        Possessive: HindiAdjectives.AdjBara(possessive ?? oblique + "का"));
}
