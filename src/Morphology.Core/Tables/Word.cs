namespace Morphology;

/// <summary>How a verb derives from its base verb.</summary>
public enum Causation
{
    /// <summary>It is not a causative.</summary>
    None,
    /// <summary>"To make something happen."</summary>
    Direct,
    /// <summary>"To have someone make it happen."</summary>
    Indirect,
}

/// <summary>A word with all its forms: what a paradigm returns. Each word class is a record derived from this one.</summary>
/// <param name="Lemma">The dictionary form.</param>
/// <param name="Upos">The word class.</param>
public abstract record Word(string Lemma, Upos Upos)
{
    /// <summary>The features that every form has, such as a pronoun's person.</summary>
    public Features Inherent { get; init; }

    /// <summary>The causative of that degree, if the word has one; the word itself for <see cref="Causation.None"/>.</summary>
    public virtual Word? Causative(Causation degree) => degree == Causation.None ? this : null;

    /// <summary>The word's own forms as a flat table.</summary>
    public InflectionTable ToTable() => new(Lemma, Upos, Rows().Select(row => row with { Features = row.Features | Inherent }));

    /// <summary>The cells, in the order of a grammar book.</summary>
    protected abstract IEnumerable<TableRow> Rows();

    /// <summary>The word and its causatives.</summary>
    internal IEnumerable<(Causation Degree, Word Word)> Family()
    {
        for (var degree = Causation.None; degree <= Causation.Indirect; degree++)
        {
            if (Causative(degree) is { } member)
            {
                yield return (degree, member);
            }
        }
    }
}

/// <summary>A word whose few forms are simply listed.</summary>
/// <param name="Lemma">The dictionary form.</param>
/// <param name="Upos">The word class.</param>
/// <param name="Listed">The cells.</param>
public sealed record ListedWord(string Lemma, Upos Upos, ImmutableArray<TableRow> Listed) : Word(Lemma, Upos)
{
    /// <summary>A word with one form.</summary>
    public static ListedWord Invariant(string lemma, Upos upos) => new(lemma, upos, [new(Features.None, lemma)]);

    /// <summary>Whether the two words have the same cells.</summary>
    public bool Equals(ListedWord? other) => base.Equals(other) && Listed.SequenceEqual(other.Listed);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <inheritdoc/>
    protected override IEnumerable<TableRow> Rows() => Listed;
}
