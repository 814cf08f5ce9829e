namespace Paradigms.Hindustani;

/// <summary>
/// A word and the function word after it, written as one: a root and its light verb, a participle and its auxiliary, a pronoun
/// and its postposition, a name and its honorific, or an infinitive and the vālā that makes it an agent. The first word gives the lemma.
/// </summary>
internal sealed class RunTogetherRule(FunctionWords functionWords) : WordRule
{
    private const int ShortestHalf = 2;
    private const int LongestFunctionWord = 6;
    private const float CommonScore = 4;

    public override ImmutableArray<Analysis> Analyze(string word, ImmutableArray<Analysis> found, WordSource words)
    {
        for (var cut = Math.Max(word[0] == 'آ' ? 1 : ShortestHalf, word.Length - LongestFunctionWord); found.IsEmpty && cut <= word.Length - ShortestHalf; cut++)
        {
            if (words.Listed(word.AsSpan(cut)) is [{ Match: SpellingMatch.Exact, Score: > CommonScore } second, ..] seconds && seconds.Any(MayBeJoined))
            {
                var mayBeRare = second.Lemma == functionWords.Agent || (second.Lemma == functionWords.Honorific && cut > ShortestHalf + 1);
                found = Join(Firsts(word[..cut], mayBeRare, words), seconds);

                // Inside a word, a final ے is written ی.
                found = found.IsEmpty && word[cut - 1] == 'ی' ? Join(Firsts(word[..(cut - 1)] + 'ے', mayBeRare, words), seconds) : found;
            }
        }

        return found;
    }

    private static ImmutableArray<Analysis> Firsts(string half, bool mayBeRare, WordSource words) =>
        words.Listed(half) is [{ Match: not SpellingMatch.Variant } first, ..] firsts && (mayBeRare || first.Score > CommonScore) ? firsts : [];

    /// <summary>Spares most cuts the look-up of a first half. It must accept every second word that <see cref="Join(Analysis, Analysis)"/> does.</summary>
    private bool MayBeJoined(Analysis second) =>
        second.Upos is Upos.Adposition or Upos.Auxiliary || functionWords.FollowsRoot(second) || second.Lemma == functionWords.Agent || second.Lemma == functionWords.Honorific;

    private ImmutableArray<Analysis> Join(ImmutableArray<Analysis> firsts, ImmutableArray<Analysis> seconds)
    {
        ImmutableArray<Analysis> joined = [];
        foreach (var first in firsts)
        {
            foreach (var second in seconds)
            {
                joined = Join(first, second) is { } whole && !joined.Any(other => other.Lexeme == whole.Lexeme && other.Features == whole.Features) ? joined.Add(whole) : joined;
            }
        }

        return joined;
    }

    private Analysis? Join(Analysis first, Analysis second) =>
        first.Features.Has(VerbForm.Root) && functionWords.FollowsRoot(second) && !second.Features.Has(VerbForm.Root) ? first.Extend(second.Features)
        : first.Features.Has(Features.Of(VerbForm.Infinitive, Case.Oblique)) && second.Lemma == functionWords.Agent ? first.Extend(second.Features)
        : (first.Features.Has(VerbForm.Participle) && second.Upos == Upos.Auxiliary)
            || (first.Upos is Upos.Noun or Upos.ProperNoun && first.Features.Has(Number.Singular) && second.Lemma == functionWords.Honorific)
            || (first.Upos == Upos.Pronoun && first.Features.Has(Case.Oblique) && second.Upos == Upos.Adposition) ? first.Extend(Features.None)
        : null;
}
