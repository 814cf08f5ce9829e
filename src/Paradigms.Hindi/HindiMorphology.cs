namespace Paradigms.Hindi;

/// <summary>The way in to Hindi.</summary>
public static class HindiMorphology
{
    private static readonly FunctionWords FunctionWords = new(
        CaseMarkers: ["ने", "को", "से", "में", "पर", "तक"],
        AspectVerbs: ["रहना", "सकना", "चुकना"],
        LightVerbs: ["देना", "लेना", "डालना", "पाना", "पड़ना", "उठना", "बैठना", "रखना"],
        Go: "जाना",
        Do: "करना",
        Be: "होना",
        Genitive: "का",
        Agent: "वाला")
    {
        Honorific = "जी",
    };

    private static readonly ImmutableArray<string> LetterNames = [.. "ए बी सी डी ई एफ जी एच आई जे के एल एम एन ओ पी क्यू आर एस टी यू वी डब्ल्यू एक्स वाई जेड".Split(' ')];

    private static readonly Lazy<CompoundTenses> Compounds = new(() =>
        new(HindiVerbs.Auxiliary, HindiVerbs.MkVerb("होना"), HindiVerbs.MkVerb("रहना"), HindiVerbs.MkVerb("जाना"), isPluralMarkedOnce: true));

    /// <summary>The script, the paradigms and the rules, without the lexicon.</summary>
    public static Language Language { get; } = new("hi", "Hindi", Devanagari.Instance, HindiParadigms.All)
    {
        WordRules =
        [
            new DigitsRule("वाँ", "ई"), new ReduplicationRule(Devanagari.Instance.Echoes), new HyphenatedIzafatRule("-ए-"), new CompoundRule(),
            new ConversionRule(), new RunTogetherRule(FunctionWords), new SlipRule(Devanagari.Instance.Mend),
        ],
        ContextRules = Neighbours.Rules(FunctionWords, LetterNames),

        // No sentence ends in the letter names that are listed here.
        Abbreviations = [.. "डॉ डा प्रो पं श्री स्व कु मो रु सं पृ ई मि कि मी उदा ले ए बी डी एफ एच जे के एल एम एन क्यू आर एस टी यू वी डब्ल्यू एक्स वाई".Split(' ')],
        Initials = LetterNames,
        CompoundTenses = word => Compounds.Value.Of(word),
        Phrase = (phrase, before, head) => Catalogue.VerbPhrase(phrase, before, head, "होना", "रहना", "जाना", "लगना", "पड़ना", "बनना", "आना"),
    };

    /// <summary>The shared analyser. Its dictionary loads on first use.</summary>
    public static Analyzer Analyzer { get; } = Analyzer.FromEmbedded(Language, typeof(HindiMorphology).Assembly);
}
