using System.Runtime.InteropServices;

namespace Paradigms.Transliteration;

/// <summary>
/// How likely a graphone is after the few before it, with interpolated Kneser-Ney smoothing. A sequence is packed into one
/// number, the latest graphone in the lowest bits. Read-only once built.
/// </summary>
internal sealed class NGramModel
{
    /// <summary>Stands before a word and after it.</summary>
    public const int Boundary = (1 << Bits) - 1;

    /// <summary>The history at the start of a word.</summary>
    public const ulong Start = (1UL << (Bits * (Order - 1))) - 1;

    private const int Order = 5;
    private const int Bits = 9;
    private const float Discount = 0.85f;

    private readonly Dictionary<ulong, Counts> counts = new(1 << 18);

    public NGramModel(IEnumerable<Graphone[]> words)
    {
        foreach (var word in words)
        {
            var history = Start;
            foreach (var graphone in word)
            {
                Count(history, graphone.Number);
                history = After(history, graphone.Number);
            }

            Count(history, Boundary);
        }
    }

    public static ulong After(ulong history, int graphone) => Append(history, graphone) & Start;

    /// <summary>The probability as a power of ten.</summary>
    public float Score(ulong history, int graphone)
    {
        var probability = 1f / Boundary;
        var isSeen = true;
        for (var length = 0; length < Order && counts.GetValueOrDefault(Key(Last(history, length))) is { Total: > 0 } context; length++)
        {
            var count = isSeen ? counts.GetValueOrDefault(Key(Append(Last(history, length), graphone))).Own : 0;
            isSeen = count > 0;
            probability = (Math.Max(count - Discount, 0) + (Discount * context.Followers * probability)) / context.Total;
        }

        return MathF.Log10(probability);
    }

    private static ulong Append(ulong sequence, int graphone) => (sequence << Bits) | (uint)graphone;

    private static ulong Last(ulong history, int length) => history & ((1UL << (Bits * length)) - 1);

    // An odd factor loses nothing, and spreads the sequences over the table.
    private static ulong Key(ulong sequence) => sequence * 0x9E3779B97F4A7C15;

    /// <summary>A shorter sequence is counted once for each longer one that ends in it.</summary>
    private void Count(ulong history, int graphone)
    {
        var isNew = true;
        for (var length = Order - 1; length >= 0 && isNew; length--)
        {
            isNew = CollectionsMarshal.GetValueRefOrAddDefault(counts, Key(Append(Last(history, length), graphone)), out _).Own++ == 0;
            ref var context = ref CollectionsMarshal.GetValueRefOrAddDefault(counts, Key(Last(history, length)), out _);
            context.Total++;
            context.Followers += isNew ? 1 : 0;
        }
    }

    private record struct Counts(int Own, int Total, int Followers);
}
