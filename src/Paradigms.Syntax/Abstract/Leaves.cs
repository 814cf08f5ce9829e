namespace Paradigms.Syntax;

/// <summary>A word in a tree.</summary>
/// <param name="Lemma">Its dictionary form, in either language.</param>
public abstract record Leaf(string Lemma) : Tree
{
    /// <summary>Which of the lexicon's words with this lemma and category it is, from 1 for the commonest.</summary>
    public int Homograph { get; init; } = 1;

    /// <summary>What is printed after the lemma, such as <c>Pl</c>: the choices that agreement does not make.</summary>
    public ImmutableArray<string> Tags => [.. new[] { Homograph == 1 ? null : $"{Homograph}" }.Concat(Choices).OfType<string>()];

    private protected virtual string?[] Choices => [];

    private protected sealed override ImmutableArray<Tree> Arguments => [];
}

/// <summary>A common noun.</summary>
public sealed record N(string Lemma, Number Number = Number.Singular) : Leaf(Lemma)
{
    /// <summary>Which form it takes where its cell has several, from 1 for the standard one: کتابیں or کتب.</summary>
    public int Variant { get; init; } = 1;

    private protected override string?[] Choices => [Number == Number.Plural ? "Pl" : null, Variant == 1 ? null : $"v{Variant}"];
}

/// <summary>A pronoun that has case forms. Its gender shows only in the words that agree with it.</summary>
public sealed record Pron(string Lemma, Number Number = Number.Singular, Gender Gender = Gender.Masculine) : Leaf(Lemma)
{
    /// <summary>Whether its dative is the short one: مجھے rather than مجھ کو.</summary>
    public bool IsShort { get; init; }

    private protected override string?[] Choices => [Number == Number.Plural ? "Pl" : null, Gender == Gender.Feminine ? "Fem" : null, IsShort ? "Short" : null];
}

/// <summary>A name.</summary>
public sealed record PN(string Lemma) : Leaf(Lemma);

/// <summary>A demonstrative before a noun.</summary>
public sealed record DemPron(string Lemma) : Leaf(Lemma);

/// <summary>A numeral, as a word or in digits.</summary>
public sealed record Num(string Lemma) : Leaf(Lemma);

/// <summary>An adjective.</summary>
public sealed record A(string Lemma) : Leaf(Lemma);

/// <summary>A postposition. A compound one, such as کے ساتھ, is named by its last word.</summary>
public sealed record PostP(string Lemma) : Leaf(Lemma);

/// <summary>A verb.</summary>
public sealed record V(string Lemma) : Leaf(Lemma);

/// <summary>The auxiliary "to be".</summary>
public sealed record Aux(string Lemma) : Leaf(Lemma);

/// <summary>A conjunction.</summary>
public sealed record Conj(string Lemma) : Leaf(Lemma);
