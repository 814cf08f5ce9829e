namespace Paradigms.Syntax;

/// <summary>A noun phrase.</summary>
public abstract record NP : Tree;

/// <summary>A pronoun alone: میں.</summary>
public sealed record UsePron(Pron Pronoun) : NP
{
    private protected override ImmutableArray<Tree> Arguments => [Pronoun];
}

/// <summary>A name alone: علی.</summary>
public sealed record UsePN(PN Name) : NP
{
    private protected override ImmutableArray<Tree> Arguments => [Name];
}

/// <summary>A common noun with no demonstrative: کتابیں.</summary>
public sealed record UseCN(CN Noun) : NP
{
    private protected override ImmutableArray<Tree> Arguments => [Noun];
}

/// <summary>A demonstrative and a noun: یہ لڑکا.</summary>
public sealed record UseDem(DemPron Demonstrative, CN Noun) : NP
{
    private protected override ImmutableArray<Tree> Arguments => [Demonstrative, Noun];
}

/// <summary>A demonstrative, a numeral and a noun: یہ دو کتابیں.</summary>
public sealed record UseDemNum(DemPron Demonstrative, Num Numeral, CN Noun) : NP
{
    private protected override ImmutableArray<Tree> Arguments => [Demonstrative, Numeral, Noun];
}

/// <summary>A demonstrative and a name: وہ علی.</summary>
public sealed record UseDemPN(DemPron Demonstrative, PN Name) : NP
{
    private protected override ImmutableArray<Tree> Arguments => [Demonstrative, Name];
}

/// <summary>A noun phrase, a postposition and the noun that heads the whole: اس کو کتابیں, علی کی کتاب.</summary>
public sealed record UseNP(NP Dependent, PostP Postposition, CN Noun) : NP
{
    private protected override ImmutableArray<Tree> Arguments => [Dependent, Postposition, Noun];
}

/// <summary>A common noun with its modifiers.</summary>
public abstract record CN : Tree;

/// <summary>A noun alone.</summary>
public sealed record UseN(N Noun) : CN
{
    private protected override ImmutableArray<Tree> Arguments => [Noun];
}

/// <summary>An adjective before a noun: اچھی کتاب.</summary>
public sealed record UseAdj(A Adjective, CN Noun) : CN
{
    private protected override ImmutableArray<Tree> Arguments => [Adjective, Noun];
}

/// <summary>A numeral before a noun, whose number it decides: دو کتابیں.</summary>
public sealed record UseNum(Num Numeral, CN Noun) : CN
{
    private protected override ImmutableArray<Tree> Arguments => [Numeral, Noun];
}
