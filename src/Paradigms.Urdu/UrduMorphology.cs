namespace Paradigms.Urdu;

/// <summary>The way in to Urdu.</summary>
public static class UrduMorphology
{
    private static readonly FunctionWords FunctionWords = new(
        CaseMarkers: ["نے", "کو", "سے", "میں", "پر", "تک"],
        AspectVerbs: ["رہنا", "سکنا", "چکنا"],
        LightVerbs: ["دینا", "لینا", "ڈالنا", "پانا", "پڑنا", "اٹھنا", "بیٹھنا", "رکھنا"],
        Go: "جانا",
        Do: "کرنا",
        Be: "ہونا",
        Genitive: "کا",
        Agent: "والا");

    private static readonly Lazy<CompoundTenses> Compounds = new(() =>
        new(UrduVerbs.Auxiliary, UrduVerbs.MkVerb("ہونا"), UrduVerbs.MkVerb("رہنا"), UrduVerbs.MkVerb("جانا"), isPluralMarkedOnce: true));

    /// <summary>The script, the paradigms and the rules, without the lexicon.</summary>
    public static Language Language { get; } = new("ur", "Urdu", PersoArabic.Instance, UrduParadigms.All)
    {
        WordRules =
        [
            new IzafatRule(), new DigitsRule("واں", "ء", "ھ", "ع"), new ReduplicationRule(PersoArabic.Echoes), new CompoundRule(),
            new DeixisRule(), new ConversionRule(), new EnglishPluralRule(), new RunTogetherRule(FunctionWords), new SlipRule(PersoArabic.Mend),
        ],
        ContextRules = Neighbours.Rules(FunctionWords, PersoArabic.LatinLetterNames),
        Initials = PersoArabic.LatinLetterNames,
        CompoundTenses = word => Compounds.Value.Of(word),
        Phrase = (phrase, before, head) => Catalogue.VerbPhrase(phrase, before, head, "ہونا", "رہنا", "جانا", "لگنا", "پڑنا", "بننا", "آنا"),
        LeansForward = FunctionWords.LeansForward,
    };

    /// <summary>The shared analyser. Its dictionary loads on first use.</summary>
    public static Analyzer Analyzer { get; } = Analyzer.FromEmbedded(Language, typeof(UrduMorphology).Assembly);
}
