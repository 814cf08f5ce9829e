namespace Paradigms.Syntax;

/// <summary>A sentence.</summary>
public abstract record S : Tree;

/// <summary>A sentence with its auxiliary in the present: لڑکا آتا ہے.</summary>
public sealed record UsePresS(NP Subject, VP Phrase) : S
{
    private protected override ImmutableArray<Tree> Arguments => [Subject, Phrase];
}

/// <summary>A sentence with its auxiliary in the past: لڑکا آتا تھا.</summary>
public sealed record UsePastS(NP Subject, VP Phrase) : S
{
    private protected override ImmutableArray<Tree> Arguments => [Subject, Phrase];
}

/// <summary>A sentence in the future: لڑکا آئے گا.</summary>
public sealed record UseFutS(NP Subject, Pred Predicate) : S
{
    private protected override ImmutableArray<Tree> Arguments => [Subject, Predicate];
}

/// <summary>A sentence in the simple perfective: لڑکا آیا, لڑکے نے کتاب پڑھی.</summary>
public sealed record UsePerfS(NP Subject, Pred Predicate) : S
{
    private protected override ImmutableArray<Tree> Arguments => [Subject, Predicate];
}

/// <summary>Two sentences joined by a conjunction.</summary>
public sealed record UseConjS(S First, Conj Conjunction, S Second) : S
{
    private protected override ImmutableArray<Tree> Arguments => [First, Conjunction, Second];
}
