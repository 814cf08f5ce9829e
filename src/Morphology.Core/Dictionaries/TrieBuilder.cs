using System.Runtime.InteropServices;

namespace Morphology;

/// <summary>Builds the bytes of a <see cref="Trie"/> bottom-up, keeping one copy of equal states.</summary>
internal sealed class TrieBuilder
{
    private readonly List<Trie.Slot> slots = [];
    private readonly List<char> labels = [];
    private readonly HashSet<int> states;
    private readonly string[] keys;
    private readonly TrieValue[] values;

    private TrieBuilder(IReadOnlyDictionary<string, TrieValue> items)
    {
        (keys, values) = ([.. items.Keys], [.. items.Values]);
        Array.Sort(keys, values, StringComparer.Ordinal);
        states = new(EqualityComparer<int>.Create(AreEqual, Hash));
    }

    public static byte[] Build(IReadOnlyDictionary<string, TrieValue> items)
    {
        var builder = new TrieBuilder(items);
        ReadOnlySpan<int> root = [builder.AddState(0, items.Count, depth: 0, offsetSoFar: 0)];
        return
        [
            .. MemoryMarshal.AsBytes(root),
            .. MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(builder.slots)),
            .. MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(builder.labels)),
        ];
    }

    /// <summary>Adds the state for the keys in a range, which share their first <paramref name="depth"/> letters.</summary>
    private int AddState(int first, int end, int depth, int offsetSoFar)
    {
        var isFinal = first < end && keys[first].Length == depth;
        var head = isFinal ? new Trie.Slot(values[first].Shared, values[first].Offset - offsetSoFar) : new Trie.Slot(Trie.NotFinal, 0);
        var arcs = new List<(char Label, Trie.Slot Slot)>();
        for (var start = isFinal ? first + 1 : first; start < end;)
        {
            var (letter, least, stop) = (keys[start][depth], int.MaxValue, start);
            for (; stop < end && keys[stop][depth] == letter; stop++)
            {
                least = Math.Min(least, values[stop].Offset);
            }

            arcs.Add((letter, new Trie.Slot(AddState(start, stop, depth + 1, least), least - offsetSoFar)));
            start = stop;
        }

        var state = slots.Count;
        foreach (var (label, slot) in arcs.Prepend(((char)arcs.Count, head)))
        {
            labels.Add(label);
            slots.Add(slot);
        }

        if (!states.TryGetValue(state, out var twin))
        {
            states.Add(state);
            return state;
        }

        CollectionsMarshal.SetCount(slots, state);
        CollectionsMarshal.SetCount(labels, state);
        return twin;
    }

    private bool AreEqual(int first, int second) => Labels(first).SequenceEqual(Labels(second)) && Slots(first).SequenceEqual(Slots(second));

    private int Hash(int state)
    {
        var hash = new HashCode();
        hash.AddBytes(Slots(state));
        hash.AddBytes(MemoryMarshal.AsBytes(Labels(state)));
        return hash.ToHashCode();
    }

    private ReadOnlySpan<char> Labels(int state) => CollectionsMarshal.AsSpan(labels).Slice(state, labels[state] + 1);

    private ReadOnlySpan<byte> Slots(int state) => MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(slots).Slice(state, labels[state] + 1));
}
