namespace Paradigms.Lucene;

/// <summary>What a <see cref="LemmaFilter"/> puts into the index. Use the same options for indexing and for queries.</summary>
public sealed record LemmaOptions
{
    /// <summary>Whether the word itself stays beside its lemma, so that an exact match ranks first. It does by default.</summary>
    public bool KeepSurface { get; init; } = true;

    /// <summary>Whether every lemma that a known word can have is indexed, and not only the likeliest. It finds more, some of it wrong.</summary>
    public bool AllLemmas { get; init; }

    /// <summary>Words to leave out; a lemma stands for all its forms. There are none by default.</summary>
    public ImmutableArray<string> StopWords { get; init; } = [];

    /// <summary>Words that get no lemma and are never left out, such as the names of products.</summary>
    public ImmutableArray<string> Keywords { get; init; } = [];
}
