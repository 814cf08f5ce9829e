using static Paradigms.Hindustani.Noun;
using static Paradigms.Punjabi.Ending;

namespace Paradigms.Punjabi;

/// <summary>
/// The paradigms of Punjabi nouns, for a word in either script: pure functions that throw <see cref="ArgumentException"/> for a word
/// with the wrong ending. No plural has an ablative.
/// </summary>
public static class PunjabiNouns
{
    /// <summary>Picks the paradigm from the ending and the gender.</summary>
    public static Noun MkN(string lemma, Gender gender) => gender == Gender.Masculine
        ? lemma.EndsIn("ਾ", "ਆ", "ا", "ہ", "یٰ", "ع") && !lemma.EndsIn("اہ", "وہ", "اع", "وع") ? MkN01(lemma) : lemma.EndsIn("ਵਾਂ", "ਆਂ", "واں") ? MkN06(lemma) : MkN02(lemma)
        : lemma.EndsIn("ੀ", "ਈ", "ی") ? MkN03(lemma) : lemma.EndsIn("ਾਂ", "ਾ", "ਆ", "اں", "ا") ? MkN05(lemma) : MkN04(lemma);

    /// <summary>The worst case: every form is given.</summary>
    public static Noun MkN(Gender gender, CaseForms singular, CaseForms plural) => new(gender, new(singular, plural));

    /// <summary>A name, of one word or several.</summary>
    public static Noun MkPN(string name, Gender gender) => Name(name, gender);

    /// <summary>Masculine nouns in -ā, like منڈا or ਮੁੰਡਾ "boy". A final ع stays. After ہ and ع the oblique is often left unwritten.</summary>
    public static Noun MkN01(string munda)
    {
        var mund = Stem.Before(munda);
        return Masculine(
            singular: new(Direct: munda, Oblique: (mund + E) | (munda.EndsIn("ہ", "یٰ", "ع") ? munda : Cell.Empty), Vocative: mund + Ia, Ablative: mund + Ion),
            plural: new(Direct: mund + E, Oblique: mund + Ian, Vocative: mund + Io));
    }

    /// <summary>Other masculine nouns, like شہر or ਸ਼ਹਿਰ "city".</summary>
    public static Noun MkN02(string shahir)
    {
        var stem = OpenStem(shahir);
        return Masculine(
            singular: new(Direct: shahir, Oblique: shahir, Vocative: EndsInA(stem) ? shahir | (stem.Glide + A) : (stem + A) | shahir, Ablative: stem + On),
            plural: new(Direct: shahir, Oblique: WithAn(shahir), Vocative: EndsInA(stem) ? (stem + O) | (stem.Glide + O) : stem + O));
    }

    /// <summary>Feminine nouns in -ī, like کڑی or ਕੁੜੀ "girl".</summary>
    public static Noun MkN03(string kuri)
    {
        var stem = Stem.Of(kuri.EndingIn("ੀ", "ਈ", "ی"));
        return Feminine(
            singular: new(Direct: kuri, Oblique: kuri, Vocative: stem.IsGurmukhi ? stem + E : stem + Iie),
            plural: new(Direct: stem + An, Oblique: stem + An, Vocative: stem + O));
    }

    /// <summary>Other feminine nouns, like کتاب or ਕਿਤਾਬ "book".</summary>
    public static Noun MkN04(string kitab)
    {
        var stem = OpenStem(kitab);
        return Feminine(
            singular: new(Direct: kitab, Oblique: kitab, Vocative: (stem + E) | kitab, Ablative: stem + On),
            plural: new(Direct: WithAn(kitab), Oblique: WithAn(kitab), Vocative: stem + O));
    }

    /// <summary>Feminine nouns in -āṅ or -ā, like ماں or ਮਾਂ "mother", which put a v before an ending.</summary>
    public static Noun MkN05(string man)
    {
        // A silent ہ is the same ā, and is written so before an ending.
        var spoken = man.EndingIn("ਾਂ", "ਆਂ", "ਾ", "ਆ", "اں", "ا", "اء", "ہ").EndsIn("ہ") ? man.DropLast(1) + "ا" : man;
        var ma = OpenStem(spoken);
        return Feminine(
            singular: new(Direct: man, Oblique: man, Vocative: man | (ma + E), Ablative: ma.Glide + On),
            plural: new(Direct: WithAn(spoken), Oblique: WithAn(spoken), Vocative: ma.Glide + O));
    }

    /// <summary>Masculine nouns in -āṅ that change it, like کنواں "well" or ਸਮਾਂ "time".</summary>
    public static Noun MkN06(string kunvan)
    {
        var kunv = Stem.Before(kunvan, isNasal: true);
        return Masculine(
            singular: new(Direct: kunvan, Oblique: kunv + En, Vocative: kunv + En, Ablative: kunv + On),
            plural: new(Direct: kunv + En, Oblique: kunv + Ian, Vocative: kunv + Io));
    }

    /// <summary>Masculine nouns in -ā whose plural is like their singular, like آٹا or ਆਟਾ "flour".</summary>
    public static Noun MkN07(string ata)
    {
        var at = Stem.Before(ata);
        return Masculine(
            singular: new(Direct: ata, Oblique: at + E, Vocative: (at + E) | (at + Ia), Ablative: at + Ion),
            plural: new(Direct: ata, Oblique: at + E, Vocative: (at + E) | (at + Ia)));
    }

    /// <summary>The noun with the locative that a few nouns keep: ਘਰੇ "at home", ਹੱਥੀਂ "with the hands".</summary>
    public static Noun WithLocative(this Noun noun, Number number)
    {
        ArgumentNullException.ThrowIfNull(noun);
        var ((singular, plural), stem) = (noun.Forms, OpenStem(noun.Lemma));
        return noun with { Forms = number == Number.Singular ? new(singular with { Locative = stem + E }, plural) : new(singular, plural with { Locative = stem + In }) };
    }

    /// <summary>The word as it is written before an ending, without a final nasal or a letter that only closes it.</summary>
    private static Stem OpenStem(string word) => Stem.Of(word switch
    {
        [.., _, 'ਂ' or 'ں' or 'ء' or PersoArabic.KharaZabar] or [.., 'ਾ' or 'ੀ' or 'ੇ' or 'ੈ' or 'ੋ' or 'ੌ', 'ਅ'] or [.., 'ਾ', 'ਏ'] or [.., 'ہ', 'ہ'] => word.DropLast(1),
        [.., 'ਿ', 'ਓ'] => word.DropLast(1) + "ਉ",
        [.., _, 'ۃ'] => word.DropLast(1) + "ت",
        [.., _, 'ے'] => word.DropLast(1) + "ی",
        _ => word,
    });

    /// <summary>The word with -āṅ. A v parts it from ā, where a nasal may stay, and in Shahmukhi often from ū and from h.</summary>
    private static Cell WithAn(string word) => OpenStem(word) switch
    {
        var stem when word.EndsIn("ਾਂ", "ਆਂ", "اں") => (stem.Glide + An) | (stem.Then("ਂ", "ن").Glide + An),
        var stem when EndsInA(stem) => stem.Glide + An,
        var stem when word.EndsIn("و", "اہ", "انہ", "انہہ") => (stem + An) | (stem.Glide + An),
        var stem => stem + An,
    };

    private static bool EndsInA(Stem stem) => stem.Text.EndsIn("ਾ", "ਆ", "ا");
}
