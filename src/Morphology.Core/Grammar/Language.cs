using System.Diagnostics.CodeAnalysis;

namespace Morphology;

/// <summary>One language in one script: all that the engine needs to know about it. Immutable and thread-safe.</summary>
public sealed class Language
{
    private readonly Lazy<ImmutableArray<Paradigm>> paradigms;

    /// <summary>Describes a language.</summary>
    /// <param name="tag">Its BCP 47 tag.</param>
    /// <param name="name">Its English name.</param>
    /// <param name="orthography">Its script.</param>
    /// <param name="paradigms">Lists its paradigms. It is called on first need, since look-up does without them.</param>
    public Language(string tag, string name, Orthography orthography, Func<IEnumerable<Paradigm>> paradigms)
    {
        (Tag, Name, Orthography) = (tag, name, orthography);
        this.paradigms = new(() => [.. paradigms()]);
    }

    /// <summary>The BCP 47 tag.</summary>
    public string Tag { get; }

    /// <summary>The English name.</summary>
    public string Name { get; }

    /// <summary>The script and its spelling habits.</summary>
    public Orthography Orthography { get; }

    /// <summary>Every paradigm.</summary>
    public ImmutableArray<Paradigm> Paradigms => paradigms.Value;

    /// <summary>Goes up whenever keys or tables change. A dictionary saved under another revision is rebuilt from its entries as it opens.</summary>
    public int Revision { get; init; } = 1;

    /// <summary>The rules that build words from known words, in the order in which they are tried.</summary>
    public ImmutableArray<WordRule> WordRules { get; init; } = [];

    /// <summary>The rules that rank a word's readings by its neighbours; at most 64.</summary>
    public ImmutableArray<ContextRule> ContextRules
    {
        get;
        init => field = value.Length <= ContextRanker.MostRules ? value : throw new ArgumentException($"A language may have at most {ContextRanker.MostRules} context rules.");
    } = [];

    /// <summary>Words after which a full stop does not end the sentence.</summary>
    public ImmutableArray<string> Abbreviations { get; init; } = [];

    /// <summary>Names of letters. A full stop between two of them does not end the sentence.</summary>
    public ImmutableArray<string> Initials { get; init; } = [];

    /// <summary>Gives a word's cells that are formed with auxiliaries.</summary>
    public Func<Word, IEnumerable<TableRow>> CompoundTenses { get; init; } = _ => [];

    /// <summary>Makes an entry for an unlisted lemma of several words, from the lemma and the lexemes of its last two words.</summary>
    public Func<string, ImmutableArray<Lexeme>, Lexeme, LexiconEntry?> Phrase { get; init; } = (_, _, _) => null;

    /// <summary>Whether a word stays apart from the phrase that it could end, given its own readings and those of the next word.</summary>
    public Func<ImmutableArray<Analysis>, ImmutableArray<Analysis>, bool> LeansForward { get; init; } = (_, _) => false;

    /// <summary>Finds a paradigm by its name or an alias, in any letter case, or says which names there are.</summary>
    public bool TryFindParadigm(string name, [NotNullWhen(true)] out Paradigm? paradigm, [NotNullWhen(false)] out string? problem)
    {
        paradigm = Paradigms.FirstOrDefault(candidate => candidate.Name == name)
            ?? Paradigms.FirstOrDefault(candidate => candidate.Aliases.Add(candidate.Name).Contains(name, StringComparer.OrdinalIgnoreCase));
        problem = paradigm is null ? $"unknown paradigm '{name}'; {Suggestions.Offer(name, Paradigms.Select(known => known.Name), $"{Name} has")}" : null;
        return paradigm is not null;
    }

    /// <summary>Applies the entry's paradigm, with no lexicon.</summary>
    /// <exception cref="ArgumentException">The paradigm is unknown or the entry does not fit it.</exception>
    public Word Inflect(LexiconEntry entry) => ParadigmOf(entry).Inflect(entry);

    /// <summary>The lexeme that an entry describes. Its causatives are in <see cref="Lexeme.Causatives"/>.</summary>
    /// <exception cref="ArgumentException">The paradigm is unknown or the entry does not fit it.</exception>
    public Lexeme Define(LexiconEntry entry) => EntryLexeme.Define(this, Tidy(entry), Source.User);

    /// <summary>The language's name.</summary>
    public override string ToString() => Name;

    /// <summary>The entry in standard encoding, under its paradigm's own name.</summary>
    internal LexiconEntry Tidy(LexiconEntry entry) => entry with
    {
        Paradigm = ParadigmOf(entry).Name,
        Lemma = string.Join(' ', Orthography.Normalize(entry.Lemma).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)),
        Forms = entry.Forms.Map(Orthography.Normalize),
        Vowelled = entry.Vowelled is null ? null : Orthography.Normalize(entry.Vowelled),
    };

    internal Paradigm ParadigmOf(LexiconEntry entry)
    {
        ArgumentNullException.ThrowIfNull(entry);
        return TryFindParadigm(entry.Paradigm, out var paradigm, out var problem) ? paradigm : throw new ArgumentException(problem);
    }

    /// <summary>The index of the language whose script the word is in, or -1.</summary>
    internal static int IndexFor(ReadOnlySpan<Language> languages, ReadOnlySpan<char> word)
    {
        foreach (var character in word)
        {
            for (var index = 0; index < languages.Length; index++)
            {
                if (languages[index].Orthography.Owns(character))
                {
                    return index;
                }
            }
        }

        return -1;
    }
}
