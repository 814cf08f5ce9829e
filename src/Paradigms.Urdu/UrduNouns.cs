using static Paradigms.Hindustani.CaseForms;
using static Paradigms.Hindustani.Noun;

namespace Paradigms.Urdu;

/// <summary>The paradigms of Urdu nouns: pure functions that throw <see cref="ArgumentException"/> for a word with the wrong ending.</summary>
public static class UrduNouns
{
    /// <summary>Feminine nouns whose final ہ stays before an ending, although no long vowel shows that it is a consonant.</summary>
    private static readonly string[] SoundTheirHe = ["جگہ", "وجہ", "توجہ", "گرہ", "زرہ", "تہ", "فقہ"];

    /// <summary>Picks the paradigm from the ending and the gender.</summary>
    public static Noun MkN(string lemma, Gender gender) => gender == Gender.Masculine
        ? lemma switch
        {
            [.., 'ا' or 'و', 'ہ' or 'ع'] => NounMard(lemma),
            [.., 'ا' or 'ہ' or 'ع'] or [.., 'ی', PersoArabic.KharaZabar] => NounLarka(lemma),
            [.., 'و', 'ا', 'ں'] => NounKunwan(lemma),
            [.., 'ؤ'] or [.., 'ؤ', 'ں'] => NounDabao(lemma),
            [.., 'و'] => NounBazu(lemma),
            [.., 'ی'] => NounAdmi(lemma),
            _ => NounMard(lemma),
        }
        : lemma switch
        {
            [.., 'ی'] => NounKursi(lemma),
            [.., 'ڑ' or 'ٹ' or 'ب' or 'ھ' or 'ہ', 'ی', 'ا'] => NounGuriya(lemma),
            [.., 'ا'] or [.., 'ا', 'ء'] => NounDava(lemma),
            [.., not ('ا' or 'و' or 'ی' or 'ہ'), 'ہ'] when !SoundTheirHe.Contains(lemma) => NounDava(lemma),
            [.., 'ں'] => NounMan(lemma),
            [.., 'و'] => NounKhushbu(lemma),
            [.., 'ئ', 'ے'] => NounGae(lemma),
            _ => NounKitab(lemma),
        };

    /// <summary>The worst case: every form is given.</summary>
    public static Noun MkN(Gender gender, CaseForms singular, CaseForms plural) => new(gender, new(singular, plural));

    /// <summary>A name, of one word or several.</summary>
    public static Noun MkPN(string name, Gender gender) => Name(name, gender);

    /// <summary>Masculine nouns in ا, ہ, یٰ or ع, like لڑکا "boy". A final ع stays. After any but ا the oblique is often left unwritten.</summary>
    public static Noun NounLarka(string larka)
    {
        var lark = larka.EndingIn("ا", "ہ", "یٰ", "ع").EndsWith('ع') ? larka : larka.Minus("ا", "ہ", "یٰ");
        var larke = UrduSpelling.WithE(lark);
        return Masculine(
            singular: new(Direct: larka, Oblique: larka.EndsWith('ا') ? larke : larke | larka, Vocative: larke),
            plural: new(Direct: larke, Oblique: lark + "وں", Vocative: lark + "و"));
    }

    /// <summary>Masculine nouns in اں, like کنواں "well".</summary>
    public static Noun NounKunwan(string kunwan)
    {
        var kunw = kunwan.Minus("اں");
        var kunwen = kunw.EndsIn("و") ? kunw.Plus("یں", "ئیں") : kunw + "یں";
        return Masculine(
            singular: new(Direct: kunwan, Oblique: kunwen, Vocative: kunwen),
            plural: new(Direct: kunwen, Oblique: kunw.Plus("ؤں", "وں"), Vocative: kunw + "ؤ"));
    }

    /// <summary>Masculine nouns in a consonant, like مرد "man". A final ں becomes ن before an ending.</summary>
    public static Noun NounMard(string mard) => UnmarkedMasculine(mard, UrduSpelling.BeforeEnding(mard), "وں", "و");

    /// <summary>Masculine nouns in ی, like آدمی "man".</summary>
    public static Noun NounAdmi(string admi) => UnmarkedMasculine(admi.EndingIn("ی"), admi, "وں", "و");

    /// <summary>Masculine nouns in ا or ہ that keep their vowel, like دریا "river".</summary>
    public static Noun NounDarya(string darya) => UnmarkedMasculine(darya, darya.Minus("ا", "اء", "ہ") + "ا", "ؤں", "ؤ");

    /// <summary>Masculine nouns in و, like بازو "arm".</summary>
    public static Noun NounBazu(string bazu) => UnmarkedMasculine(bazu.EndingIn("و"), bazu, "ؤں", "ؤ");

    /// <summary>Masculine nouns in ؤ or ؤں, like دباؤ "pressure", where the ending merges with the stem's own vowel.</summary>
    public static Noun NounDabao(string dabao) => UnmarkedMasculine(dabao, dabao.Minus("ؤ", "ؤں"), "ؤں", dabao.EndsIn("ں") ? "ؤں" : "ؤ");

    /// <summary>Feminine nouns in ی, like کرسی "chair".</summary>
    public static Noun NounKursi(string kursi) => FeminineInYan(kursi.EndingIn("ی"), kursi);

    /// <summary>Feminine nouns in یا, like گڑیا "doll".</summary>
    public static Noun NounGuriya(string guriya) => FeminineInYan(guriya.EndingIn("یا"), guriya.DropLast(1));

    /// <summary>Feminine nouns in ں, like ماں "mother".</summary>
    public static Noun NounMan(string man) => FeminineInVowel(man, man.Minus("ں"));

    /// <summary>Feminine nouns in و, like خوشبو "fragrance".</summary>
    public static Noun NounKhushbu(string khushbu) => FeminineInVowel(khushbu.EndingIn("و"), khushbu);

    /// <summary>Feminine nouns in ا, like دوا "medicine", and those in a silent ہ, like ملکہ "queen".</summary>
    public static Noun NounDava(string dava) => FeminineInVowel(dava, dava.Minus("ا", "اء", "ہ") + "ا");

    /// <summary>Feminine nouns in ئے, like گائے "cow".</summary>
    public static Noun NounGae(string gae)
    {
        var ga = gae.Minus("ئے");
        return Feminine(Unchanged(gae), plural: new(Direct: ga + "ئیں", Oblique: ga.Plus("یوں", "ئیوں"), Vocative: ga + "یو"));
    }

    /// <summary>Feminine nouns in a consonant, like کتاب "book".</summary>
    public static Noun NounKitab(string kitab)
    {
        var stem = UrduSpelling.BeforeEnding(kitab);
        return Feminine(Unchanged(kitab), plural: new(Direct: stem + "یں", Oblique: stem + "وں", Vocative: stem + "و"));
    }

    /// <summary>Nouns with an Arabic plural in ات, like نقصان "loss". It takes the place of a final ہ or ت.</summary>
    public static Noun NounNuqsan(string nuqsan, Gender gender) => NounFard(nuqsan, (nuqsan.EndsIn("ہ", "ت") ? nuqsan.DropLast(1) : nuqsan) + "ات", gender);

    /// <summary>Masculine nouns with an Arabic plural in ین, like قائد "leader".</summary>
    public static Noun NounQaid(string qaid) => NounFard(qaid, qaid + "ین", Gender.Masculine);

    /// <summary>Nouns whose usual plural is a broken one, like فرد and افراد "individuals". The native plural stays as a variant.</summary>
    public static Noun NounFard(string fard, Cell afrad, Gender gender) => MkN(fard, gender).WithPlural(native => afrad | native);

    /// <summary>English loans that also keep their English plural, like کلاس "class". It is س after a voiceless stop or ف; otherwise ز, and in India also س, but not after a hiss.</summary>
    public static Noun NounKlas(string klas, Gender gender) => MkN(klas, gender).WithPlural(klas.EndsIn("ٹ", "ک", "پ", "ف") ? klas + "س" : klas.EndsIn("س", "ز", "ش", "ج", "چ") ? klas + "ز" : klas.Plus("ز", "س"));

    /// <summary>Nouns with no plural, like پیاس "thirst". The singular does not change.</summary>
    public static Noun NounPyas(string pyas, Gender gender) => new(gender, new(Unchanged(pyas), Plural: default));

    /// <summary>Nouns with no singular, like معلومات "information".</summary>
    public static Noun NounMalumat(string malumat, Gender gender) => new(gender, new(Singular: default, Unchanged(malumat)));

    private static Noun UnmarkedMasculine(string lemma, string stem, string oblique, string vocative) =>
        Masculine(Unchanged(lemma), plural: new(Direct: lemma, Oblique: stem + oblique, Vocative: stem + vocative));

    private static Noun FeminineInYan(string lemma, string stem) =>
        Feminine(Unchanged(lemma), plural: new(Direct: stem + "اں", Oblique: stem + "وں", Vocative: stem + "و"));

    private static Noun FeminineInVowel(string lemma, string stem) =>
        Feminine(Unchanged(lemma), plural: new(Direct: stem + "ئیں", Oblique: stem + "ؤں", Vocative: stem + "ؤ"));
}
