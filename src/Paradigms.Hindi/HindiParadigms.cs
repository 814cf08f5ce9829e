using static Morphology.Gender;
using static Paradigms.Hindi.HindiAdjectives;
using static Paradigms.Hindi.HindiNouns;
using static Paradigms.Hindi.HindiVerbs;
using static Paradigms.Hindustani.Catalogue;

namespace Paradigms.Hindi;

/// <summary>The paradigms under the names that lexicon files use.</summary>
internal static class HindiParadigms
{
    public static IEnumerable<Paradigm> All() =>
    [
        EitherGender("classA", "Mass and abstract nouns, which never change.", ClassA, "प्यास,f; क्रोध,m", isProductive: true, "A"),
        Noun("classB", Feminine, "Feminine nouns in ी, ि or या.", ClassB, "लड़की; शक्ति; दवाई; गुड़िया", "B"),
        Noun("classC", Feminine, "Other feminine nouns.", ClassC, "रात; माला; बहू; ऋतु; माँ", "C"),
        Noun("classD", Masculine, "Masculine nouns in ा that change it.", ClassD, "लड़का; साया; कौआ; कुआँ", "D"),
        Noun("classE", Masculine, "Other masculine nouns, and those in ा from Sanskrit. Any noun may add a borrowed plural.", ClassE, "घर; आदमी; भाई; कवि; आलू; गेहूँ; राजा; काग़ज़,,plural=काग़ज़ात", "E"),
        EitherGender("mkN", "Any countable noun: predicts the class from the ending and the gender.", (lemma, gender) => MkN(lemma, gender), "कार,f"),
        IrregularNoun("दादा,m,oblique=दादा/दादे|vocative=दादा|plural=दादा/दादे|oblique-plural=दादाओं/दादों|vocative-plural=दादाओ"),
        ProperNoun("भारत,m; नई दिल्ली,f"),
        DeclinedName((lemma, gender) => MkN(lemma, gender), "आगरा,m"),

        VerbFamily(SimpleVerb, "Verbs with no causative, the irregular ones, and phrases whose last word conjugates.", MkVerb, [], "मारना; आना; सोना; छूना; पीना; जीना; करना; जाना; देना; लेना; होना"),
        VerbFamily("mkVerbCaus1", "Verbs with a direct causative.", MkVerb, [Causation.Direct], "हँसना हँसाना"),
        VerbFamily("mkVerbCaus2", "Verbs with an indirect causative.", MkVerb, [Causation.Indirect], "ख़रीदना ख़रीदवाना"),
        VerbFamily("mkVerbCaus12", "Verbs with both causatives.", MkVerb, [Causation.Direct, Causation.Indirect], "बनना बनाना बनवाना"),
        .. VerbPhrases(MkA, MkVerb, "खड़ा होना", "खड़ा करना"),
        Auxiliary(HindiVerbs.Auxiliary),
        Of("modal", Upos.Auxiliary, "\"Is needed\".", Modal, "चाहिए"),

        Of("adjBara", Upos.Adjective, "Marked adjectives in ा.", AdjBara, "बड़ा; नया", isProductive: true),
        Of("adjBayan", Upos.Adjective, "Marked adjectives in ाँ.", AdjBayan, "बायाँ"),
        Of("adjLal", Upos.Adjective, "Unmarked adjectives.", AdjLal, "लाल", isProductive: true),
        Of("adjUcca", Upos.Adjective, "Unmarked adjectives with Sanskrit degrees.", AdjUcca, "उच्च"),
        Of("adjBad", Upos.Adjective, "Unmarked adjectives with Persian degrees.", AdjBad, "बद"),
        Of("mkA", Upos.Adjective, "Any adjective: picks the paradigm from the ending.", MkA, "काला"),
        Invariant("mkAdv", Upos.Adverb, "Adverbs, and question words such as \"where\".", "हमेशा"),

        .. ClosedClasses(Pronominal, Collective, HindiPronouns.All, name => name switch
        {
            "demonstrative" => "यह",
            "pronounAgreeing" => "अपना",
            "pronounInvariant" => "क्या",
            "determinerAgreeing" => "ऐसा",
            "determiner" => "हर",
            "genitive" => "का; वाला",
            "postposition" => "को",
            "conjunction" => "और",
            "subordinator" => "कि",
            "particle" => "भी",
            "interjection" => "वाह",
            "cardinal" => "तीन; दो",
            Numeral => "उनहत्तर",
            _ => "पाँचवाँ; दूसरा",
        }),
    ];

    private static Cell Collective(string number) => number == "दो" ? "दोनों" : ClassE(number)[Number.Plural, Case.Oblique];
}
