using Lucene.Net.Analysis;
using Paradigms.Hindi;

namespace Paradigms.Lucene;

/// <summary>Indexes and searches Hindi by lemma. Thread-safe.</summary>
/// <param name="options">What to index.</param>
public sealed class HindiLemmaAnalyzer(LemmaOptions? options = null) : LemmaAnalyzer(HindiMorphology.Analyzer, options)
{
    /// <summary>The commonest function words, as lemmas, for <see cref="LemmaOptions.StopWords"/>.</summary>
    public static ImmutableArray<string> StopWords { get; } =
        ["का", "को", "ने", "से", "में", "पर", "तक", "और", "या", "कि", "लेकिन", "भी", "ही", "तो", "यह", "वह", "जो", "होना"];
}

/// <summary>The <see cref="LemmaFilter"/> for Hindi.</summary>
/// <param name="input">The words.</param>
/// <param name="options">What to index.</param>
public sealed class HindiLemmaFilter(TokenStream input, LemmaOptions? options = null) : LemmaFilter(input, HindiMorphology.Analyzer, options);
