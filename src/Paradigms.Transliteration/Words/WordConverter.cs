namespace Paradigms.Transliteration;

/// <summary>Spells one token in the other script: by its twins, else part by part, else by the character model. Thread-safe.</summary>
internal sealed partial class WordConverter
{
    /// <summary>A reading that is so much rarer than the best, as a power of ten, does not speak for the word just because it has a twin.</summary>
    private const float FarBehind = 1.5f;

    /// <summary>A word that stands alone is more often a headword than its share of running text suggests.</summary>
    private const float HeadwordBonus = 1;

    /// <summary>An unchecked entry may owe its frequency to a homograph.</summary>
    private const float UncheckedPenalty = 2;

    /// <summary>The score of a twin that its own lexicon lacks.</summary>
    private const float UnlistedScore = 2;

    private readonly Direction direction;
    private readonly TwinFinder twins;
    private readonly SpellingGuesser guesser;
    private readonly Memo<(string Word, Analysis? ByContext), Segment> memo = new();

    public WordConverter(Direction direction, bool followsUsage = true)
    {
        (this.direction, twins) = (direction, new(direction, followsUsage));
        guesser = new(direction, twins);
    }

    /// <summary>For the word class that context chose. Perso-Arabic homographs differ far more, so there it is all but final.</summary>
    private float ContextBonus => direction.ReadsPersoArabic ? 6 : 2;

    /// <summary>A word that stands alone.</summary>
    public Segment Convert(string word) => word.Length > Limits.WordLength
        ? new(word, [word], isGuess: true)
        : memo.Get((word, null), () => Spell(word, direction.Source.Analyze(word), isAlone: true));

    /// <summary>A word whose readings its neighbours have ranked.</summary>
    public Segment Convert(string word, ImmutableArray<Analysis> readings) => readings is [var best, ..]
        ? memo.Get((word, best), () => Spell(word, readings, isAlone: false))
        : Convert(word);

    public string ConvertLemma(Lexeme lexeme) => !direction.IsWord(lexeme.Lemma) ? lexeme.Lemma : twins.Twins(lexeme).FirstOrDefault() ?? Convert(lexeme.Vowelled ?? lexeme.Lemma).Text;

    private Segment Spell(string typed, ImmutableArray<Analysis> analyses, bool isAlone)
    {
        var word = direction.Script.Normalize(typed);
        if (Ligatures.SpellOut(word) is var speltOut && speltOut != word)
        {
            return InParts(speltOut).WithSource(typed);
        }

        if (direction.ReadsPersoArabic && analyses is [var linked, ..] && linked.Features.Has(Features.Izafat) && IzafatHead(word) is { } head)
        {
            return Convert(head).Map(spelling => $"{spelling}-{direction.Izafat}").WithSource(typed);
        }

        if (!direction.ReadsPersoArabic && word.Contains($"-{direction.Izafat}-", StringComparison.Ordinal) && analyses is not [{ Source: Source.Lexicon or Source.User }, ..])
        {
            return InParts(word).WithSource(typed);
        }

        var known = analyses.Where(analysis => analysis.Source != Source.Guess).ToList();
        var likely = known.Where(analysis => analysis.Score >= known[0].Score - FarBehind).ToList();
        var best = Ranked(word, likely, isAlone);
        var all = ByMarks(word, best.Concat(known.SelectMany(analysis => FromTwins(word, analysis))));
        if (best.Count > 0 && Agreement(word, all[0]) >= 0)
        {
            return new(typed, all, isGuess: false);
        }

        if (!word.All(IsInWord))
        {
            return InParts(word).WithSource(typed);
        }

        // The other lexicon may list a word that this one lacks.
        var listed = known.Count > 0 ? [] : ByMarks(word, direction.PointingAt(word).Where(other => other.Twin == word || direction.Cost(word, other.Lemma) <= 1).Select(other => other.Lemma));
        if (listed.Count > 0 && Agreement(word, listed[0]) >= 0)
        {
            return new(typed, listed, isGuess: false);
        }

        return guesser.Guess(word, known.Count > 0 ? likely : analyses) is [var guess, .. var others]
            ? new(typed, [guess, .. all, .. others], isGuess: known.Count == 0 || !guesser.IsConfirmed(word, guess))
            : new(typed, [typed], isGuess: true);
    }

    /// <summary>
    /// The twins of each lexeme's best reading. Context settles the cell and speaks for a word class. The frequencies of the other
    /// script have a say too, since it tells homographs apart.
    /// </summary>
    private List<string> Ranked(string word, List<Analysis> likely, bool isAlone) =>
    [
        .. likely.SelectMany(analysis => FromTwins(word, analysis).Take(1), (analysis, spelling) => (analysis, spelling))
            .DistinctBy(found => found.analysis.Lexeme)
            .OrderBy(found => found.analysis.Match == SpellingMatch.Variant)
            .ThenByDescending(found => found.analysis.Score + (direction.Target.Words.BestListed(found.spelling)?.Score ?? UnlistedScore)
                + (isAlone ? (found.analysis.Lemma == word ? HeadwordBonus : 0) : found.analysis.Upos == likely[0].Upos ? ContextBonus : 0)
                - (found.analysis.Lexeme.Entry?.Status == EntryStatus.Extracted ? UncheckedPenalty : 0))
            .Select(found => found.spelling),
    ];

    private IEnumerable<string> FromTwins(string word, Analysis analysis)
    {
        var spellings = twins.Spellings(word, analysis).ToList();
        return spellings.Count > 0 ? spellings
            : direction.ReadsPersoArabic && analysis.Source == Source.Rule ? Separate(word, analysis)
            : analysis.Upos == Upos.Pronoun ? Unfuse(word, analysis)
            : [];
    }

    /// <summary>Puts first the spellings that the typed vowel marks bear out: اِس is इस, and اُس is उस.</summary>
    private List<string> ByMarks(string word, IEnumerable<string> spellings) => [.. spellings.Distinct().OrderByDescending(spelling => Agreement(word, spelling))];

    private float Agreement(string word, string spelling) =>
        direction.ReadsPersoArabic && word.AsSpan().ContainsAnyInRange(Mark.Zabar, Mark.Jazm) ? direction.Align(word, spelling)?.Agreement ?? 0 : 0;
}
