using System.Diagnostics.CodeAnalysis;
using Paradigms.Hindi;
using Paradigms.Urdu;

namespace Paradigms.Syntax;

/// <summary>A fragment of Urdu and Hindi syntax over their lexicons: from sentences to trees and back. Immutable and thread-safe.</summary>
public sealed class Fragment
{
    private static readonly ConcreteSyntax[] Syntaxes = [UrduSyntax.Instance, HindiSyntax.Instance];

    private readonly Analyzer analyzer;
    private readonly Lazy<ILookup<string, Lexeme>> byTwin;

    /// <summary>The fragment over the words that this analyser knows, a user's among them. To translate, it must know both languages.</summary>
    public Fragment(Analyzer analyzer)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        this.analyzer = analyzer.WithoutGuesses().WithoutContext();
        byTwin = new(() => analyzer.AllLexemes().Where(lexeme => lexeme.Twin is not null).ToLookup(lexeme => lexeme.Twin!));
    }

    /// <summary>The fragment over the two built-in lexicons.</summary>
    public static Fragment Default { get; } = new(Analyzer.Combine(UrduMorphology.Analyzer, HindiMorphology.Analyzer));

    /// <summary>The most words in a sentence. A longer one is refused.</summary>
    public static int MostWords => 30;

    /// <summary>The most trees that a sentence is given.</summary>
    public static int MostTrees => 20;

    /// <summary>Parses one sentence, or one noun phrase. Its script decides the language.</summary>
    public ParseOutcome Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var words = text.Length > MostWords * Limits.WordLength ? default : WordsOf(text);
        if (words.IsDefault || words.Length > MostWords)
        {
            return new(null, $"the sentence is too long: the limit is {MostWords} words");
        }

        if (SyntaxOf(words) is not { } syntax)
        {
            return new(null, words.IsEmpty ? "there are no words to parse" : $"the text is not in the script of {Known()}");
        }

        var glossary = new Glossary(analyzer, syntax, byTwin);
        var lattice = new Lattice(words, analyzer, glossary);
        if (Diagnosis.StrayWord(lattice, analyzer, syntax.Language) is { } stray)
        {
            return new(syntax.Language, stray);
        }

        try
        {
            var parser = new SentenceParser(lattice, glossary, mostFaults: 0);
            return parser.Parse() is { Count: > 0 } found
                ? new(syntax.Language, [.. found.Select(parse => parse.Tree)], parser.Chart.IsCut && found.Count == MostTrees)
                : new(syntax.Language, Diagnosis.Explain(lattice, glossary, parser.Chart.Reach));
        }
        catch (MissingWordException error)
        {
            return new(syntax.Language, error.Message);
        }
    }

    /// <summary>The words of a sentence or a noun phrase, in <paramref name="language"/> or else in that of the tree's first word.</summary>
    /// <exception cref="ArgumentException">The tree cannot be put into words; <see cref="TryLinearize"/> reports that without throwing.</exception>
    public string Linearize(Tree tree, Language? language = null) =>
        TryLinearize(tree, language, out var text, out var problem) ? text : throw new ArgumentException(problem, nameof(tree));

    /// <summary>The same, with a <paramref name="problem"/> fit to show to a user where a word is unknown, has no twin or cannot stand where it does.</summary>
    public bool TryLinearize(Tree tree, Language? language, [NotNullWhen(true)] out string? text, [NotNullWhen(false)] out string? problem)
    {
        ArgumentNullException.ThrowIfNull(tree);
        try
        {
            var slots = Slots(tree, language);
            problem = slots.Find(slot => slot.Forms.IsEmpty) is { } refused ? $"{refused.Lemma} does not fit: {refused.Reason}" : null;
            text = problem is null ? string.Join(' ', slots.Select(slot => slot.Forms.Form)) : null;
        }
        catch (MissingWordException error)
        {
            (text, problem) = (null, error.Message);
        }

        return text is not null;
    }

    internal List<Slot> Slots(Tree tree, Language? language)
    {
        var syntax = language is null ? SyntaxOf(tree.Leaves.Select(leaf => leaf.Lemma)) : Syntaxes.FirstOrDefault(syntax => syntax.Language == language && analyzer.Languages.Contains(language));
        var glossary = new Glossary(analyzer, syntax ?? throw new MissingWordException($"the fragment has only the words of {Known()}"), byTwin);
        var nouns = new NounGrammar(glossary);
        return tree switch
        {
            S sentence => new ClauseGrammar(glossary, nouns).Linearize(sentence),
            NP phrase => nouns.Direct(phrase),
            _ => throw new MissingWordException($"only a sentence or a noun phrase can be put into words, and {tree.Label} makes neither"),
        };
    }

    private string Known() => string.Join(" or ", Syntaxes.Select(syntax => syntax.Language).Where(analyzer.Languages.Contains).Select(language => language.Name));

    private ConcreteSyntax? SyntaxOf(IEnumerable<string> words) =>
        words.Select(word => analyzer.LanguageOf(word)).SelectMany(language => Syntaxes.Where(syntax => syntax.Language == language)).FirstOrDefault();

    /// <summary>The words one by one, without commas or the punctuation around the sentence.</summary>
    private ImmutableArray<string> WordsOf(string text)
    {
        var tokens = analyzer.AnalyzeText(text).SelectMany(sentence => sentence.Tokens).SelectMany(token => token.Parts.IsEmpty ? [token] : token.Parts).ToList();
        var (first, last) = (tokens.FindIndex(IsWord), tokens.FindLastIndex(IsWord));
        return first < 0 ? [] : [.. tokens[first..(last + 1)].Select(token => token.Text).Where(word => word is not ("," or "،"))];

        static bool IsWord(Token token) => token.Kind != TokenKind.Punctuation;
    }
}
