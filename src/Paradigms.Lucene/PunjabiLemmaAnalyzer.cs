using Lucene.Net.Analysis;
using Paradigms.Punjabi;

namespace Paradigms.Lucene;

/// <summary>Indexes and searches Punjabi in both scripts by lemma. Thread-safe.</summary>
/// <param name="options">What to index.</param>
public sealed class PunjabiLemmaAnalyzer(LemmaOptions? options = null) : LemmaAnalyzer(PunjabiMorphology.Analyzer, options)
{
    /// <summary>The commonest function words, as lemmas, for <see cref="LemmaOptions.StopWords"/>.</summary>
    public static ImmutableArray<string> StopWords { get; } =
    [
        "ਦਾ", "ਨੂੰ", "ਨੇ", "ਤੋਂ", "ਵਿੱਚ", "ਤੇ", "ਤੱਕ", "ਅਤੇ", "ਜਾਂ", "ਕਿ", "ਪਰ", "ਵੀ", "ਹੀ", "ਤਾਂ", "ਇਹ", "ਉਹ", "ਜੋ", "ਹੋਣਾ",
        "دا", "نوں", "نے", "توں", "وچ", "تے", "تک", "اتے", "یا", "کہ", "پر", "وی", "ای", "تاں", "ایہہ", "اوہ", "جو", "ہونا",
    ];
}

/// <summary>The <see cref="LemmaFilter"/> for Punjabi in both scripts.</summary>
/// <param name="input">The words.</param>
/// <param name="options">What to index.</param>
public sealed class PunjabiLemmaFilter(TokenStream input, LemmaOptions? options = null) : LemmaFilter(input, PunjabiMorphology.Analyzer, options);
