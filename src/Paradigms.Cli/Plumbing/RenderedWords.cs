using System.Collections;
using System.Runtime.InteropServices;

namespace Paradigms.Cli;

/// <summary>
/// Remembers what was printed for each word, so that running text costs one hash and one copy a word. Words and their output lie
/// side by side in one arena, which is emptied when it is full. Each thread has its own.
/// </summary>
internal sealed class RenderedWords(TokenFormat format, Analyzer analyzer)
{
    private const int SlotCount = 1 << 18;
    private const int ArenaSize = 32 << 20;
    private const int SeenBits = 1 << 22;
    private const int HeaderSize = 2 * sizeof(int);

    private readonly Utf8Output scratch = new();
    private readonly Slot[] slots = new Slot[SlotCount];
    private readonly BitArray wasSeen = new(SeenBits);

    // The system gives its pages only as they are first written.
    private readonly byte[] arena = GC.AllocateUninitializedArray<byte>(ArenaSize);
    private int used = HeaderSize;
    private int count;

    public void Write(ReadOnlySpan<char> word, Utf8Output output)
    {
        var key = MemoryMarshal.AsBytes(word);
        var hash = string.GetHashCode(word);

        // Half of all words occur once, and are not worth the room.
        if (!wasSeen[hash & (SeenBits - 1)])
        {
            wasSeen[hash & (SeenBits - 1)] = true;
            format.Write(word, analyzer, output);
            return;
        }

        var index = hash & (SlotCount - 1);
        for (; slots[index].Start != 0; index = (index + 1) & (SlotCount - 1))
        {
            if (slots[index].Hash == hash)
            {
                var entry = arena.AsSpan(slots[index].Start);
                var (keyLength, textLength) = (MemoryMarshal.Read<int>(entry), MemoryMarshal.Read<int>(entry[sizeof(int)..]));
                if (key.SequenceEqual(entry.Slice(HeaderSize, keyLength)))
                {
                    output.Write(entry.Slice(HeaderSize + keyLength, textLength));
                    return;
                }
            }
        }

        scratch.Clear();
        format.Write(word, analyzer, scratch);
        output.Write(scratch.Written);
        Remember(index, hash, key, scratch.Written);
    }

    private void Remember(int index, int hash, ReadOnlySpan<byte> key, ReadOnlySpan<byte> text)
    {
        if (used + HeaderSize + key.Length + text.Length > ArenaSize || count > SlotCount / 2)
        {
            Array.Clear(slots);
            wasSeen.SetAll(false);
            (used, count) = (HeaderSize, 0);
            return;
        }

        var entry = arena.AsSpan(used);
        MemoryMarshal.Write(entry, key.Length);
        MemoryMarshal.Write(entry[sizeof(int)..], text.Length);
        key.CopyTo(entry[HeaderSize..]);
        text.CopyTo(entry[(HeaderSize + key.Length)..]);
        slots[index] = new Slot(hash, used);
        used += HeaderSize + key.Length + text.Length;
        count++;
    }

    private readonly record struct Slot(int Hash, int Start);
}
