using static Morphology.Gender;
using static Paradigms.Hindustani.Catalogue;
using static Paradigms.Urdu.UrduAdjectives;
using static Paradigms.Urdu.UrduNouns;
using static Paradigms.Urdu.UrduVerbs;

namespace Paradigms.Urdu;

/// <summary>The paradigms under the names that lexicon files use.</summary>
internal static class UrduParadigms
{
    public static IEnumerable<Paradigm> All() =>
    [
        Noun("n1", Masculine, "Masculine nouns in ا, ہ, یٰ or ع.", NounLarka, "لڑکا; کمرہ; برقع; کرایہ; دعویٰ", "noun_lRka", "nounLarka"),
        Noun("n2", Masculine, "Masculine nouns in اں.", NounKunwan, "کنواں", "nounKunwan"),
        Noun("n3", Masculine, "Masculine nouns in a consonant. Any noun may add a borrowed plural.", NounMard, "مرد; ملک,,plural=ممالک", "nounMard"),
        Noun("n4", Feminine, "Feminine nouns in ی.", NounKursi, "کرسی", "nounKursi"),
        Noun("n5", Feminine, "Feminine nouns in ں.", NounMan, "ماں", "nounMan"),
        Noun("n6", Feminine, "Feminine nouns in یا.", NounGuriya, "گڑیا", "nounGuriya"),
        Noun("n7", Feminine, "Feminine nouns in و.", NounKhushbu, "خوشبو", "nounKhushbu"),
        Noun("n8", Feminine, "Feminine nouns in a consonant.", NounKitab, "کتاب", "nounKitab"),
        Noun("nounDava", Feminine, "Feminine nouns in ا or a silent ہ.", NounDava, "دوا; ملکہ"),
        Noun("nounGae", Feminine, "Feminine nouns in ئے.", NounGae, "گائے"),
        Noun("nounBazu", Masculine, "Masculine nouns in و.", NounBazu, "بازو"),
        Noun("nounDabao", Masculine, "Masculine nouns in ؤ or ؤں.", NounDabao, "دباؤ; گاؤں"),
        Noun("nounDarya", Masculine, "Masculine nouns in ا or ہ that keep their vowel.", NounDarya, "دریا"),
        Noun("nounAdmi", Masculine, "Masculine nouns in ی.", NounAdmi, "آدمی"),
        EitherGender("nounNuqsan", "Nouns with an Arabic plural in ات.", NounNuqsan, "نقصان,m; مشکل,f; طالبہ,f", isProductive: true),
        Noun("nounQaid", Masculine, "Masculine nouns with an Arabic plural in ین.", NounQaid, "قائد"),
        new("nounFard", Upos.Noun, "Nouns whose usual plural is a broken one, which the entry gives.", Fard)
        {
            NeedsGender = true,
            Parts = ["plural"],
            Models = Models("nounFard", "فرد,m,plural=افراد"),
        },
        EitherGender("nounKlas", "English loans that also keep their English plural.", NounKlas, "کلاس,f; ایجنٹ,m", isProductive: true),
        EitherGender("nounPyas", "Nouns with no plural.", NounPyas, "پیاس,f", isProductive: true),
        EitherGender("nounMalumat", "Nouns with no singular.", NounMalumat, "معلومات,f"),
        EitherGender("mkN", "Any noun: picks the paradigm from the ending and the gender.", MkN, "دکان,f"),
        IrregularNoun("روپیہ,m,oblique=روپے/روپئے/روپیے|plural=روپے/روپئے/روپیے|oblique-plural=روپوں/روپیوں"),
        ProperNoun("لاہور,m; فاطمہ جناح,f"),
        DeclinedName(MkN, "آگرہ,m"),

        VerbFamily(SimpleVerb, "Verbs with no causative, the irregular ones, and phrases whose last word conjugates.", MkVerb, [], "مارنا; آنا; سونا; پینا; جینا; کہنا; کرنا; جانا; دینا; لینا; ہونا", "v1"),
        VerbFamily("mkVerbCaus1", "Verbs with a direct causative.", MkVerb, [Causation.Direct], "ہنسنا ہنسانا", "v2"),
        VerbFamily("mkVerbCaus2", "Verbs with an indirect causative.", MkVerb, [Causation.Indirect], "خریدنا خریدوانا", "v3"),
        VerbFamily("mkVerbCaus12", "Verbs with both causatives.", MkVerb, [Causation.Direct, Causation.Indirect], "بننا بنانا بنوانا", "v4"),
        .. VerbPhrases(MkA, MkVerb, "کھڑا ہونا", "کھڑا کرنا"),
        Auxiliary(UrduVerbs.Auxiliary),
        Of("modal", Upos.Auxiliary, "\"Is needed\".", Modal, "چاہیے"),
        Of("futureMarker", Upos.Auxiliary, "The ending of the future, for input that makes it a token of its own.", lemma => AdjNila(lemma).As(Upos.Auxiliary, Tense.Future), "گا"),

        Of("adjNila", Upos.Adjective, "Marked adjectives in ا.", AdjNila, "نیلا; نیا", isProductive: true),
        Of("adjDayan", Upos.Adjective, "Marked adjectives in اں.", AdjDayan, "دایاں"),
        Of("adjKhush", Upos.Adjective, "Unmarked adjectives.", AdjKhush, "خوش", isProductive: true),
        Of("adjBad", Upos.Adjective, "Unmarked adjectives with Persian degrees.", AdjBad, "بد"),
        Of("mkA", Upos.Adjective, "Any adjective: picks the paradigm from the ending.", MkA, "کالا"),
        Invariant("mkAdv", Upos.Adverb, "Adverbs, and question words such as \"where\".", "ہمیشہ"),

        .. ClosedClasses(Pronominal, Collective, UrduPronouns.All, name => name switch
        {
            "demonstrative" => "یہ",
            "pronounAgreeing" => "اپنا",
            "pronounInvariant" => "کیا",
            "determinerAgreeing" => "ایسا",
            "determiner" => "ہر",
            "genitive" => "کا; والا",
            "postposition" => "کو",
            "conjunction" => "اور",
            "subordinator" => "کہ",
            "particle" => "بھی",
            "interjection" => "واہ",
            "cardinal" => "تین; دو",
            Numeral => "ستاسی",
            _ => "پانچواں; دوسرا",
        }),
    ];

    private static Noun Fard(LexiconEntry entry) => entry.Forms["plural"] is { IsEmpty: false } plural
        ? NounFard(entry.Lemma, plural, entry.Gender!.Value)
        : throw new ArgumentException("the broken plural is missing; give it among the forms, as in plural=افراد");

    private static Cell Collective(string number) => number == "دو" ? "دونوں" : NounMard(number)[Number.Plural, Case.Oblique];
}
