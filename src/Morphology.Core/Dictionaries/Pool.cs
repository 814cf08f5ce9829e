using System.Runtime.InteropServices;

namespace Morphology;

/// <summary>Numbers distinct values in the order in which they come.</summary>
internal sealed class Pool<T>
    where T : notnull
{
    private readonly Dictionary<T, int> numbers = [];

    public List<T> Items { get; } = [];

    public int Add(T item)
    {
        if (numbers.TryAdd(item, Items.Count))
        {
            Items.Add(item);
            return Items.Count - 1;
        }

        return numbers[item];
    }
}

/// <summary>Lays runs of values end to end, keeping one copy of equal runs.</summary>
internal sealed class RunPool<T>
    where T : unmanaged
{
    private readonly Dictionary<string, int> starts = new(StringComparer.Ordinal);
    private readonly List<T> items = [];

    /// <summary>Returns where the run starts.</summary>
    public int Add(ReadOnlySpan<T> run)
    {
        var key = System.Text.Encoding.Latin1.GetString(MemoryMarshal.AsBytes(run));
        if (starts.TryAdd(key, items.Count))
        {
            items.AddRange(run);
        }

        return starts[key];
    }

    public byte[] ToBytes() => RecordBytes.Of(items);
}

internal static class RecordBytes
{
    public static T[] Read<T>(ReadOnlySpan<byte> bytes)
        where T : unmanaged => MemoryMarshal.Cast<byte, T>(bytes).ToArray();

    public static byte[] Of<T>(List<T> records)
        where T : unmanaged => MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(records)).ToArray();
}
