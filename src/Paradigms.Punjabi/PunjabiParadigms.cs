using static Morphology.Gender;
using static Paradigms.Hindustani.Catalogue;
using static Paradigms.Punjabi.PunjabiAdjectives;
using static Paradigms.Punjabi.PunjabiNouns;
using static Paradigms.Punjabi.PunjabiVerbs;

namespace Paradigms.Punjabi;

/// <summary>The paradigms under the names that lexicon files use, with their model words in one script.</summary>
internal static class PunjabiParadigms
{
    public static IEnumerable<Paradigm> All(Spelling s) =>
    [
        Noun("mkN01", Masculine, "Masculine nouns in -ā.", MkN01, s["ਮੁੰਡਾ; ਕਿਰਾਇਆ", "منڈا; کمرہ; برقع; کرایہ; میوہ"]),
        Noun("mkN02", Masculine, "Other masculine nouns.", MkN02, s["ਪਿੰਡ; ਆਦਮੀ; ਨੇਤਾ; ਆਗੂ", "شہر; آدمی; دریا; آگو"]),
        Noun("mkN03", Feminine, "Feminine nouns in -ī.", MkN03, s["ਕੁੜੀ", "کڑی"]),
        Noun("mkN04", Feminine, "Other feminine nouns.", MkN04, s["ਕਿਤਾਬ", "کتاب; نگاہ"]),
        Noun("mkN05", Feminine, "Feminine nouns in -āṅ or -ā.", MkN05, s["ਮਾਂ; ਹਵਾ", "ماں; ہوا"]),
        Noun("mkN06", Masculine, "Masculine nouns in -āṅ that change it.", MkN06, s["ਸਮਾਂ; ਧੂੰਆਂ", "کنواں"]),
        Noun("mkN07", Masculine, "Masculine nouns in -ā whose plural is like their singular.", MkN07, s["ਆਟਾ", "آٹا"]),
        EitherGender("nounHath", "Nouns that keep a locative plural.", (lemma, gender) => MkN(lemma, gender).WithLocative(Number.Plural), s["ਹੱਥ,m", "ہتھ,m"]),
        EitherGender(
            "nounGhar",
            "Nouns that keep a locative in both numbers.",
            (lemma, gender) => MkN(lemma, gender).WithLocative(Number.Singular).WithLocative(Number.Plural),
            s["ਘਰ,m", "گھر,m"]),
        EitherGender("mkN", "Any noun: picks the paradigm from the ending and the gender.", MkN, s["ਦੁਕਾਨ,f", "دکان,f"]),
        IrregularNoun(s["ਰੁਪਈਆ,m,oblique=ਰੁਪਏ/ਰੁਪਈਏ|plural=ਰੁਪਏ/ਰੁਪਈਏ|oblique-plural=ਰੁਪਈਆਂ", "روپیہ,m,oblique=روپے/روپئے/روپیے|plural=روپے/روپئے/روپیے|oblique-plural=روپیاں"]),
        ProperNoun(s["ਲਾਹੌਰ,m; ਅੰਮ੍ਰਿਤਾ ਪ੍ਰੀਤਮ,f", "لاہور,m; امرتا پریتم,f"]),
        DeclinedName(MkN, s["ਆਗਰਾ,m; ਜਲੰਧਰ,m", "آگرہ,m; لہور,m"]),

        VerbFamily("mkV01", "Verbs with both causatives.", MkV04, [Causation.Direct, Causation.Indirect], s["ਨੱਚਣਾ ਨਚਾਉਣਾ ਨਚਵਾਉਣਾ", "نچنا نچانا نچوانا"]),
        VerbFamily("mkV02", "Verbs with a direct causative.", MkV04, [Causation.Direct], s["ਪੀਣਾ ਪਿਆਉਣਾ", "پینا پیانا"]),
        VerbFamily("mkV03", "Verbs with an indirect causative.", MkV04, [Causation.Indirect], s["ਨਿਗਲਣਾ ਨਿਗਲਵਾਉਣਾ", "نگلنا نگلوانا"]),
        VerbFamily(
            "mkV04",
            "Verbs with no causative, the irregular ones, and phrases whose last word conjugates.",
            MkV04,
            [],
            s["ਉਡੀਕਣਾ; ਖਾਣਾ; ਆਉਣਾ; ਸੌਣਾ; ਖੋਹਣਾ; ਕਹਿਣਾ; ਕਰਨਾ; ਜਾਣਾ; ਦੇਣਾ; ਲੈਣਾ; ਹੋਣਾ", "اڈیکنا; کھانا; آنا; کہنا; کرنا; جانا; دینا; لینا; ہونا"],
            SimpleVerb),
        Of("verbPaina", Upos.Verb, "Verbs in -ai.", VerbPaina, s["ਪੈਣਾ", "پینا"]),
        .. VerbPhrases(MkA, MkV04, s["ਖੜ੍ਹਾ ਹੋਣਾ", "کھڑا ہونا"], s["ਖੜ੍ਹਾ ਕਰਨਾ", "کھڑا کرنا"]),
        Auxiliary(PunjabiVerbs.Auxiliary(s)),
        Of("modal", Upos.Auxiliary, "Auxiliaries that agree like adjectives: \"is needed\", \"is indeed\".", lemma => MkAdj01(lemma).As(Upos.Auxiliary), s["ਚਾਹੀਦਾ", "چاہیدا"]),

        Of("mkAdj01", Upos.Adjective, "Marked adjectives in -ā.", MkAdj01, s["ਨੀਲਾ", "نیلا"], isProductive: true),
        Of("mkAdj02", Upos.Adjective, "Marked adjectives in -āṅ.", MkAdj02, s["ਨਵਾਂ", "نواں"], isProductive: true),
        Of("mkAdj03", Upos.Adjective, "Unmarked adjectives.", MkAdj03, s["ਲਾਲ", "لال"], isProductive: true),
        Of("mkA", Upos.Adjective, "Any adjective: picks the paradigm from the ending.", MkA, s["ਕਾਲਾ", "کالا"]),
        Invariant("mkAdv", Upos.Adverb, "Adverbs, and question words such as \"where\".", s["ਛੇਤੀ", "چھیتی"]),

        .. ClosedClasses(MkA, Collective, s.IsGurmukhi ? PunjabiPronouns.Gurmukhi : PunjabiPronouns.Shahmukhi, name => name switch
        {
            "demonstrative" => s["ਇਹ", "ایہہ"],
            "pronounAgreeing" => s["ਆਪਣਾ", "اپنا"],
            "pronounInvariant" => s["ਕੀ", "کیہ"],
            "determinerAgreeing" => s["ਅਜਿਹਾ", "اجیہا"],
            "determiner" => s["ਹਰ", "ہر"],
            "genitive" => s["ਦਾ", "دا"],
            "postposition" => s["ਨੂੰ", "نوں"],
            "conjunction" => s["ਤੇ", "تے"],
            "subordinator" => s["ਕਿ", "کہ"],
            "particle" => s["ਵੀ", "وی"],
            "interjection" => s["ਵਾਹ", "واہ"],
            "cardinal" => s["ਤਿੰਨ; ਦੋ", "تن; دو"],
            Numeral => s["ਸਤਾਸੀ", "ستاسی"],
            _ => s["ਪੰਜਵਾਂ", "پنجواں"],
        }),
    ];

    /// <summary>The oblique in -āṅ, and "all of them" in -e.</summary>
    private static Cell Collective(string number) => number is "ਦੋ" or "دو"
        ? Spelling.Of(number).Cell("ਦੋਵੇਂ/ਦੋਵਾਂ/ਦੋਹਾਂ/ਦੋਨੋਂ/ਦੋਨਾਂ", "دوویں/دوہیں/دوہاں/دوہواں/دوواں/دونویں/دونواں/دوناں/دونوں")
        : MkN02(number)[Number.Plural, Case.Oblique] | (Stem.Of(number) + Ending.E);
}
