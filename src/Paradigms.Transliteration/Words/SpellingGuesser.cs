namespace Paradigms.Transliteration;

/// <summary>Spells a word that has no twin: the character model proposes, and the other script's lexicon favours what it knows.</summary>
internal sealed class SpellingGuesser(Direction direction, TwinFinder twins)
{
    // The weights are powers of ten, like the model's scores and the analyser's.
    private const float KnownBonus = 1.5f;
    private const float FrequencyWeight = 0.5f;

    /// <summary>How far ahead of the plain spelling another must be to show that an unknown word is Arabic, as a name in عبدال is.</summary>
    private const float ArabicLead = 3;

    /// <summary>The same for a word whose nukta already marks it as a loan.</summary>
    private const float LoanLead = 1;

    private const int ShortestStem = 3;
    private const int LongestEnding = 5;

    private readonly Namesakes namesakes = new(direction);

    /// <summary>Spellings, best first; none if a letter has no sound. The readings may themselves be guesses.</summary>
    public List<string> Guess(string word, IReadOnlyList<Analysis> readings)
    {
        var known = readings is [{ Source: not Source.Guess } best, ..] ? best : null;
        var ranked = (direction.ReadsPersoArabic ? direction.Pair.Model.FromPersoArabic(WithListedMarks(word, known)) : InPersoArabic(word, isListed: known is not null))
            .OrderByDescending(found => found.Score + Familiarity(word, found.Spelling))
            .Select(found => found.Spelling).ToList();
        return ranked.Count == 0 ? ranked : [.. readings.SelectMany(reading => AsArabicPlural(word, reading).Concat(OnTwinsStem(word, reading.Lexeme, ranked[0]))).Take(1), .. ranked];
    }

    /// <summary>Whether the other script's lexicon has the spelling, and as this word.</summary>
    public bool IsConfirmed(string word, string spelling) => direction.Target.Words.BestListed(spelling) is not null && !IsNamesake(word, spelling);

    private static bool IsPluralNoun(Analysis reading) => reading.Upos == Upos.Noun && reading.Features.Has(Number.Plural);

    private IEnumerable<string> AsArabicPlural(string word, Analysis reading) => IsPluralNoun(reading)
        ? twins.Twins(reading.Lexeme).Take(1).Select(twin => ArabicPlurals.OnTwin(word, reading.Lemma, twin, direction.Pair.Abugida)).OfType<string>()
        : [];

    private bool IsNamesake(string word, string spelling) => !direction.ReadsPersoArabic && namesakes.IsAnotherWord(word, spelling);

    /// <summary>The model has learnt mostly from Persian and Arabic words. It spells freely only where there is a sign of one.</summary>
    private List<(string Spelling, float Score)> InPersoArabic(string word, bool isListed)
    {
        var (sounds, free) = (direction.Pair.Abugida.Read(word), direction.Pair.Model.ToPersoArabic(word));
        if (direction.Pair.Model.ToPlainPersoArabic(word, mayLackNukta: !isListed) is not [var best, ..] plain)
        {
            return free;
        }

        var lead = Array.Exists(sounds, sound => sound.IsIndic) ? float.PositiveInfinity
            : Array.Exists(sounds, sound => sound.IsPersian) ? LoanLead
            : isListed ? float.PositiveInfinity
            : ArabicLead;
        return [.. plain, .. free.Where(found => found.Score > best.Score + lead || Familiarity(word, found.Spelling) > 0)];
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
    private string WithListedMarks(string word, Analysis? reading)
    {
        if (reading is null || direction.Script.WithoutVowelMarks(word) != word)
        {
            return word;
        }

        var (vowelled, shared, end) = (reading.Lexeme.Vowelled ?? reading.Lemma, 0, 0);
        for (; end < vowelled.Length && (vowelled[end] is >= Mark.Zabar and <= Mark.Jazm || (shared < word.Length && vowelled[end] == word[shared])); end++)
        {
            shared += vowelled[end] is >= Mark.Zabar and <= Mark.Jazm ? 0 : 1;
        }

        return shared >= reading.Lemma.Length - 1 ? vowelled[..end] + word[shared..] : IsPluralNoun(reading) ? ArabicPlurals.WithMarks(word) : word;
    }

    /// <summary>A known word that is only loosely like this one is a coincidence.</summary>
    private float Familiarity(string word, string spelling) =>
        direction.Target.Words.BestListed(spelling) is { } reading && IsAccepted(reading.Match) && !IsNamesake(word, spelling)
            ? Math.Max(KnownBonus + (FrequencyWeight * Math.Max(reading.Score, 0)) - MathF.Pow(direction.Cost(word, spelling), 2), 0)
            : 0;

    // Hindi's variants, such as परंतु for परन्तु, are as good as the listed spelling.
    private bool IsAccepted(SpellingMatch match) =>
        match == SpellingMatch.Exact || (match == SpellingMatch.Variant && direction.ReadsPersoArabic && !direction.Pair.Abugida.IsGurmukhi);
}
