using System.Globalization;

namespace Paradigms.Syntax;

/// <summary>Reads a printed tree and checks its types. A leaf takes its category from its place.</summary>
internal sealed class TreeReader(Queue<string> tokens)
{
    /// <summary>Enough for the tree of the longest sentence, and few enough for the stack.</summary>
    private const int MostTokens = 1_000;

    private static readonly Dictionary<string, Func<TreeReader, Tree>> Functions = new()
    {
        [nameof(UsePresS)] = next => new UsePresS(next.Phrase<NP>(), next.Phrase<VP>()),
        [nameof(UsePastS)] = next => new UsePastS(next.Phrase<NP>(), next.Phrase<VP>()),
        [nameof(UseFutS)] = next => new UseFutS(next.Phrase<NP>(), next.Phrase<Pred>()),
        [nameof(UsePerfS)] = next => new UsePerfS(next.Phrase<NP>(), next.Phrase<Pred>()),
        [nameof(UseConjS)] = next => new UseConjS(next.Phrase<S>(), next.Word(new Conj("")), next.Phrase<S>()),
        [nameof(UsePron)] = next => new UsePron(next.Word(new Pron(""))),
        [nameof(UsePN)] = next => new UsePN(next.Word(new PN(""))),
        [nameof(UseCN)] = next => new UseCN(next.Phrase<CN>()),
        [nameof(UseDem)] = next => new UseDem(next.Word(new DemPron("")), next.Phrase<CN>()),
        [nameof(UseDemNum)] = next => new UseDemNum(next.Word(new DemPron("")), next.Word(new Num("")), next.Phrase<CN>()),
        [nameof(UseDemPN)] = next => new UseDemPN(next.Word(new DemPron("")), next.Word(new PN(""))),
        [nameof(UseNP)] = next => new UseNP(next.Phrase<NP>(), next.Word(new PostP("")), next.Phrase<CN>()),
        [nameof(UseN)] = next => new UseN(next.Word(new N(""))),
        [nameof(UseAdj)] = next => new UseAdj(next.Word(new A("")), next.Phrase<CN>()),
        [nameof(UseNum)] = next => new UseNum(next.Word(new Num("")), next.Phrase<CN>()),
        [nameof(UseAux)] = next => new UseAux(next.Word(new Aux(""))),
        [nameof(UseVP)] = next => new UseVP(next.Word(new V("")), next.Word(new Aux(""))),
        [nameof(UseComp)] = next => new UseComp(next.Phrase<Comp>(), next.Word(new Aux(""))),
        [nameof(UseHabitual)] = next => new UseHabitual(next.Phrase<Pred>(), next.Word(new Aux(""))),
        [nameof(UseProgressive)] = next => new UseProgressive(next.Phrase<Pred>(), next.Word(new Aux(""))),
        [nameof(UsePerfect)] = next => new UsePerfect(next.Phrase<Pred>(), next.Word(new Aux(""))),
        [nameof(UseMust)] = next => new UseMust(next.Phrase<Pred>(), next.Word(new Aux(""))),
        [nameof(UseV)] = next => new UseV(next.Word(new V(""))),
        [nameof(UseLink)] = next => new UseLink(next.Phrase<Comp>(), next.Word(new V(""))),
        [nameof(UseObj)] = next => new UseObj(next.Phrase<NP>(), next.Phrase<Pred>()),
        [nameof(UseAdv)] = next => new UseAdv(next.Phrase<NP>(), next.Word(new PostP("")), next.Phrase<Pred>()),
        [nameof(CompA)] = next => new CompA(next.Word(new A(""))),
        [nameof(CompNP)] = next => new CompNP(next.Phrase<NP>()),
        [nameof(CompPP)] = next => new CompPP(next.Phrase<NP>(), next.Word(new PostP(""))),
    };

    private string function = "";

    public static IEnumerable<string> FunctionNames => Functions.Keys;

    public static Tree Read(string text)
    {
        // Copying a tree out of a right-to-left display brings direction marks with it.
        var visible = string.Concat(text.Where(character => char.GetUnicodeCategory(character) != UnicodeCategory.Format));
        var tokens = new Queue<string>(visible.Replace("(", " ( ").Replace(")", " ) ").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (tokens.Count > MostTokens)
        {
            throw new FormatException($"the tree has {tokens.Count} names and brackets, and the limit is {MostTokens}");
        }

        var tree = new TreeReader(tokens).Application();
        return tokens.TryPeek(out var extra) ? throw new FormatException($"{Quote(extra)} follows the end of the tree") : tree;
    }

    private static string Quote(string? token) => token is null ? "the end of the tree" : $"'{(token.Length > Limits.WordLength ? token[..Limits.WordLength] + "…" : token)}'";

    private static Leaf Tagged(Leaf leaf, string tag) => (leaf, tag) switch
    {
        (N noun, "Sg" or "Pl") => noun with { Number = tag == "Pl" ? Number.Plural : Number.Singular },
        (N noun, ['v', >= '1' and <= '9']) => noun with { Variant = tag[1] - '0' },
        (Pron pronoun, "Sg" or "Pl") => pronoun with { Number = tag == "Pl" ? Number.Plural : Number.Singular },
        (Pron pronoun, "Masc" or "Fem") => pronoun with { Gender = tag == "Fem" ? Gender.Feminine : Gender.Masculine },
        (Pron pronoun, "Short") => pronoun with { IsShort = true },
        (_, [>= '1' and <= '9']) => leaf with { Homograph = tag[0] - '0' },
        _ => throw new FormatException($"{Quote(tag)} is not a tag of {Quote(leaf.Lemma)}; {leaf.Label} takes "
            + leaf switch { N => "Sg, Pl, v1 to v9, and ", Pron => "Sg, Pl, Masc, Fem, Short, and ", _ => "only " } + "a homograph's number from 1 to 9"),
    };

    private Tree Application()
    {
        var name = Next();
        if (name == "(")
        {
            return Bracketed();
        }

        if (name is null || !Functions.TryGetValue(name, out var build))
        {
            throw new FormatException($"expected a function, but found {Quote(name)}; the functions are {string.Join(", ", FunctionNames)}");
        }

        var outer = function;
        function = name;
        var tree = build(this);
        function = outer;
        return tree;
    }

    private Tree Bracketed()
    {
        var tree = Application();
        return Next() is not ")" and var found ? throw new FormatException($"expected ')' after the arguments of {tree.Label}, but found {Quote(found)}") : tree;
    }

    private T Phrase<T>()
        where T : Tree
    {
        var found = Next();
        var tree = found == "(" ? Bracketed() : throw new FormatException($"{function} needs its {typeof(T).Name} in brackets, but found {Quote(found)}");
        return tree as T ?? throw new FormatException($"{function} needs {typeof(T).Name} here, but {tree.Label} makes {tree.GetType().BaseType!.Name}");
    }

    private T Word<T>(T blank)
        where T : Leaf
    {
        var found = Next();
        if (found is null or "(" or ")" or ['_', ..])
        {
            throw new FormatException($"{function} needs a word of category {blank.Label}, but found {Quote(found)}");
        }

        // Underscores join the words of a lemma as well as its tags, which alone are ASCII.
        var parts = found.Split('_', StringSplitOptions.RemoveEmptyEntries);
        var words = 1 + parts.Skip(1).TakeWhile(part => !char.IsAscii(part[0])).Count();
        return (T)parts[words..].Aggregate((Leaf)blank with { Lemma = string.Join(' ', parts[..words]) }, Tagged);
    }

    private string? Next() => tokens.TryDequeue(out var token) ? token : null;
}
