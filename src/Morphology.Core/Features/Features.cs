using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Morphology;

/// <summary>
/// An immutable set of feature values, written as in Universal Dependencies: <c>Case=Acc|Number=Plur</c>.
/// Each value of <see cref="Case"/>, <see cref="Number"/> and the other feature enums converts to one.
/// </summary>
public readonly partial record struct Features
{
    // Threads share it without locks, since an entry is immutable. A prime length spreads the sets evenly.
    private static readonly CachedText?[] Texts = new CachedText[4093];

    private readonly ulong bits;

    private Features(ulong bits) => this.bits = bits;

    /// <summary>The empty set, written <c>_</c>.</summary>
    public static Features None => default;

    /// <summary>Whether the set is empty.</summary>
    public bool IsEmpty => bits == 0;

    /// <summary>The union of several sets or values: <c>Features.Of(Number.Plural, Case.Oblique)</c>.</summary>
    public static Features Of(params ReadOnlySpan<Features> values)
    {
        var union = None;
        foreach (var value in values)
        {
            union |= value;
        }

        return union;
    }

    /// <summary>The union of two sets.</summary>
    public static Features operator |(Features left, Features right) => new(left.bits | right.bits);

    /// <summary>Whether every one of <paramref name="values"/> is in this set.</summary>
    public bool Has(Features values) => (bits & values.bits) == values.bits;

    /// <summary>Whether at least one of <paramref name="values"/> is in this set.</summary>
    public bool HasAny(Features values) => (bits & values.bits) != 0;

    /// <summary>This set without <paramref name="values"/>.</summary>
    public Features Without(Features values) => new(bits & ~values.bits);

    /// <summary>This set with <paramref name="changes"/> in place of its own values for the same features.</summary>
    public Features With(Features changes)
    {
        var kept = bits;
        foreach (var kind in FeatureInventory.All)
        {
            kept &= (changes.bits & kind.Mask) == 0 ? ulong.MaxValue : ~kind.Mask;
        }

        return new(kept | changes.bits);
    }

    /// <summary>Each feature's name with its values, as in <c>("Gender", "Fem,Masc")</c>, in alphabetical order.</summary>
    public IEnumerable<(string Name, string Values)> Pairs()
    {
        var set = bits;
        return KindsIn(set).Select(kind => (kind.Name, kind.ValuesIn(set)));
    }

    /// <summary>Reads a set such as <c>Case=Acc|Number=Plur</c>, in any order and letter case.</summary>
    /// <exception cref="FormatException">A feature or value is unknown; the message lists the valid ones.</exception>
    public static Features Parse(string text) => TryParse(text, out var features, out var problem) ? features : throw new FormatException(problem);

    /// <summary>Reads a set, or says what is wrong with it.</summary>
    public static bool TryParse(string text, out Features features, [NotNullWhen(false)] out string? problem)
    {
        ArgumentNullException.ThrowIfNull(text);
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        (features, problem) = (None, null);
        foreach (var pair in text.Trim() == "_" ? [] : text.Split('|', Tidy))
        {
            var parts = pair.Split('=', 2, StringSplitOptions.TrimEntries);
            var kind = FeatureInventory.All.Find(kind => kind.Name.Equals(parts[0], StringComparison.OrdinalIgnoreCase));
            if (kind is null)
            {
                problem = $"unknown feature '{parts[0]}'; the features are {string.Join(", ", FeatureInventory.All.Select(known => known.Name))}";
                return false;
            }

            foreach (var name in parts.Length == 2 ? parts[1].Split(',', StringSplitOptions.TrimEntries) : [""])
            {
                var value = Array.FindIndex(kind.Values, value => value.Equals(name, StringComparison.OrdinalIgnoreCase));
                if (value < 0)
                {
                    problem = $"{kind.Name} has no value '{name}'; its values are {string.Join(", ", kind.Values)}, as in {kind.Name}={kind.Values[0]}";
                    return false;
                }

                features |= new Features(kind.Bit(value));
            }
        }

        return true;
    }

    /// <summary>The set as CoNLL-U writes it.</summary>
    public override string ToString()
    {
        ref var cached = ref Texts[bits % (ulong)Texts.Length];
        return (cached is { } known && known.Bits == bits ? known : cached = new(bits, Spell(bits))).Text;
    }

    internal Features Intersect(Features other) => new(bits & other.bits);

    /// <summary>How many values only one of the two sets has.</summary>
    internal int DistanceTo(Features other) => BitOperations.PopCount(bits ^ other.bits);

    private static List<FeatureKind> KindsIn(ulong set) => FeatureInventory.All.FindAll(kind => (set & kind.Mask) != 0);

    // Not through Pairs: LINQ over tuples is not precompiled, and would delay the first answer.
    private static string Spell(ulong set) => set == 0 ? "_" : string.Join('|', KindsIn(set).ConvertAll(kind => kind.Name + "=" + kind.ValuesIn(set)));

    private sealed record CachedText(ulong Bits, string Text);
}
