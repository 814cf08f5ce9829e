namespace Morphology;

/// <summary>What a key leads to: a value that many keys share, and an offset of its own.</summary>
internal readonly record struct TrieValue(int Shared, int Offset);

/// <summary>
/// Reads a minimised trie that lies flat in memory. Each arc adds to the key's offset, as early on the path as it can. The forms of
/// one lemma have the same offset, so what follows their stem is the same for every lemma of that paradigm and is stored once.
/// <code>
/// slot:    state           arc 1    ...  arc n     next state ...     the root is the last state
/// label:   n               letter        letter
/// target:  shared or -1    state         state
/// output:  final offset    offset        offset
///
/// bytes:   root (int), then (target, output) for each slot as ints, then each slot's label as a char
/// </code>
/// </summary>
internal sealed class Trie
{
    public const int NotFinal = -1;
    private const int SlotSize = (2 * sizeof(int)) + sizeof(char);

    private readonly int root;
    private readonly Slot[] slots;
    private readonly char[] labels;

    public Trie(ReadOnlySpan<byte> bytes)
    {
        var count = (bytes.Length - sizeof(int)) / SlotSize;
        root = BitConverter.ToInt32(bytes);
        slots = RecordBytes.Read<Slot>(bytes.Slice(sizeof(int), count * 2 * sizeof(int)));
        labels = RecordBytes.Read<char>(bytes[^(count * sizeof(char))..]);
    }

    public bool TryFind(ReadOnlySpan<char> key, out TrieValue value)
    {
        var (state, offset) = (root, 0);
        foreach (var letter in key)
        {
            var arc = FindArc(state, letter);
            if (arc < 0)
            {
                value = default;
                return false;
            }

            (state, offset) = (slots[arc].Target, offset + slots[arc].Output);
        }

        value = new TrieValue(slots[state].Target, offset + slots[state].Output);
        return value.Shared != NotFinal;
    }

    /// <summary>In a trie of reversed keys, the shared value of the longest key that ends <paramref name="word"/>.</summary>
    public int FindLongestSuffix(ReadOnlySpan<char> word)
    {
        var (state, shared) = (root, slots[root].Target);
        for (var index = word.Length - 1; index >= 0 && FindArc(state, word[index]) is >= 0 and var arc; index--)
        {
            state = slots[arc].Target;
            shared = slots[state].Target == NotFinal ? shared : slots[state].Target;
        }

        return shared;
    }

    private int FindArc(int state, char letter)
    {
        var index = new ReadOnlySpan<char>(labels, state + 1, labels[state]).IndexOf(letter);
        return index < 0 ? -1 : state + 1 + index;
    }

    public readonly record struct Slot(int Target, int Output);
}
