using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Paradigms.Transliteration;

/// <summary>Goes between one language's lexemes and their ParGram stems. Thread-safe.</summary>
internal sealed class ParGramStems
{
    /// <summary>What a romanised verb's lemma has and its ParGram stem has not.</summary>
    private const string InfinitiveEnding = "nA";

    private readonly Analyzer analyzer;
    private readonly Transliterator toRoman;
    private readonly Transliterator fromRoman;
    private readonly ConditionalWeakTable<Lexeme, string> stems = [];
    private readonly ConcurrentDictionary<Upos, ILookup<string, Lexeme>> listed = [];

    public ParGramStems(Language language, Analyzer analyzer)
    {
        var script = language.Tag == "ur" ? Scheme.Urdu : Scheme.Hindi;
        (Language, this.analyzer) = (language, analyzer);
        (toRoman, fromRoman) = (Transliterator.Between(script, Scheme.Glassman), Transliterator.Between(Scheme.Glassman, script));
    }

    public Language Language { get; }

    public string Of(Lexeme lexeme) => stems.GetOrAdd(lexeme, Romanize);

    /// <summary>Glassman merges letters, so the lexemes of a stem are found by romanising the whole word class, once.</summary>
    public IEnumerable<Lexeme> Lexemes(string stem, Upos upos)
    {
        if (stem.Length > Limits.WordLength || !stem.Any(char.IsAsciiLetter) || upos is Upos.Other or Upos.Symbol)
        {
            return Spelt(stem, upos);
        }

        var known = listed.GetOrAdd(upos, _ => analyzer.AllLexemes().Where(lexeme => lexeme.Language == Language && lexeme.Upos == upos).ToLookup(Romanize))[stem];
        return known.Any() ? known : Spelt(fromRoman.Transliterate(IsVerb(upos) ? stem + InfinitiveEnding : stem).Text, upos);
    }

    private static bool IsVerb(Upos upos) => upos is Upos.Verb or Upos.Auxiliary;

    private string Romanize(Lexeme lexeme) =>
        toRoman.TransliterateLemma(lexeme) is var lemma && IsVerb(lexeme.Upos) && lemma.Length > InfinitiveEnding.Length && lemma.EndsWith(InfinitiveEnding, StringComparison.Ordinal)
            ? lemma[..^InfinitiveEnding.Length]
            : lemma;

    /// <summary>The lexemes whose lemma or root is this word.</summary>
    private IEnumerable<Lexeme> Spelt(string word, Upos upos)
    {
        var lemma = Language.Orthography.Fold(word);
        return analyzer.Analyze(word)
            .Where(analysis => analysis.Features.Has(VerbForm.Root) || Language.Orthography.Fold(analysis.Lemma) == lemma)
            .Select(analysis => analysis.Lexeme)
            .Concat(analyzer.Lexemes(word))
            .Where(lexeme => lexeme.Upos == upos)
            .Distinct();
    }
}
