namespace Paradigms.Syntax;

/// <summary>The trees of a text, or why it has none. Immutable and thread-safe.</summary>
public sealed class ParseOutcome
{
    internal ParseOutcome(Language language, ImmutableArray<Tree> trees, bool isCut) => (Language, Trees, IsCut) = (language, trees, isCut);

    internal ParseOutcome(Language? language, string problem) => (Language, Trees, Problem) = (language, [], problem);

    /// <summary>The language of the text; null if it is in neither script.</summary>
    public Language? Language { get; }

    /// <summary>The trees, likeliest first: each an <see cref="S"/>, or an <see cref="NP"/> if the text is only that.</summary>
    public ImmutableArray<Tree> Trees { get; }

    /// <summary>Whether there may be more trees than <see cref="Fragment.MostTrees"/> lets through.</summary>
    public bool IsCut { get; }

    /// <summary>What fails to agree, or where the fragment ends, in words fit to show to a user. Null if there are trees.</summary>
    public string? Problem { get; }
}
