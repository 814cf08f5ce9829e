namespace Paradigms.Syntax;

/// <summary>What a verb governs. The lexicons do not say, so each language lists its common verbs.</summary>
internal enum Valency
{
    /// <summary>It is taken to be transitive where it has an object.</summary>
    Unlisted,
    Transitive,
    Intransitive,

    /// <summary>Intransitive, but a place may stand before it with no postposition.</summary>
    Motion,

    /// <summary>Intransitive, and it may have a complement.</summary>
    Linking,

    /// <summary>It may have an object, yet its subject is never ergative.</summary>
    NeverErgative,
}

/// <summary>All that one language adds to the shared grammar: its grammatical words, and the classes that its lexicon does not record.</summary>
internal sealed class ConcreteSyntax
{
    public required Language Language { get; init; }

    public required string Ergative { get; init; }

    public required string Dative { get; init; }

    public required string Genitive { get; init; }

    /// <summary>The other postpositions that follow the oblique directly.</summary>
    public required WordList Simple { get; init; }

    /// <summary>The postpositions that follow the masculine genitive.</summary>
    public required WordList AfterKe { get; init; }

    /// <summary>The postpositions that follow the feminine genitive.</summary>
    public required WordList AfterKi { get; init; }

    /// <summary>The verb whose perfective marks the progressive.</summary>
    public required string Stay { get; init; }

    /// <summary>The numerals whose noun is singular.</summary>
    public required WordList SingularNumerals { get; init; }

    /// <summary>The nouns and names that need no postposition before a verb of motion.</summary>
    public required WordList Places { get; init; }

    public required (Valency Valency, WordList Verbs)[] Valencies { get; init; }

    /// <summary>Inflects a twin that this language's lexicon lacks, after the word that it translates.</summary>
    public required Func<string, Word, Word?> Borrow { get; init; }

    /// <summary>Whether a word as it was typed can have these features, where the lexicon cannot tell.</summary>
    public Func<string, Features, bool> Admits { get; init; } = (_, _) => true;

    public IEnumerable<string> CaseMarkers => [Ergative, Dative, .. Simple];

    public Valency ValencyOf(string verb) => Array.Find(Valencies, listed => listed.Verbs.Contains(verb)).Valency;

    public bool IsPostposition(string lemma) => lemma == Genitive || CaseMarkers.Contains(lemma) || IsCompound(lemma);

    public bool IsCompound(string postposition) => AfterKe.Contains(postposition) || AfterKi.Contains(postposition);
}

/// <summary>A set of lemmas, written with spaces between them.</summary>
internal sealed class WordList(string words) : HashSet<string>(words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
{
    public static implicit operator WordList(string words) => new(words);
}
