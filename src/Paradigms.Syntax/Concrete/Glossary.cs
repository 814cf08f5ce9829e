namespace Paradigms.Syntax;

/// <summary>A leaf's word in one language.</summary>
internal sealed record Term(Word Word, bool IsCausative = false);

/// <summary>A tree cannot be put into words. The message is fit to show to a user.</summary>
internal sealed class MissingWordException(string message) : Exception(message);

/// <summary>Finds the words of leaves in one language, through their twins if they are in the other. It serves one call, on one thread.</summary>
internal sealed class Glossary(Analyzer analyzer, ConcreteSyntax syntax, Lazy<ILookup<string, Lexeme>> byTwin)
{
    private readonly Dictionary<Leaf, Term> terms = [];

    public ConcreteSyntax Syntax => syntax;

    public Term this[Leaf leaf] => terms.TryGetValue(leaf, out var term) ? term : terms[leaf] = Find(leaf);

    public static bool IsDigits(string text) => text.Length > 0 && text.All(char.IsDigit);

    /// <summary>The lexeme as a leaf with no tags, if the fragment has a category for it.</summary>
    public static Leaf? Categorize(Lexeme lexeme) => lexeme.Source is not (Source.Lexicon or Source.User) ? null : (lexeme.Upos, lexeme.Word) switch
    {
        (Upos.Noun, Noun) => new N(lexeme.Lemma),
        (Upos.ProperNoun, Noun) => new PN(lexeme.Lemma),
        (Upos.Pronoun, Pronoun) => new Pron(lexeme.Lemma),
        (Upos.Determiner, Pronoun) => new DemPron(lexeme.Lemma),
        (Upos.Adjective, Adjective) => new A(lexeme.Lemma),
        (Upos.Verb, Verb) => new V(lexeme.Lemma),
        (Upos.Auxiliary, Copula) => new Aux(lexeme.Lemma),
        (Upos.Numeral, _) => new Num(lexeme.Lemma),
        (Upos.Adposition, _) => new PostP(lexeme.Lemma),
        (Upos.CoordinatingConjunction or Upos.SubordinatingConjunction, _) => new Conj(lexeme.Lemma),
        _ => null,
    };

    public bool IsNative(Leaf leaf) => analyzer.LanguageOf(leaf.Lemma) == syntax.Language;

    /// <summary>The leaf that names this lexeme among its homographs.</summary>
    public Leaf? LeafOf(Lexeme lexeme) => Categorize(lexeme) is { } leaf
        ? leaf with { Homograph = 1 + Math.Max(0, Homographs(leaf.Lemma, leaf).FindIndex(other => Identity(other) == Identity(lexeme))) }
        : null;

    // A verb may be listed in several families of causatives and still be one verb.
    private static (Word?, string?) Identity(Lexeme lexeme) => (lexeme.Word is Noun or Adjective ? lexeme.Word : null, lexeme.Twin);

    private static Term TermOf(Lexeme lexeme) => new(lexeme.Word, lexeme.Causation != Causation.None);

    private static bool Fits(Lexeme lexeme, Leaf leaf) => Categorize(lexeme)?.Label == leaf.Label;

    private List<Lexeme> Homographs(string lemma, Leaf leaf) => [.. analyzer.Lexemes(lemma).Where(lexeme => Fits(lexeme, leaf)).DistinctBy(Identity)];

    private Term Find(Leaf leaf)
    {
        if (leaf is Num && IsDigits(leaf.Lemma))
        {
            return new(ListedWord.Invariant(leaf.Lemma, Upos.Numeral));
        }

        var homographs = Homographs(leaf.Lemma, leaf);
        var lexeme = homographs.ElementAtOrDefault(leaf.Homograph - 1) ?? throw new MissingWordException(
            analyzer.LanguageOf(leaf.Lemma) is not { } language ? $"{leaf.Lemma} is not in Urdu or Hindi script"
            : homographs.Count > 0 ? $"the {language.Name} lexicon has no homograph {leaf.Homograph} of {leaf.Lemma}, only {homographs.Count}"
            : $"the {language.Name} lexicon has no lemma {leaf.Lemma} of category {leaf.Label}");
        return lexeme.Language == syntax.Language ? TermOf(lexeme) : Translate(lexeme, leaf);
    }

    /// <summary>Either lexicon may record a pair of twins. A pair that both record is the surest.</summary>
    private Term Translate(Lexeme source, Leaf leaf)
    {
        List<Lexeme> named = source.Twin is null ? [] : Homographs(source.Twin, leaf);
        var twin = (named.Count > 0 ? named : byTwin.Value[source.Lemma].Where(lexeme => Fits(lexeme, leaf)))
            .Where(lexeme => lexeme.Language == syntax.Language)
            .OrderByDescending(lexeme => (lexeme.Twin == source.Lemma, (lexeme.Word as Noun)?.Gender == (source.Word as Noun)?.Gender, lexeme.Frequency))
            .FirstOrDefault();
        return twin is not null ? TermOf(twin)
            : source.Twin is null ? throw new MissingWordException($"{source.Lemma} has no twin in {syntax.Language.Name}; give it one in the twin column of a lexicon file")
            : Borrow(source.Twin, source.Word) is { } word ? TermOf(source) with { Word = word }
            : throw new MissingWordException($"the twin of {source.Lemma} is {source.Twin}, but the {syntax.Language.Name} lexicon has no such word of category {leaf.Label}");
    }

    private Word? Borrow(string twin, Word model)
    {
        try
        {
            return model is ListedWord ? ListedWord.Invariant(twin, model.Upos) : syntax.Borrow(twin, model);
        }
        catch (ArgumentException)
        {
            // No paradigm fits the twin's ending.
            return null;
        }
    }
}
