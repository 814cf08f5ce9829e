namespace Paradigms.Transliteration;

/// <summary>Spells a word that has no twin: the character model proposes, and the other script's lexicon favours what it knows.</summary>
internal sealed class SpellingGuesser(Direction direction, TwinFinder twins)
{
    // The weights are powers of ten, like the model's scores and the analyser's.
    private const float KnownBonus = 1;
    private const float FrequencyWeight = 0.5f;
    private const float IrregularityWeight = 1.25f;
    private const float StemBonus = 3;

    /// <summary>Spellings, best first; none if a letter has no sound. The readings may themselves be guesses.</summary>
    public List<string> Guess(string word, IReadOnlyList<Analysis> readings)
    {
        var known = readings is [{ Source: not Source.Guess } best, ..] ? best.Lexeme : null;
        var stems = readings.SelectMany(reading => twins.Twins(reading.Lexeme)).Where(twin => twin.Length > 2).Select(twin => twin[..^1]).Distinct().ToList();
        return [.. direction.Spell(WithListedMarks(word, known)).OrderByDescending(found => found.Score + Support(found.Spelling)).Select(found => found.Spelling)];

        // A known word that is only loosely like this one is a coincidence.
        float Support(string spelling) =>
            Familiarity(spelling) + (stems.Exists(stem => spelling.StartsWith(stem, StringComparison.Ordinal)) ? StemBonus : 0) is > 0 and var bonus
                ? Math.Max(bonus - (IrregularityWeight * direction.Cost(word, spelling)), 0)
                : 0;
    }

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

        return vowelled[..end] + word[shared..];
    }

    private float Familiarity(string spelling) =>
        direction.Target.Words.BestListed(spelling) is { Match: SpellingMatch.Exact } reading ? KnownBonus + (FrequencyWeight * Math.Max(reading.Score, 0)) : 0;
}
