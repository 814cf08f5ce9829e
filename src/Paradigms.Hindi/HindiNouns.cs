namespace Paradigms.Hindi;

/// <summary>The paradigms of Hindi nouns: pure functions that throw <see cref="ArgumentException"/> for a word with the wrong ending.</summary>
public static class HindiNouns
{
    /// <summary>Masculine nouns that keep their ा: borrowings from Sanskrit, and words for elders.</summary>
    private static readonly string[] KeepTheirVowel = ["राजा", "पिता", "देवता", "युवा", "योद्धा", "नेता", "चाचा", "मामा", "दादा", "नाना", "काका", "बाबा", "पापा", "लाला", "मुखिया", "दरिया"];

    private static readonly string[] SanskritEndings = ["कर्ता", "दाता", "वक्ता", "नेता", "जेता", "क्रेता", "श्रोता", "ज्ञाता", "माता", "त्मा", "राजा", "पिता", "वेत्ता"];

    private static readonly string[] ClassBEndings = ["ी", "ई", "ि", "इ", "िया"];

    /// <summary>Predicts the class from the gender, the ending, and whether the noun can be counted.</summary>
    public static NounClass PredictClass(string lemma, Gender gender, bool isCountable = true) => (gender, isCountable) switch
    {
        // A mass noun in ा still has its oblique: लोहे का.
        (Gender.Masculine, _) when lemma.EndsIn("ा", "आ", "आँ") && !KeepTheirVowel.Contains(lemma) && !lemma.EndsIn(SanskritEndings) => NounClass.D,
        (_, false) => NounClass.A,
        (Gender.Masculine, _) => NounClass.E,
        _ => lemma.EndsIn(ClassBEndings) && !lemma.EndsIn("क्रिया") ? NounClass.B : NounClass.C,
    };

    /// <summary>Declines a noun in its predicted class.</summary>
    public static Noun MkN(string lemma, Gender gender, bool isCountable = true) => NounRules.Decline(lemma, PredictClass(lemma, gender, isCountable), gender);

    /// <summary>The worst case: every form is given.</summary>
    public static Noun MkN(Gender gender, CaseForms singular, CaseForms plural) => new(gender, new(singular, plural));

    /// <summary>A name, of one word or several.</summary>
    public static Noun MkPN(string name, Gender gender) => Noun.Name(name, gender);

    /// <inheritdoc cref="NounClass.A"/>
    public static Noun ClassA(string pyas, Gender gender) => NounRules.Decline(pyas, NounClass.A, gender);

    /// <inheritdoc cref="NounClass.B"/>
    public static Noun ClassB(string larki) => NounRules.Decline(larki.EndingIn([.. ClassBEndings, "या"]), NounClass.B, Gender.Feminine);

    /// <inheritdoc cref="NounClass.C"/>
    public static Noun ClassC(string rat) => NounRules.Decline(rat, NounClass.C, Gender.Feminine);

    /// <inheritdoc cref="NounClass.D"/>
    public static Noun ClassD(string larka) => NounRules.Decline(larka.EndingIn("ा", "आ", "ाँ", "आँ", "ां", "आं"), NounClass.D, Gender.Masculine);

    /// <inheritdoc cref="NounClass.E"/>
    public static Noun ClassE(string ghar) => NounRules.Decline(ghar, NounClass.E, Gender.Masculine);

    /// <summary>Cuts a reading into root and suffix; null unless it is a noun of the classes A to E. A borrowed plural has its class's suffix.</summary>
    public static NounSegments? Segment(Analysis analysis)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        return analysis.Lexeme is { Language.Tag: "hi", Entry: { } entry } && ClassOf(entry) is { } nounClass
            ? new NounSegments(analysis.Lemma, nounClass, NounRules.Suffix(analysis.Lemma, nounClass, analysis.Features), analysis.Features)
            : null;
    }

    private static NounClass? ClassOf(LexiconEntry entry) => entry.Paradigm switch
    {
        "mkN" => PredictClass(entry.Lemma, entry.Gender!.Value),
        ['c', 'l', 'a', 's', 's', var letter] => (NounClass)(letter - 'A'),
        _ => null,
    };
}
