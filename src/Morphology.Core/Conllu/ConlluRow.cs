namespace Morphology;

/// <summary>A line of CoNLL-U: a word, a range of words or an empty node. Each column is text as the file has it, <c>_</c> where it is unset.</summary>
/// <param name="Id">A word's number from 1, a range such as <c>1-2</c>, or an empty node's number such as <c>1.1</c>.</param>
/// <param name="Form">The word as it was written.</param>
public sealed record ConlluRow(string Id, string Form)
{
    internal const string Unset = "_";

    /// <summary>The dictionary form.</summary>
    public string Lemma { get; init; } = Unset;

    /// <summary>The universal word class.</summary>
    public string Upos { get; init; } = Unset;

    /// <summary>The treebank's own tag.</summary>
    public string Xpos { get; init; } = Unset;

    /// <summary>The features. A treebank may use some that <see cref="Features"/> lacks.</summary>
    public string Feats { get; init; } = Unset;

    /// <summary>The number of the word that this one depends on.</summary>
    public string Head { get; init; } = Unset;

    /// <summary>The relation to the head.</summary>
    public string Deprel { get; init; } = Unset;

    /// <summary>The enhanced dependencies.</summary>
    public string Deps { get; init; } = Unset;

    /// <summary>Any other annotation, such as <c>SpaceAfter=No</c>.</summary>
    public string Misc { get; init; } = Unset;

    /// <summary>Whether this is a word, and not a range or an empty node.</summary>
    public bool IsWord => !Id.AsSpan().ContainsAny('-', '.');

    /// <summary>The ten columns, separated by tabs.</summary>
    public override string ToString() => string.Join('\t', Id, Form, Lemma, Upos, Xpos, Feats, Head, Deprel, Deps, Misc);
}
