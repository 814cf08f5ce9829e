namespace Morphology;

/// <summary>
/// Remembers recent words in a table of fixed size. Threads share it without locks: an entry is immutable and is stored in one
/// write, so a race costs only some repeated work.
/// </summary>
internal sealed class WordCache(Analyzer analyzer)
{
    private const int Size = 1 << 17;
    private const int Ways = 8;

    private readonly WordInfo?[] words = new WordInfo[Size];

    // Part of each word's hash, so that a search reads only the word that it wants. 0 marks an empty place.
    private readonly ushort[] tags = new ushort[Size];

    /// <summary>Stands before a sentence and after it, as punctuation would.</summary>
    public WordInfo Boundary => field ??= new WordInfo(".", analyzer);

    public WordInfo this[ReadOnlySpan<char> text]
    {
        get
        {
            if (text.Length > Limits.WordLength)
            {
                return new WordInfo(text.ToString(), analyzer);
            }

            var hash = string.GetHashCode(text);
            var (first, tag) = (hash & (Size - Ways), (ushort)((hash >> 16) | 1));
            var place = first;
            for (; place < first + Ways && tags[place] != 0; place++)
            {
                if (tags[place] == tag && words[place] is { } known && text.SequenceEqual(known.Text))
                {
                    return known;
                }
            }

            // Evicting at random needs no write on a hit, and a common word that is evicted is back at once.
            place = place < first + Ways ? place : first + Random.Shared.Next(Ways);
            var word = new WordInfo(text.ToString(), analyzer);
            (words[place], tags[place]) = (word, tag);
            return word;
        }
    }

    /// <summary>The first listed reading of a phrase. Most candidates are no phrase, and would only crowd the cache.</summary>
    public Reading? BestListed(ReadOnlySpan<char> phrase)
    {
        var best = default(Reading);
        return analyzer.Lookup(phrase, new Span<Reading>(ref best)) > 0 ? best : null;
    }
}
