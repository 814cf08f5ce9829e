using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Morphology;

/// <summary>
/// Remembers recent words in a table of fixed size. Threads share it without locks: an entry is immutable and is stored in one
/// write, so a race costs only some repeated work.
/// </summary>
internal sealed class WordCache(Analyzer analyzer)
{
    private const int Size = 1 << 16;

    private readonly Entry[] entries = new Entry[Size];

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

            // Each word has two places. A word that is met again moves to the first, so that rare words displace only each other.
            var first = (int)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text)) & (Size - 2);
            var favourite = entries[first].Word;
            if (favourite is not null && text.SequenceEqual(favourite.Text))
            {
                return favourite;
            }

            if (entries[first + 1].Word is { } second && text.SequenceEqual(second.Text))
            {
                // Swapping on every hit would keep the cores fighting over these places.
                if (++second.Hits > (favourite?.Hits ?? 0))
                {
                    (entries[first].Word, entries[first + 1].Word) = (second, favourite);
                }

                return second;
            }

            return entries[favourite is null ? first : first + 1].Word = new WordInfo(text.ToString(), analyzer);
        }
    }

    /// <summary>The first listed reading of a phrase. Most candidates are no phrase, and would only crowd the cache.</summary>
    public Reading? BestListed(ReadOnlySpan<char> phrase)
    {
        var best = default(Reading);
        return analyzer.Lookup(phrase, new Span<Reading>(ref best)) > 0 ? best : null;
    }

    private struct Entry
    {
        public volatile WordInfo? Word;
    }
}
