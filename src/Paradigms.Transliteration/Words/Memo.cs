using System.Collections.Concurrent;

namespace Paradigms.Transliteration;

/// <summary>Remembers results, and starts afresh when it is full, so that a long text needs no more memory than a short one. Thread-safe.</summary>
internal sealed class Memo<TKey, TValue>
    where TKey : notnull
{
    private const int Capacity = 1 << 16;

    private readonly ConcurrentDictionary<TKey, TValue> results = [];
    private int added;

    public TValue Get(TKey key, Func<TValue> compute)
    {
        if (results.TryGetValue(key, out var known))
        {
            return known;
        }

        if (Interlocked.Increment(ref added) % Capacity == 0)
        {
            results.Clear();
        }

        return results[key] = compute();
    }
}
