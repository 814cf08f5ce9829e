using System.Globalization;

namespace Paradigms.Transliteration;

/// <summary>Spells one token in the other script: by its twins, else part by part, else by the character model. Thread-safe.</summary>
internal sealed class WordConverter(Direction direction)
{
    // The weights are powers of ten, like the model's scores and the analyser's.
    private const float KnownBonus = 1;
    private const float FrequencyWeight = 0.5f;
    private const float StemBonus = 3;

    /// <summary>A reading that is so much rarer than the best does not speak for the word just because it has a twin.</summary>
    private const float FarBehind = 1.5f;

    private readonly TwinFinder twins = new(direction);
    private readonly Memo<(string, Analysis?), Segment> memo = new();

    public Segment Convert(string word) => Convert(word, direction.Source.Analyze(word));

    /// <summary>The readings come in the order that context gives them.</summary>
    public Segment Convert(string word, ImmutableArray<Analysis> analyses) => word.Length > Limits.WordLength
        ? new(word, [word], isGuess: true)
        : memo.Get((word, analyses.FirstOrDefault()), () => Spell(direction.Script.Normalize(word), analyses).WithSource(word));

    public string ConvertLemma(Lexeme lexeme) => !direction.IsWord(lexeme.Lemma) ? lexeme.Lemma : twins.Twins(lexeme).FirstOrDefault() ?? Convert(lexeme.Vowelled ?? lexeme.Lemma).Text;

    /// <summary>A pronoun and its postposition as the one word that Hindi makes of them, if it does.</summary>
    public Segment? Fuse(string both, ImmutableArray<Analysis> analyses) =>
        ByMarks(both, analyses.Where(analysis => analysis.Upos == Upos.Pronoun).SelectMany(pronoun => twins.AnyForm(both, pronoun.Lexeme))) is { Count: > 0 } fused
            ? new(both, fused, isGuess: false)
            : null;

    private Segment Spell(string word, ImmutableArray<Analysis> analyses)
    {
        if (direction.ReadsPersoArabic && analyses is [var linked, ..] && linked.Features.Has(Features.Izafat) && IzafatHead(word) is { } head)
        {
            return Convert(head).Map(spelling => $"{spelling}-{direction.Izafat}");
        }

        var known = analyses.Where(analysis => analysis.Source != Source.Guess).ToList();
        var likely = known.Where(analysis => analysis.Score >= known[0].Score - FarBehind).SelectMany(analysis => FromTwins(word, analysis)).ToList();
        var all = ByMarks(word, likely.Concat((likely.Count > 0 ? known.Where(analysis => analysis.Lexeme.Twin is not null) : known).SelectMany(analysis => FromTwins(word, analysis))));
        if (likely.Count > 0 && !Contradicts(word, all[0]))
        {
            return new(word, all, isGuess: false);
        }

        if (!word.All(IsInWord))
        {
            return InParts(word);
        }

        // The other lexicon may list a word that this one lacks.
        var listed = known.Count > 0 ? [] : ByMarks(word, direction.PointingAt(word).Select(lexeme => lexeme.Lemma));
        return listed.Count > 0 && !Contradicts(word, listed[0]) ? new(word, listed, isGuess: false) : Guess(word, analyses, all);
    }

    private static string? IzafatHead(string word) => word switch
    {
        [.. var head, Mark.Zer] => head,
        [.. var head, 'ۂ'] => head + "ہ",
        [.. var head, 'ئ', 'ے'] => head,
        _ => null,
    };

    private IEnumerable<string> FromTwins(string word, Analysis analysis)
    {
        var spellings = twins.Spellings(word, analysis).ToList();
        return spellings.Count > 0 || analysis.Upos != Upos.Pronoun ? spellings : Unfuse(word, analysis);
    }

    /// <summary>Hindi's उसने is two words in Urdu.</summary>
    private IEnumerable<string> Unfuse(string word, Analysis pronoun) =>
        from cut in Enumerable.Range(1, word.Length - 1)
        where direction.Source.Words.BestListed(word.AsSpan(cut)) is { Upos: Upos.Adposition }
        from spelling in twins.AnyForm(word, pronoun.Lexeme, " " + Convert(word[cut..]).Text)
        select spelling;

    /// <summary>Puts first the spellings that the typed vowel marks bear out: اِس is इस, and اُس is उस.</summary>
    private List<string> ByMarks(string word, IEnumerable<string> spellings) => [.. spellings.Distinct().OrderByDescending(spelling => Agreement(word, spelling))];

    private bool Contradicts(string word, string spelling) => Agreement(word, spelling) < 0;

    private float Agreement(string word, string spelling) =>
        direction.ReadsPersoArabic && word.AsSpan().ContainsAnyInRange(Mark.Zabar, Mark.Jazm) ? direction.Align(word, spelling)?.Agreement ?? 0 : 0;

    private bool IsInWord(char character) => direction.Script.Owns(character) || char.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark;

    private Segment InParts(string word)
    {
        var (text, isGuess) = ("", false);
        var runs = Runs.Of(word, IsInWord).ToList();
        for (var index = 0; index < runs.Count; index++)
        {
            var (run, isWord) = runs[index];
            if (!direction.ReadsPersoArabic && text.Length > 0 && runs[index..] is [("-", _), (var link, _), ("-", _), ..] && Link(text, link) is { } linked)
            {
                (text, index) = (linked, index + 2);
                continue;
            }

            var part = isWord ? Convert(run) : new Segment(run, Punctuation.Convert(run, direction));
            (text, isGuess) = (text + part.Text, isGuess || part.IsGuess);
        }

        return new(word, [text], isGuess);
    }

    /// <summary>The Persian links, which Devanagari and Gurmukhi write between hyphens: दर्द-ए-दिल and आब-ओ-हवा.</summary>
    private string? Link(string before, string link) =>
        link == direction.Izafat ? direction.Express(before, Features.Izafat).Form + " "
        : link == direction.Pair.Abugida.Write([Sound.Named("o")]) ? before + " و "
        : null;

    private Segment Guess(string word, ImmutableArray<Analysis> analyses, List<string> ofRareReadings)
    {
        var best = analyses.FirstOrDefault(analysis => analysis.Source != Source.Guess);
        var stems = analyses.Where(analysis => best is null || analysis.Score >= best.Score - FarBehind)
            .SelectMany(analysis => twins.Twins(analysis.Lexeme)).Where(twin => twin.Length > 2).Select(twin => twin[..^1]).Distinct().ToList();
        var ranked = direction.Spell(WithListedMarks(word, best?.Lexeme))
            .OrderByDescending(found => found.Score + Familiarity(found.Spelling) + (stems.Exists(stem => found.Spelling.StartsWith(stem, StringComparison.Ordinal)) ? StemBonus : 0))
            .Select(found => found.Spelling).ToList();
        return ranked.Count == 0
            ? new(word, [word], isGuess: true)
            : new(word, ranked.Take(1).Concat(ofRareReadings).Concat(ranked), isGuess: best is null || direction.Target.Words.BestListed(ranked[0]) is null);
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
