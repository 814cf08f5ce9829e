namespace Paradigms.Transliteration;

/// <summary>
/// Settles what the other script must spell out and the analyser, which weighs only a word's neighbours, leaves open or gets
/// wrong. Each test moves one reading to the front.
/// </summary>
internal static class ReadingChooser
{
    private const string Ergative = "نے";
    private const int LongestClause = 20;

    private static readonly Features SingularDemonstrative = Features.Of(PronType.Demonstrative, Case.Direct, Number.Singular);
    private static readonly Features FemininePluralPerfective = Features.Of(Aspect.Perfective, Gender.Feminine, Number.Plural);

    /// <summary>"Go", "stay", "can" and "finish", which follow a verb's bare root.</summary>
    private static readonly string[] AfterRoot = ["جانا", "رہنا", "سکنا", "چکنا"];

    /// <summary>The readings of one word of a Perso-Arabic sentence, best first.</summary>
    public static ImmutableArray<Analysis> Readings(ImmutableArray<Token> sentence, int index)
    {
        var readings = sentence[index].Analyses;
        var chosen = readings switch
        {
            [] or [_] => null,
            [var best, ..] when best.Features.Has(SingularDemonstrative) => Plural(readings, Before(), After()),
            [var best, ..] when best.Features.Has(FemininePluralPerfective) => Subjunctive(readings, Before(), After()),
            [{ Upos: Upos.Determiner }, ..] => Adverb(readings, Before(), After()),
            [{ Upos: Upos.Adverb or Upos.Noun }, ..] when readings.FirstOrDefault(reading => reading.Upos == Upos.Determiner) is { } determiner =>
                Before() is [.., var genitive] && IsGenitive(genitive) && After() is [{ Upos: Upos.Noun }, ..] ? determiner : null,
            [{ Upos: Upos.Numeral or Upos.CoordinatingConjunction }, ..] => Root(readings, After()),
            _ => null,
        };
        return chosen is null ? readings : [chosen, .. readings.Remove(chosen)];

        List<Analysis> Before() => [.. Clause(sentence, index, -1).Reverse()];

        List<Analysis> After() => [.. Clause(sentence, index, +1)];
    }

    /// <summary>A number or a conjunction does not stand before these verbs: سو گیا is "fell asleep", not "a hundred went".</summary>
    private static Analysis? Root(ImmutableArray<Analysis> readings, List<Analysis> after) =>
        after is [{ Upos: Upos.Verb } next, ..] && AfterRoot.Contains(next.Lemma)
            ? readings.FirstOrDefault(reading => reading.Features.Has(VerbForm.Root))
            : null;

    /// <summary>کل is "in all" before a number or a common noun, and "yesterday" elsewhere or straight after the subject.</summary>
    private static Analysis? Adverb(ImmutableArray<Analysis> readings, List<Analysis> before, List<Analysis> after) => (before, after) switch
    {
        (_, [{ Upos: Upos.Numeral }, ..]) or (not [.., { Upos: Upos.Pronoun }], [{ Upos: Upos.Noun or Upos.Adjective }, ..]) => null,
        _ => readings.FirstOrDefault(reading => reading.Upos == Upos.Adverb),
    };

    /// <summary>رکھیں is a perfective only with an ergative, a feminine plural to agree with, or an auxiliary.</summary>
    private static Analysis? Subjunctive(ImmutableArray<Analysis> readings, List<Analysis> before, List<Analysis> after) =>
        after is not [{ Upos: Upos.Auxiliary }, ..] && !before.Exists(IsErgative)
        && (before.Exists(IsSpeakerOrHearer) || !before.Exists(word => word.Features.Has(Features.Of(Gender.Feminine, Number.Plural)) && !word.Features.Has(Case.Oblique)))
            ? readings.FirstOrDefault(reading => reading.Lemma == readings[0].Lemma && reading.Features.Has(Mood.Subjunctive))
            : null;

    /// <summary>وہ is वे where the verb is plural and has no other subject. A bare یہ before a bare verb is its object: یہ دیکھیں.</summary>
    private static Analysis? Plural(ImmutableArray<Analysis> readings, List<Analysis> before, List<Analysis> after)
    {
        var verbs = after.SkipWhile(word => !IsVerb(word) || word.Features.HasAny(Features.Of(VerbForm.Root, VerbForm.Infinitive))).TakeWhile(IsVerb);
        var isPlural = verbs.LastOrDefault() is { } verb && verb.Features.Has(Number.Plural)
            && (verb.Upos == Upos.Auxiliary || readings[0].Features.Has(Deixis.Distant) || after[0].Upos == Upos.Noun)
            && !before.Concat(after).Any(word => IsErgative(word) || IsSpeakerOrHearer(word));
        return isPlural ? readings.FirstOrDefault(reading => reading.Lexeme == readings[0].Lexeme && reading.Features.Has(Features.Of(Case.Direct, Number.Plural))) : null;
    }

    /// <summary>The best readings on one side of a word, nearest first, as far as a subordinating conjunction or a stop.</summary>
    private static IEnumerable<Analysis> Clause(ImmutableArray<Token> sentence, int index, int step)
    {
        for (var other = index + step; other >= 0 && other < sentence.Length && Math.Abs(other - index) <= LongestClause; other += step)
        {
            if (sentence[other].Analyses is not [{ Upos: not (Upos.Punctuation or Upos.SubordinatingConjunction) } best, ..])
            {
                yield break;
            }

            yield return best;
        }
    }

    private static bool IsVerb(Analysis word) => word.Upos is Upos.Verb or Upos.Auxiliary;

    // The only postposition that agrees.
    private static bool IsGenitive(Analysis word) => word.Upos == Upos.Adposition && word.Features.HasAny(Features.Of(Gender.Masculine, Gender.Feminine));

    private static bool IsErgative(Analysis word) => word.Lemma == Ergative;

    private static bool IsSpeakerOrHearer(Analysis word) =>
        word.Upos == Upos.Pronoun && word.Features.HasAny(Features.Of(Person.First, Person.Second)) && word.Features.Has(Case.Direct) && !word.Features.Has(Features.Possessive);
}
