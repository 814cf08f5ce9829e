namespace Paradigms.Syntax;

/// <summary>A verb phrase that ends in the auxiliary.</summary>
public abstract record VP : Tree;

/// <summary>The auxiliary alone: ہیں.</summary>
public sealed record UseAux(Aux Auxiliary) : VP
{
    private protected override ImmutableArray<Tree> Arguments => [Auxiliary];
}

/// <summary>An infinitive that agrees with the noun phrase before it, and the auxiliary: لینی تھیں.</summary>
public sealed record UseVP(V Verb, Aux Auxiliary) : VP
{
    private protected override ImmutableArray<Tree> Arguments => [Verb, Auxiliary];
}

/// <summary>A complement and the auxiliary: اچھی ہے.</summary>
public sealed record UseComp(Comp Complement, Aux Auxiliary) : VP
{
    private protected override ImmutableArray<Tree> Arguments => [Complement, Auxiliary];
}

/// <summary>The imperfective participle and the auxiliary: آتا ہے.</summary>
public sealed record UseHabitual(Pred Predicate, Aux Auxiliary) : VP
{
    private protected override ImmutableArray<Tree> Arguments => [Predicate, Auxiliary];
}

/// <summary>The progressive: آ رہا ہے.</summary>
public sealed record UseProgressive(Pred Predicate, Aux Auxiliary) : VP
{
    private protected override ImmutableArray<Tree> Arguments => [Predicate, Auxiliary];
}

/// <summary>The perfective participle and the auxiliary: آیا ہے.</summary>
public sealed record UsePerfect(Pred Predicate, Aux Auxiliary) : VP
{
    private protected override ImmutableArray<Tree> Arguments => [Predicate, Auxiliary];
}

/// <summary>Obligation. The subject is dative, and the infinitive agrees with the object: مجھے جانا ہے.</summary>
public sealed record UseMust(Pred Predicate, Aux Auxiliary) : VP
{
    private protected override ImmutableArray<Tree> Arguments => [Predicate, Auxiliary];
}

/// <summary>A verb with what it governs, before it has a tense.</summary>
public abstract record Pred : Tree;

/// <summary>A verb alone.</summary>
public sealed record UseV(V Verb) : Pred
{
    private protected override ImmutableArray<Tree> Arguments => [Verb];
}

/// <summary>A complement and a verb of being or becoming: ڈاکٹر بننا.</summary>
public sealed record UseLink(Comp Complement, V Verb) : Pred
{
    private protected override ImmutableArray<Tree> Arguments => [Complement, Verb];
}

/// <summary>An object with no postposition, or the place that one goes to: کتاب پڑھنا, گھر جانا.</summary>
public sealed record UseObj(NP Argument, Pred Predicate) : Pred
{
    private protected override ImmutableArray<Tree> Arguments => [Argument, Predicate];
}

/// <summary>A phrase with a postposition, which may be a definite object: گھر میں رہنا, علی کو دیکھنا.</summary>
public sealed record UseAdv(NP Argument, PostP Postposition, Pred Predicate) : Pred
{
    private protected override ImmutableArray<Tree> Arguments => [Argument, Postposition, Predicate];
}

/// <summary>What the subject is said to be.</summary>
public abstract record Comp : Tree;

/// <summary>An adjective, which agrees with the subject.</summary>
public sealed record CompA(A Adjective) : Comp
{
    private protected override ImmutableArray<Tree> Arguments => [Adjective];
}

/// <summary>A noun phrase.</summary>
public sealed record CompNP(NP Phrase) : Comp
{
    private protected override ImmutableArray<Tree> Arguments => [Phrase];
}

/// <summary>A phrase with a postposition: میز پر.</summary>
public sealed record CompPP(NP Phrase, PostP Postposition) : Comp
{
    private protected override ImmutableArray<Tree> Arguments => [Phrase, Postposition];
}
