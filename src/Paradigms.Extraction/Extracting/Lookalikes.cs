namespace Paradigms.Extraction;

/// <summary>Finds the common word that a rarer one may be a misprint of: the two are the same once each has lost at most one letter.</summary>
internal sealed class Lookalikes(IEnumerable<CorpusWord> corpus)
{
    private const int LeastCount = 10;

    private readonly ILookup<string, CorpusWord> byShortening = corpus.Where(word => word.Count >= LeastCount)
        .SelectMany(word => Shortenings(word.Key), (word, shorter) => (word, shorter))
        .ToLookup(pair => pair.shorter, pair => pair.word, StringComparer.Ordinal);

    /// <summary>The count of the commonest lookalike, or 0.</summary>
    public long CountFor(CorpusWord word) =>
        Shortenings(word.Key).SelectMany(shorter => byShortening[shorter]).Where(other => other != word).Select(other => other.Count).DefaultIfEmpty().Max();

    // The last letter stays, since a change there is usually an ending.
    private static IEnumerable<string> Shortenings(string key) => Enumerable.Range(0, Math.Max(key.Length - 1, 0)).Select(index => key.Remove(index, 1)).Append(key);
}
