namespace Morphology;

/// <summary>One reading of a word. Immutable and thread-safe.</summary>
public sealed record Analysis
{
    internal Analysis(Lexeme lexeme, Features features, float score, SpellingMatch match = SpellingMatch.Exact) =>
        (Lexeme, Features, Score, Match, Source) = (lexeme, features, score, match, lexeme.Source);

    /// <summary>The lemma with its entry and table.</summary>
    public Lexeme Lexeme { get; private init; }

    /// <summary>The dictionary form.</summary>
    public string Lemma => Lexeme.Lemma;

    /// <summary>The word class.</summary>
    public Upos Upos => Lexeme.Upos;

    /// <summary>The cell that the word stands in.</summary>
    public Features Features { get; private init; }

    /// <summary>Where the reading comes from.</summary>
    public Source Source { get; private init; }

    /// <summary>How closely the word follows the lexicon's spelling.</summary>
    public SpellingMatch Match { get; private init; }

    /// <summary>How likely the reading is out of context, as a power of ten. Only the differences between one word's readings mean anything.</summary>
    public float Score { get; }

    /// <summary>The same word in another cell: <c>Reinflect(Number.Singular)</c>. Empty if it has no such form.</summary>
    public Cell Reinflect(params ReadOnlySpan<Features> changes)
    {
        var wanted = Features.Of(changes);
        return Lexeme.Synthesize(Features.With(wanted), (table, plain) => table.Nearest(Features, wanted.Intersect(plain)));
    }

    /// <summary>For word rules: this reading with more features, marked as built by rule unless it is a guess.</summary>
    public Analysis Extend(Features added) => this with { Features = Features.With(added), Source = Source == Source.Guess ? Source.Guess : Source.Rule };

    /// <summary>For word rules: this reading, for a word that is a slip for its form.</summary>
    public Analysis AsMisspelt() => Extend(Features.None) with { Match = SpellingMatch.Variant };

    /// <summary>The lemma, the word class and the features.</summary>
    public override string ToString() => $"{Lemma} {Upos.ToTag()} {Features}";

    /// <summary>This reading as the head of a longer word.</summary>
    internal Analysis AsHeadOf(Lexeme compound) => this with { Lexeme = compound, Source = compound.Source };
}
