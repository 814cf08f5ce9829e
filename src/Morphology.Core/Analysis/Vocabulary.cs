using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Morphology;

/// <summary>All that an analyser knows in one language: its own dictionary, loaded on first use, and the user's, latest first.</summary>
internal sealed class Vocabulary(Language language, Lazy<CompiledDictionary> own, ImmutableArray<DictionaryReader> users)
{
    public Language Language => language;

    public DictionaryReader Own => own.Value.Reader;

    public Vocabulary With(CompiledDictionary dictionary) => new(language, own, users.Insert(0, dictionary.Reader));

    public int Lookup(ReadOnlySpan<char> word, Span<Reading> readings)
    {
        Span<char> normal = stackalloc char[word.Length * Orthography.MostExpansion];
        normal = normal[..language.Orthography.Normalize(word, normal)];
        language.Orthography.KeepDoubts(word, normal);
        return LookupNormal(normal, readings);
    }

    /// <summary>The normalised word, with each letter that was in doubt as its likeliest reading spells it.</summary>
    public string Normalize(string word)
    {
        var normal = language.Orthography.Normalize(word);
        var doubtful = WithDoubts(word, normal);
        var listed = doubtful != normal && Listed(doubtful) is [var best, ..]
            ? best.Lexeme.Table[best.Features].Forms.FirstOrDefault(form => form.Length == normal.Length && language.Orthography.Match(doubtful, form) != SpellingMatch.Variant)
            : null;
        return listed is null ? normal : string.Concat(normal.Select((letter, index) => doubtful[index] == letter ? letter : listed[index]));
    }

    /// <summary>The readings that the dictionaries list for a normalised word.</summary>
    public ImmutableArray<Analysis> Listed(ReadOnlySpan<char> normal)
    {
        // Clearing a buffer is much of the cost of a look-up, so the first try is with a small one.
        var few = default(FewReadings);
        Span<Reading> readings = few;
        var count = LookupNormal(normal, readings);
        while (count == readings.Length)
        {
            readings = new Reading[count * 4];
            count = LookupNormal(normal, readings);
        }

        var analyses = count == 0 ? [] : new Analysis[count];
        for (var index = 0; index < analyses.Length; index++)
        {
            analyses[index] = readings[index].ToAnalysis();
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(analyses);
    }

    /// <summary>Whether a listed word needs no rule: it is spelt as listed, with no space, hyphen or vowel mark.</summary>
    public bool IsSettled(ReadOnlySpan<char> word, SpellingMatch match)
    {
        var isSettled = match == SpellingMatch.Exact;
        foreach (var character in word)
        {
            isSettled &= language.Orthography.Owns(character);
        }

        return isSettled;
    }

    /// <summary>Look-up, then the word rules, then the guesser.</summary>
    public ImmutableArray<Analysis> Analyze(string word, bool guess)
    {
        var normal = language.Orthography.Normalize(word);
        var found = Listed(WithDoubts(word, normal));
        if (!found.IsEmpty && IsSettled(word, found[0].Match))
        {
            return found;
        }

        if (found.IsEmpty && normal is [.., not ('.' or '۔'), '.' or '۔'])
        {
            return Abbreviation(normal, guess);
        }

        foreach (var rule in language.WordRules)
        {
            found = rule.Analyze(normal, found, new WordSource(this, guess));
        }

        return !guess ? found.RemoveAll(analysis => analysis.Source == Source.Guess) : found.IsEmpty ? Guesser.Guess(Own, normal) : found;
    }

    /// <summary>The most words in a listed form that ends in this word.</summary>
    public int PhraseLength(string word)
    {
        var (key, most) = (language.Orthography.Fold(word), 1);
        foreach (var dictionary in users.Add(Own))
        {
            most = dictionary.PhraseEnds.TryFind(key, out var found) ? Math.Max(most, found.Shared) : most;
        }

        return most;
    }

    /// <summary>Every lexeme that no later lexicon redefines.</summary>
    public IEnumerable<Lexeme> AllLexemes() => InForce(dictionary => Enumerable.Range(0, dictionary.LexemeCount).Select(dictionary.LexemeAt));

    /// <summary>The lexemes of a lemma: listed ones, else a phrase of listed words, else a guess.</summary>
    public ImmutableArray<Lexeme> Lexemes(string lemma, bool guess)
    {
        var normal = Normalize(lemma);
        if (ListedLexemes(normal) is { IsEmpty: false } listed)
        {
            return listed;
        }

        if (normal.LastIndexOfAny([' ', '-']) is > 0 and var gap && gap < normal.Length - 1)
        {
            var before = ListedLexemes(normal[(normal.LastIndexOfAny([' ', '-'], gap - 1) + 1)..gap]);
            var heads = Lexemes(normal[(gap + 1)..], guess);
            return [.. heads.Where(head => head.Upos.IsOpen()).Select(head => Phrase(normal, gap, before, head)).DistinctBy(phrase => (phrase.Upos, phrase.Entry))];
        }

        return guess ? Guesser.GuessLemma(Own, normal) : [];
    }

    private string WithDoubts(string word, string normal)
    {
        Span<char> doubtful = stackalloc char[normal.Length];
        normal.CopyTo(doubtful);
        return language.Orthography.KeepDoubts(word, doubtful) ? doubtful.ToString() : normal;
    }

    /// <summary>An abbreviation keeps its full stop in its lemma. It is a noun if the lexicon says so, and otherwise part of a name.</summary>
    private ImmutableArray<Analysis> Abbreviation(string normal, bool guess)
    {
        var parts = normal[..^1].Split(normal[^1]);
        var isListed = parts.All(part => language.Abbreviations.Contains(part) || language.Initials.Contains(part));
        var noun = parts.Length > 1 || language.Initials.Contains(parts[0]) ? null : Listed(parts[0]).FirstOrDefault(analysis => analysis.Upos == Upos.Noun);
        var source = isListed || noun is not null ? Source.Rule : Source.Guess;
        return source == Source.Guess && !guess ? [] : [new Analysis(new BuiltLexeme(language, normal, noun?.Upos ?? Upos.ProperNoun, source), noun?.Features ?? default, score: 0)];
    }

    private Lexeme Phrase(string lemma, int gap, ImmutableArray<Lexeme> before, Lexeme head) =>
        lemma[gap] == ' ' && language.Phrase(lemma, before, head) is { } entry
            ? EntryLexeme.Define(language, entry, head.Source == Source.Guess ? Source.Guess : Source.Rule)
            : CompoundRule.Compound(lemma[..(gap + 1)], head, isKnown: true);

    private ImmutableArray<Lexeme> ListedLexemes(string normal)
    {
        var orthography = language.Orthography;
        var key = orthography.Fold(normal);
        var found = InForce(dictionary => dictionary.WithLemmaKey(key))
            .Where(lexeme => orthography.MarksAgree(normal, lexeme.Vowelled ?? lexeme.Lemma))
            .Select(lexeme => (lexeme, match: orthography.Match(normal, lexeme.Lemma)))
            .ToList();
        var best = found.Count == 0 ? default : found.Min(candidate => candidate.match);
        return
        [
            .. found.Where(candidate => candidate.match == best).Select(candidate => candidate.lexeme)
                .OrderByDescending(lexeme => (lexeme.Source == Source.User, lexeme.Upos != Upos.Auxiliary, lexeme.Frequency)),
        ];
    }

    private IEnumerable<Lexeme> InForce(Func<DictionaryReader, IEnumerable<Lexeme>> select) =>
        users.Add(Own).SelectMany((dictionary, rank) => select(dictionary).Where(lexeme => !FormLookup.IsRedefined(lexeme.Lemma, lexeme.Upos, users.AsSpan(0, rank))));

    private int LookupNormal(ReadOnlySpan<char> normal, Span<Reading> readings)
    {
        Span<char> key = stackalloc char[normal.Length];
        var lookup = new FormLookup(normal, key[..language.Orthography.Fold(normal, key)], readings);
        for (var rank = 0; rank < users.Length; rank++)
        {
            lookup.Search(users[rank], users.AsSpan(0, rank));
        }

        lookup.Search(Own, users.AsSpan());
        return lookup.Count;
    }

    [InlineArray(12)]
    private struct FewReadings
    {
        private Reading first;
    }
}
