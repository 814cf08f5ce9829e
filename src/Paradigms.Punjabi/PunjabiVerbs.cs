namespace Paradigms.Punjabi;

/// <summary>
/// The paradigms of Punjabi verbs, for an infinitive in either script: pure functions that throw <see cref="ArgumentException"/> for
/// any other word.
/// </summary>
public static class PunjabiVerbs
{
    /// <summary>A verb with both causatives, like نچنا, نچانا and نچوانا "dance".</summary>
    public static Verb MkV01(string infinitive, string direct, string indirect) => MkV02(infinitive, direct) with { IndirectCausative = MkV04(indirect) };

    /// <summary>A verb with a direct causative, like پینا and پیانا "drink".</summary>
    public static Verb MkV02(string infinitive, string direct) => MkV04(infinitive) with { DirectCausative = MkV04(direct) };

    /// <summary>A verb with an indirect causative, like نگلنا and نگلوانا "swallow".</summary>
    public static Verb MkV03(string infinitive, string indirect) => MkV04(infinitive) with { IndirectCausative = MkV04(indirect) };

    /// <summary>A verb with no causative, regular or irregular, like اڈیکنا "wait". In a phrase the last word conjugates.</summary>
    public static Verb MkV04(string infinitive) => PunjabiConjugation.Conjugate(infinitive, isInAi: false);

    /// <summary>Verbs in -ai, like ਪੈਣਾ "fall". Shahmukhi needs this paradigm, since it spells that verb and "drink" alike.</summary>
    public static Verb VerbPaina(string infinitive) => PunjabiConjugation.Conjugate(infinitive.EndingIn("ੈਣਾ", "ینا", "یݨا"), isInAi: true);

    /// <summary>The present and past of "to be". Each script has its usual forms first.</summary>
    internal static Copula Auxiliary(Spelling spelling) => new(
        spelling["ਹੋਣਾ", "ہونا"],
        Present: new(
            FirstSingular: spelling.Cell("ਹਾਂ/ਆਂ/ਵਾਂ", "آں/ہاں/واں"),
            Casual: spelling.Cell("ਹੈਂ/ਏਂ", "ایں/ہیں"),
            ThirdSingular: spelling.Cell("ਹੈ/ਏ/ਐ", "اے/ہے/وے"),
            FirstPlural: spelling.Cell("ਹਾਂ/ਆਂ", "آں/ہاں"),
            Familiar: spelling.Cell("ਹੋ/ਓ", "او/ہو"),
            Respectful: Cell.Empty,
            ThirdPlural: spelling.Cell("ਹਨ/ਨੇ/ਹੈਨ", "نیں/ہن/نے/ہین")),
        PastByPerson: new(
            FirstSingular: spelling.Cell("ਸੀ/ਸਾਂ", "ساں/سی"),
            Casual: spelling.Cell("ਸੀ/ਸੈਂ", "سیں/سی"),
            ThirdSingular: spelling.Cell("ਸੀ", "سی"),
            FirstPlural: spelling.Cell("ਸੀ/ਸਾਂ", "ساں/سی"),
            Familiar: spelling.Cell("ਸੀ/ਸਓ", "سو/ساؤ/سی"),
            Respectful: Cell.Empty,
            ThirdPlural: spelling.Cell("ਸਨ/ਸੀ", "سن/سی")));
}
