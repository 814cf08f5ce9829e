namespace Morphology;

/// <summary>
/// Roughly what share of a word's uses falls to one cell, as a power of ten. It puts a noun's plural above a verb's rare
/// imperative of the same spelling.
/// </summary>
internal static class CellPrior
{
    private static readonly (Features Features, float Weight)[] Nominal =
    [
        (Case.Direct, -0.3f), (Case.Oblique, -0.3f), (Case.Vocative, -3), (Case.Ablative, -1.6f), (Case.Locative, -1.6f),
        (Degree.Comparative, -1), (Degree.Superlative, -1), (NumType.Collective, -1),
    ];

    private static readonly (Features Features, float Weight)[] Verbal =
    [
        (VerbForm.Root, -0.8f), (VerbForm.Infinitive, -0.9f), (VerbForm.Conjunctive, -1.2f),
        (Aspect.Perfective, -0.7f), (Aspect.Imperfective, -1),
        (Mood.Subjunctive, -1.6f), (Mood.Imperative, -1.8f),
        (Person.First, -0.5f), (Person.Second, -0.7f), (Features.Of(VerbForm.Participle, Gender.Feminine, Number.Plural), -0.5f),
        (Case.Ablative, -1.5f), (Features.Of(VerbForm.Participle, Case.Oblique), -1), (Features.Of(VerbForm.Infinitive, Number.Plural), -0.7f),
        (Features.Of(VerbForm.Infinitive, Gender.Feminine), -0.6f), (Features.Of(Tense.Past, Person.Second), -1.5f),

        // A future that shows no gender is a regional one.
        (Tense.Future, -2.6f), (Features.Of(Tense.Future, Gender.Masculine), +1), (Features.Of(Tense.Future, Gender.Feminine), +1),
    ];

    /// <summary>How much rarer than its base verb a causative is.</summary>
    public static float Of(Causation causation) => (int)causation * 0.6f;

    public static float Of(Upos upos, Features features)
    {
        if (upos is Upos.Pronoun or Upos.Determiner)
        {
            return features.Has(Number.Plural) ? -0.4f : -0.3f;
        }

        var prior = features.Has(Number.Plural) ? (upos == Upos.Noun ? -0.6f : -0.2f) : 0;
        foreach (var (wanted, weight) in upos is Upos.Verb or Upos.Auxiliary ? Verbal : Nominal)
        {
            prior += features.Has(wanted) ? weight : 0;
        }

        return prior;
    }
}
