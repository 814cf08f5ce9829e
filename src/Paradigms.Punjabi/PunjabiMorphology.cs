namespace Paradigms.Punjabi;

/// <summary>The way in to Punjabi, in Shahmukhi and Gurmukhi.</summary>
public static class PunjabiMorphology
{
    /// <summary>Punjabi in the Perso-Arabic script, without the lexicon.</summary>
    public static Language Shahmukhi { get; } = Describe(Spelling.Shahmukhi);

    /// <summary>Punjabi in the Gurmukhi script, without the lexicon.</summary>
    public static Language Gurmukhi { get; } = Describe(Spelling.Gurmukhi);

    /// <summary>The shared analyser for Shahmukhi alone. Its dictionary loads on first use.</summary>
    public static Analyzer ShahmukhiAnalyzer { get; } = Analyzer.FromEmbedded(Shahmukhi, typeof(PunjabiMorphology).Assembly);

    /// <summary>The shared analyser for Gurmukhi alone. Its dictionary loads on first use.</summary>
    public static Analyzer GurmukhiAnalyzer { get; } = Analyzer.FromEmbedded(Gurmukhi, typeof(PunjabiMorphology).Assembly);

    /// <summary>The shared analyser for either script, even mixed in one text.</summary>
    public static Analyzer Analyzer { get; } = Analyzer.Combine(ShahmukhiAnalyzer, GurmukhiAnalyzer);

    private static Language Describe(Spelling s)
    {
        var words = new FunctionWords(
            CaseMarkers: s["ਨੇ ਨੂੰ ਤੋਂ ਵਿੱਚ ਵਿਚ 'ਚ ਤੱਕ", "نے نوں توں وچ چ تک"].Split(' '),
            AspectVerbs: s["ਰਹਿਣਾ ਸਕਣਾ ਚੁੱਕਣਾ", "رہنا سکنا چکنا"].Split(' '),
            LightVerbs: s["ਦੇਣਾ ਲੈਣਾ ਪੈਣਾ ਛੱਡਣਾ ਸੁੱਟਣਾ ਬੈਠਣਾ ਰੱਖਣਾ", "دینا لینا پینا چھڈنا سٹنا بیٹھنا رکھنا"].Split(' '),
            Go: s["ਜਾਣਾ", "جانا"],
            Do: s["ਕਰਨਾ", "کرنا"],
            Be: s["ਹੋਣਾ", "ہونا"],
            Genitive: s["ਦਾ", "دا"],
            Agent: s["ਵਾਲਾ", "والا"])
        {
            Conjunctive = s["ਕੇ", "کے"],
        };
        ImmutableArray<string> letterNames = s.IsGurmukhi ? [.. "ਏ ਬੀ ਸੀ ਡੀ ਈ ਐਫ ਜੀ ਐਚ ਆਈ ਜੇ ਕੇ ਐਲ ਐਮ ਐਨ ਓ ਪੀ ਆਰ ਐਸ ਐੱਸ ਐੱਮ ਐੱਨ ਐੱਲ ਐੱਚ ਟੀ ਯੂ ਵੀ ਵਾਈ".Split(' ')] : PersoArabic.LatinLetterNames;
        var compounds = new Lazy<CompoundTenses>(() => new(
            PunjabiVerbs.Auxiliary(s), PunjabiVerbs.MkV04(words.Be), PunjabiVerbs.MkV04(words.AspectVerbs[0]), PunjabiVerbs.MkV04(words.Go), isPluralMarkedOnce: false));

        return new(s["pa-Guru", "pa-Arab"], s["Punjabi (Gurmukhi)", "Punjabi (Shahmukhi)"], s.IsGurmukhi ? GurmukhiScript.Instance : PersoArabic.Instance, () => PunjabiParadigms.All(s))
        {
            WordRules =
            [
                s.IsGurmukhi ? new HyphenatedIzafatRule("-ਏ-") : new IzafatRule(),
                s.IsGurmukhi ? new DigitsRule("ਵਾਂ", "ਈ") : new DigitsRule("واں", "ء", "ھ", "ع"),
                new ReduplicationRule(s.IsGurmukhi ? GurmukhiScript.Instance.Echoes : PersoArabic.Echoes),
                new CompoundRule(), new DeixisRule(), new ConversionRule(), new RunTogetherRule(words),
                new SlipRule(s.IsGurmukhi ? GurmukhiScript.Instance.Mend : PersoArabic.Mend),
            ],
            ContextRules = Neighbours.Rules(words, letterNames),

            // No sentence ends in the letter names that are listed here.
            Abbreviations = s.IsGurmukhi ? [.. "ਡਾ ਪ੍ਰੋ ਸ ਸ੍ਰ ਪੰ ਪ੍ਰਿੰ ਰੁ ਨੰ ਈ ਕਿ ਮੀ ਬੀ ਡੀ ਐਫ ਐਚ ਐਲ ਐਮ ਐਨ ਆਰ ਐਸ ਐੱਸ ਐੱਮ ਐੱਨ ਐੱਲ ਐੱਚ ਟੀ ਯੂ ਪੀ".Split(' ')] : [],
            Initials = letterNames,
            CompoundTenses = word => compounds.Value.Of(word),
            Phrase = (phrase, before, head) => Catalogue.VerbPhrase(phrase, before, head, s["ਹੋਣਾ ਰਹਿਣਾ ਜਾਣਾ ਲੱਗਣਾ ਪੈਣਾ ਬਣਨਾ ਆਉਣਾ", "ہونا رہنا جانا لگنا بننا آنا"].Split(' ')),
            LeansForward = words.LeansForward,
        };
    }
}
