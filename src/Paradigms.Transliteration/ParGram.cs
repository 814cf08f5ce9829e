using Paradigms.Hindustani;

namespace Paradigms.Transliteration;

/// <summary>Analyses and generates Urdu and Hindi in the notation of the ParGram grammar, which is the same for both. Immutable and thread-safe.</summary>
/// <example><code>new ParGram(UrduMorphology.Analyzer).Analyze("ماروں گی")[0] // mAr+Verb+1P+Sg+Fut+Fem</code></example>
public sealed class ParGram
{
    private readonly Analyzer analyzer;
    private readonly ImmutableArray<ParGramStems> languages;

    /// <summary>Works with the Urdu and Hindi of an analyser. If it has both, forms are generated in the first.</summary>
    /// <exception cref="ArgumentException">The analyser has neither language.</exception>
    public ParGram(Analyzer analyzer)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        this.analyzer = analyzer;
        languages = [.. analyzer.Languages.Where(language => language.Tag is "ur" or "hi").Select(language => new ParGramStems(language, analyzer))];
        if (languages.IsEmpty)
        {
            throw new ArgumentException("ParGram tags describe only Urdu and Hindi.", nameof(analyzer));
        }
    }

    /// <summary>Whether a future keeps the tag <c>Subjunct</c> of the form that it is built on.</summary>
    public bool KeepSubjunct { get; init; }

    /// <summary>Whether an infinitive has a second reading as a noun, tagged <c>Deverb</c>.</summary>
    public bool Deverbal { get; init; }

    /// <summary>Every reading of one word, best first.</summary>
    public ImmutableArray<ParGramReading> Analyze(string word) => Describe(analyzer.Analyze(word));

    /// <summary>Analyses that you already have, such as a token's, in their order. Those of other languages are left out.</summary>
    public ImmutableArray<ParGramReading> Describe(IEnumerable<Analysis> analyses) => [.. analyses.SelectMany(Readings).DistinctBy(reading => reading.ToString())];

    /// <summary>
    /// The forms that have exactly the reading's tags; failing that, all those that have these and more. The stem may also be in the
    /// native script. One that the lexicon lacks is guessed, if the analyser guesses.
    /// </summary>
    public Cell Synthesize(ParGramReading reading)
    {
        ArgumentNullException.ThrowIfNull(reading);
        var stems = languages.FirstOrDefault(candidate => candidate.Language == analyzer.LanguageOf(reading.Stem)) ?? languages[0];
        List<Lexeme> lexemes = [.. stems.Lexemes(reading.Stem, reading.Upos)];

        // Digits, signs and foreign words have no table, and stand for themselves.
        return lexemes is [{ Language: null }] ? reading.Stem : TagSynthesis.Forms(lexemes, reading.Tags);
    }

    private IEnumerable<ParGramReading> Readings(Analysis analysis)
    {
        var language = analysis.Lexeme.Language;
        var stem = language is null ? analysis.Lemma : languages.FirstOrDefault(stems => stems.Language == language)?.Of(analysis.Lexeme);
        return stem is null ? [] : TagSet.Of(analysis.Upos, analysis.Features, KeepSubjunct, Deverbal)
            .Select(tags => new ParGramReading(stem, analysis.Source == Source.Guess ? tags.Add(TagSet.Guessed) : tags, Deverbal));
    }
}
