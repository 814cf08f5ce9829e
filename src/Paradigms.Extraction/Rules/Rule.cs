namespace Paradigms.Extraction;

/// <summary>A condition's value for a word in a paradigm: a count, or 1 for true. Zero is false.</summary>
internal delegate double Condition(Trial trial);

/// <summary>A condition with the weight that it adds to a candidate's score.</summary>
/// <param name="Weight">What each doubling of the condition's value adds.</param>
/// <param name="Condition">The condition.</param>
/// <param name="Text">The condition as it was written.</param>
/// <param name="Line">The line that it stands on, from 1.</param>
internal sealed record Clue(double Weight, Condition Condition, string Text, int Line);

/// <summary>When to try a paradigm, and how to score the result.</summary>
internal sealed record Rule(Paradigm Paradigm, Gender? Gender, Condition Condition, List<Clue> Clues)
{
    public string Name => Gender is { } gender ? $"{Paradigm.Name} {(gender == Morphology.Gender.Masculine ? 'm' : 'f')}" : Paradigm.Name;

    /// <summary>The gender of its words, whether the rule or the paradigm gives it.</summary>
    public Gender? WordGender => Gender ?? Paradigm.Gender;
}

/// <summary>Named sets of neighbouring words, as dictionary keys. Each has a number, under which words count their neighbours.</summary>
internal sealed class NeighbourSets
{
    /// <summary>The set of all words.</summary>
    public const int Anything = 0;

    /// <summary>The set of words that are in no named set: mostly nouns.</summary>
    public const int Others = 1;

    private static readonly int[] Unnamed = [Anything, Others];

    private readonly Dictionary<string, int[]> setsOfKey = new(StringComparer.Ordinal);

    public List<string> Names { get; } = ["anything", "others"];

    public void Add(string name, IEnumerable<string> keys)
    {
        if (!Names.Contains(name))
        {
            Names.Add(name);
        }

        foreach (var key in keys)
        {
            setsOfKey[key] = [.. setsOfKey.GetValueOrDefault(key, [Anything]).Union([Names.IndexOf(name)])];
        }
    }

    public ReadOnlySpan<int> SetsOf(string key) => setsOfKey.GetValueOrDefault(key, Unnamed);
}
