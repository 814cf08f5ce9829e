using Lucene.Net.Analysis;
using Paradigms.Urdu;

namespace Paradigms.Lucene;

/// <summary>Indexes and searches Urdu by lemma. Thread-safe.</summary>
/// <param name="options">What to index.</param>
public sealed class UrduLemmaAnalyzer(LemmaOptions? options = null) : LemmaAnalyzer(UrduMorphology.Analyzer, options)
{
    /// <summary>The commonest function words, as lemmas, for <see cref="LemmaOptions.StopWords"/>.</summary>
    public static ImmutableArray<string> StopWords { get; } =
        ["کا", "کو", "نے", "سے", "میں", "پر", "تک", "اور", "یا", "کہ", "لیکن", "بھی", "ہی", "تو", "یہ", "وہ", "جو", "ہونا"];
}

/// <summary>The <see cref="LemmaFilter"/> for Urdu.</summary>
/// <param name="input">The words.</param>
/// <param name="options">What to index.</param>
public sealed class UrduLemmaFilter(TokenStream input, LemmaOptions? options = null) : LemmaFilter(input, UrduMorphology.Analyzer, options);
