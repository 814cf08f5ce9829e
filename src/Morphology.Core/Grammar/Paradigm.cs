namespace Morphology;

/// <summary>A paradigm function under the name that lexicon files call it by. Immutable and thread-safe.</summary>
/// <param name="name">The name in lexicon files.</param>
/// <param name="upos">The class of its words.</param>
/// <param name="description">The words that it is for.</param>
/// <param name="build">The function. It throws <see cref="ArgumentException"/> for an entry that does not fit.</param>
public sealed class Paradigm(string name, Upos upos, string description, Func<LexiconEntry, Word> build)
{
    /// <summary>The name in lexicon files.</summary>
    public string Name => name;

    /// <summary>The class of its words.</summary>
    public Upos Upos => upos;

    /// <summary>The words that it is for.</summary>
    public string Description => description;

    /// <summary>Other names that are accepted.</summary>
    public ImmutableArray<string> Aliases { get; init; } = [];

    /// <summary>Entries that show the paradigm, the model word first.</summary>
    public ImmutableArray<LexiconEntry> Models { get; init; } = [];

    /// <summary>The names of the principal parts that an entry may give.</summary>
    public ImmutableArray<string> Parts { get; init; } = [];

    /// <summary>The gender of all its words, where the paradigm decides it.</summary>
    public Gender? Gender { get; init; }

    /// <summary>Whether an entry must give a gender.</summary>
    public bool NeedsGender { get; init; }

    /// <summary>Whether new words follow it, so that the guesser and the extractor should try it.</summary>
    public bool IsProductive { get; init; }

    /// <summary>Applies the paradigm.</summary>
    /// <exception cref="ArgumentException">The entry does not fit; the message says why.</exception>
    public Word Inflect(LexiconEntry entry)
    {
        ArgumentNullException.ThrowIfNull(entry);
        if (NeedsGender && entry.Gender is null)
        {
            throw new ArgumentException($"{Name} needs a gender, m or f");
        }

        if (Gender is { } own && entry.Gender is { } given && own != given)
        {
            throw new ArgumentException($"{Name} is for {own.ToString().ToLowerInvariant()} words; change the gender or the paradigm");
        }

        if (entry.Forms.Names.FirstOrDefault(part => !Parts.Contains(part)) is { } unknown)
        {
            throw new ArgumentException($"{Name} takes no form called '{unknown}'; it takes {(Parts.IsEmpty ? "none" : string.Join(", ", Parts))}");
        }

        var word = build(entry);
        return entry.Features.IsEmpty ? word : word with { Inherent = word.Inherent | entry.Features };
    }

    /// <summary>The paradigm's name.</summary>
    public override string ToString() => Name;
}
