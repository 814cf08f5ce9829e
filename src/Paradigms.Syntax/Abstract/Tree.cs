namespace Paradigms.Syntax;

/// <summary>An abstract syntax tree, the same for Urdu and Hindi but for its lemmas. Immutable and thread-safe; equal by value.</summary>
public abstract record Tree
{
    /// <summary>The function's name, such as <c>UsePresS</c>; at a <see cref="Leaf"/>, the category's, such as <c>N</c>.</summary>
    public string Label => GetType().Name;

    /// <summary>The function's arguments, in the order in which they are spoken. A <see cref="Leaf"/> has none.</summary>
    public ImmutableArray<Tree> Children => Arguments;

    internal IEnumerable<Leaf> Leaves => this is Leaf leaf ? [leaf] : Arguments.SelectMany(child => child.Leaves);

    // Not public, so that no other assembly can add a function that the concrete syntaxes lack.
    private protected abstract ImmutableArray<Tree> Arguments { get; }

    /// <summary>Reads a tree as <see cref="ToString"/> prints it.</summary>
    /// <exception cref="FormatException">It is not a well-typed tree. The message is fit to show to a user.</exception>
    public static Tree Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return TreeReader.Read(text);
    }

    /// <summary>The tree on one line, in the notation of Grammatical Framework.</summary>
    public sealed override string ToString() => Print(leaf => string.Join('_', [.. leaf.Lemma.Split(' '), .. leaf.Tags]));

    internal string Print(Func<Leaf, string> print) => this is Leaf leaf
        ? print(leaf)
        : string.Join(' ', [Label, .. Arguments.Select(child => child is Leaf ? child.Print(print) : $"({child.Print(print)})")]);
}
