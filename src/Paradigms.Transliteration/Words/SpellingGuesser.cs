namespace Paradigms.Transliteration;

/// <summary>Spells a word that has no twin: the character model proposes, and the other script's lexicon favours what it knows.</summary>
internal sealed class SpellingGuesser(Direction direction, TwinFinder twins)
{
    // The weights are powers of ten, like the model's scores and the analyser's.
    private const float KnownBonus = 1.5f;
    private const float FrequencyWeight = 0.5f;

    private const int ShortestStem = 3;
    private const int LongestEnding = 5;

    /// <summary>Spellings, best first; none if a letter has no sound. The readings may themselves be guesses.</summary>
    public List<string> Guess(string word, IReadOnlyList<Analysis> readings)
    {
        var known = readings is [{ Source: not Source.Guess } best, ..] ? best.Lexeme : null;
        var ranked = direction.Spell(WithListedMarks(word, known))
            .OrderByDescending(found => found.Score + Familiarity(word, found.Spelling))
            .Select(found => found.Spelling).ToList();
        return ranked.Count == 0 ? ranked : [.. readings.SelectMany(reading => OnTwinsStem(word, reading.Lexeme, ranked[0])).Take(1), .. ranked];
    }

    /// <summary>Where the lemma has a twin that cannot be inflected, the twin gives the stem and the guess only the ending.</summary>
    private IEnumerable<string> OnTwinsStem(string word, Lexeme lexeme, string guess) =>
        from twin in word.AsSpan().CommonPrefixLength(lexeme.Lemma) >= Math.Max(lexeme.Lemma.Length - 1, ShortestStem) ? twins.Twins(lexeme).Take(1) : []
        let mostCost = direction.Align(lexeme.Lemma, twin)?.Cost
        from ending in Enumerable.Range(1, Math.Min(LongestEnding, guess.Length - 1))
        from stem in new[] { twin[..^1], twin }
        let spelling = stem + guess[^ending..]
        let cost = direction.Cost(word, spelling)
        where cost <= mostCost
        orderby cost
        select spelling;

    /// <summary>An unmarked word with the marks that its lexeme has, for as long as the two are spelt alike.</summary>
    private string WithListedMarks(string word, Lexeme? lexeme)
    {
        if (lexeme?.Vowelled is not { } vowelled || direction.Script.WithoutVowelMarks(word) != word)
        {
            return word;
        }

        var (shared, end) = (0, 0);
        for (; end < vowelled.Length && (vowelled[end] is >= Mark.Zabar and <= Mark.Jazm || (shared < word.Length && vowelled[end] == word[shared])); end++)
        {
            shared += vowelled[end] is >= Mark.Zabar and <= Mark.Jazm ? 0 : 1;
        }

        // A broken plural has vowels of its own.
        return shared >= lexeme.Lemma.Length - 1 ? vowelled[..end] + word[shared..] : word;
    }

    /// <summary>A known word that is only loosely like this one is a coincidence.</summary>
    private float Familiarity(string word, string spelling) => direction.Target.Words.BestListed(spelling) is { } reading && IsAccepted(reading.Match)
        ? Math.Max(KnownBonus + (FrequencyWeight * Math.Max(reading.Score, 0)) - MathF.Pow(direction.Cost(word, spelling), 2), 0)
        : 0;

    // Hindi's variants, such as परंतु for परन्तु, are as good as the listed spelling.
    private bool IsAccepted(SpellingMatch match) =>
        match == SpellingMatch.Exact || (match == SpellingMatch.Variant && direction.ReadsPersoArabic && !direction.Pair.Abugida.IsGurmukhi);
}
