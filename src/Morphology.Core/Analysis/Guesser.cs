using System.Runtime.InteropServices;

namespace Morphology;

/// <summary>Reads an unknown word as the lexicon's words with the same suffix are read. <see cref="GuessTrainer"/> builds the model.</summary>
internal static class Guesser
{
    private const int ShortestStem = 2;

    /// <summary>The guesses for a normalised word, best first.</summary>
    public static ImmutableArray<Analysis> Guess(DictionaryReader dictionary, string normal)
    {
        var word = dictionary.Language.Orthography.WithoutVowelMarks(normal);
        var records = Records(dictionary, word);
        var guesses = new Analysis[records.Length];
        GuessedLexeme? lexeme = null;
        for (var index = 0; index < records.Length; index++)
        {
            var (record, ending) = (records[index], dictionary.Endings[records[index].Ending]);
            var stem = word.AsSpan(0, word.Length - ending.Suffix.Length);
            var tail = dictionary.Letters(ending.LemmaTail);
            if (lexeme is null || lexeme.Class != record.Class || lexeme.Lemma.Length != stem.Length + tail.Length || !lexeme.Lemma.AsSpan().EndsWith(tail))
            {
                lexeme = new GuessedLexeme(dictionary, stem.Length == word.Length && tail.IsEmpty ? word : string.Concat(stem, tail), record.Class);
            }

            guesses[index] = new Analysis(lexeme, dictionary.FeatureSet(ending.Features), record.Score);
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(guesses);
    }

    /// <summary>The lexemes that a normalised word is likely to be the lemma of: a verb if it can be one, and the likeliest of any class.</summary>
    public static ImmutableArray<Lexeme> GuessLemma(DictionaryReader dictionary, string normal)
    {
        var word = dictionary.Language.Orthography.WithoutVowelMarks(normal);
        return [.. new[] { AsVerb(dictionary.Language, word), Likeliest(dictionary, word) }.OfType<Lexeme>().DistinctBy(lexeme => lexeme.Upos)];
    }

    private static EntryLexeme? AsVerb(Language language, string word)
    {
        try
        {
            return language.Paradigms.FirstOrDefault(paradigm => paradigm is { Upos: Upos.Verb, IsProductive: true }) is { } verb
                ? EntryLexeme.Define(language, new LexiconEntry(word, verb.Name), Source.Guess)
                : null;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>A lexeme that inflects is preferred, since a table was asked for.</summary>
    private static Lexeme? Likeliest(DictionaryReader dictionary, string word)
    {
        Lexeme? fallback = null;
        for (var start = 0; start < word.Length; start++)
        {
            foreach (var record in Records(dictionary, word, start))
            {
                var ending = dictionary.Endings[record.Ending];
                if (ending.Suffix.Length + ending.LemmaTail.Length == 0)
                {
                    var lexeme = new GuessedLexeme(dictionary, word, record.Class);
                    fallback ??= lexeme;
                    if (lexeme.Table[Features.None].Forms.Length > 1)
                    {
                        return lexeme;
                    }
                }
            }
        }

        return fallback;
    }

    private static ReadOnlySpan<GuessRecord> Records(DictionaryReader dictionary, string word, int start = 0)
    {
        var stem = Math.Max(start, Math.Min(ShortestStem, word.Length - 1));
        var first = stem < 1 ? Trie.NotFinal : dictionary.Suffixes.FindLongestSuffix(word.AsSpan(stem));
        if (first == Trie.NotFinal)
        {
            return [];
        }

        var records = dictionary.Guesses.AsSpan(first);
        var last = 0;
        while (records[last].Marks != ReadingMarks.Last)
        {
            last++;
        }

        return records[..(last + 1)];
    }
}
