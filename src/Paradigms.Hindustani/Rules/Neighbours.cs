namespace Paradigms.Hindustani;

/// <summary>
/// Which readings go together, written from the grammar: postpositions follow an oblique, modifiers agree with their noun, and a
/// clause ends in its verb. A weight of 1 makes a pair ten times as likely.
/// </summary>
internal static class Neighbours
{
    private const int LongestLetterName = 4;

    public static ImmutableArray<ContextRule> Rules(FunctionWords words, ImmutableArray<string> letterNames)
    {
        return
        [
            // Postpositions follow an oblique noun phrase.
            new(word => IsNominal(word) && word.Features.HasAny(Features.Of(Case.Oblique, Case.Ergative)), IsPostposition, +0.6f),
            new(word => IsNominal(word) && word.Features.HasAny(Features.Of(Case.Direct, Case.Vocative)), IsPostposition, -1),
            new(word => IsVerb(word) && !word.Features.Has(Case.Oblique), IsPostposition, -1.5f),
            new(word => word.Upos is Upos.Adjective or Upos.Determiner, IsMarker, -1),
            new(word => IsBoundary(word) || IsConjunction(word), word => word.Upos == Upos.Adposition, -2.5f),
            new(IsMarker, IsMarker, -1.5f),
            new(IsPostposition, IsBoundary, -1),
            new(word => word.Upos is Upos.Particle or Upos.SubordinatingConjunction, words.IsCaseMarker, -1),
            new(word => word.Upos == Upos.Pronoun && !word.Features.Has(Case.Oblique) && !word.Features.Has(Features.Possessive), word => IsPostposition(word) && !IsMarker(word), -1),
            new(word => IsGenitive(word) && word.Features.Has(Case.Oblique), word => word.Upos == Upos.Adposition && !IsMarker(word), +1),

            // A genitive or a determiner needs a noun phrase after it.
            new(IsModifier, word => word.Upos is Upos.Noun, +0.5f),
            new(word => IsGenitive(word) || word.Upos == Upos.Determiner, word => IsBoundary(word) || word.Upos == Upos.SubordinatingConjunction, -2.5f),
            new(word => IsGenitive(word) || word.Upos == Upos.Determiner, word => IsVerb(word) && !word.Features.Has(VerbForm.Infinitive), -1.2f),
            new(word => word.Upos == Upos.Numeral, word => word.Upos == Upos.Verb, -0.8f),
            new(word => word.Upos == Upos.Determiner, word => word.Upos is Upos.Pronoun or Upos.Particle or Upos.Adverb, -1.2f),
            new(word => word.Upos == Upos.Pronoun && word.Features.Has(Case.Oblique), word => word.Upos is Upos.Noun or Upos.Adjective, -0.8f),
            new(word => word.Upos == Upos.Adjective, IsBoundary, -0.5f),

            // Modifiers agree with their noun.
            new(Modifier(Gender.Feminine), Noun(Gender.Masculine), -1.2f),
            new(Modifier(Gender.Masculine), Noun(Gender.Feminine), -1.2f),
            new(Modifier(Number.Singular), Noun(Number.Plural), -0.8f),
            new(Modifier(Number.Plural), Noun(Number.Singular), -0.8f),
            new(Modifier(Case.Direct), Noun(Case.Oblique), -0.8f),
            new(Modifier(Case.Oblique), Noun(Case.Direct), -0.8f),
            new(word => word.Upos == Upos.Noun && word.Features.Has(Case.Oblique), word => IsVerb(word) || IsBoundary(word), -0.9f),
            new(word => word.Upos == Upos.ProperNoun, word => word.Upos == Upos.ProperNoun, +0.6f),
            new(IsLetterName, IsLetterName, +2),
            new(word => word.Upos == Upos.Numeral, word => word.Upos == Upos.Numeral, +1.2f),

            // Verbs come in chains, and the chain ends the clause.
            new(IsRoot, word => !IsVerb(word) && word.Lemma != (words.Conjunctive ?? words.Genitive), -1),
            new(IsRoot, word => words.FollowsRoot(word) || words.IsConjunctiveMarker(word), +0.8f),
            new(word => !IsRoot(word) && !word.Features.Has(VerbForm.Participle), words.IsAspectVerb, -0.8f),
            new(word => word.Features.Has(VerbForm.Participle), word => word.Upos == Upos.Auxiliary, +0.8f),
            new(word => word.Upos == Upos.Verb && word.Features.Has(Aspect.Perfective), word => word.Upos == Upos.Verb && word.Lemma == words.Go, +1),
            new(word => IsVerb(word) && !word.Features.Has(VerbForm.Infinitive), word => IsBoundary(word) || word.Upos == Upos.SubordinatingConjunction, +0.8f),
            new(word => word.Features.Has(Features.Negative), IsVerb, +0.8f),
            new(word => word.Upos == Upos.Adjective, word => word.Upos == Upos.Verb && word.Lemma == words.Do, +0.3f),
            new(word => word.Upos == Upos.Adjective, word => word.Lemma == words.Do && word.Features.Has(Aspect.Perfective), +0.7f),
            new(word => IsBoundary(word) || IsConjunction(word), word => word.Upos == Upos.Auxiliary, -1.5f),
            new(word => word.Features.Has(Aspect.Perfective), word => word.Upos == Upos.Verb && word.Features.Has(Aspect.Perfective) && !words.FollowsRoot(word) && word.Lemma != words.Be, -1.5f),
            new(IsVerb, IsConjunction, +0.4f),
            new(word => word.Upos == Upos.Auxiliary, word => word.Upos is Upos.Noun or Upos.Adjective or Upos.Numeral or Upos.Verb, -0.8f),
            new(IsBoundary, word => word.Features.Has(Aspect.Perfective), -0.8f),

            // A verb agrees with the subject beside it.
            new(word => word.Upos == Upos.Pronoun && word.Features.Has(Features.Of(Person.First, Case.Direct)), word => IsVerb(word) && word.Features.Has(Person.First), +1),

            // A question has its question word anywhere but last.
            new(word => word.Features.Has(PronType.Interrogative), IsBoundary, -1.5f),
            new(word => word.Features.Has(PronType.Interrogative), word => word.Lemma is "?" or "؟", +1.5f) { LooksToEnd = true },
        ];

        bool IsMarker(Analysis word) => words.IsCaseMarker(word) || (word.Upos == Upos.Adposition && !word.Features.IsEmpty);

        bool IsLetterName(Analysis word) => word.Upos == Upos.ProperNoun && word.Lemma.Length <= LongestLetterName && letterNames.Contains(word.Lemma);

        bool IsPostposition(Analysis word) => word.Upos == Upos.Adposition;

        bool IsGenitive(Analysis word) => word.Upos == Upos.Adposition && word.Lemma == words.Genitive;

        bool IsModifier(Analysis word) => IsGenitive(word) || word.Upos is Upos.Adjective or Upos.Determiner or Upos.Numeral || word.Features.Has(Features.Possessive);

        Func<Analysis, bool> Modifier(Features features) => word => IsModifier(word) && word.Features.Has(features);
    }

    private static Func<Analysis, bool> Noun(Features features) => word => word.Upos == Upos.Noun && word.Features.Has(features);

    private static bool IsNominal(Analysis word) => word.Upos is Upos.Noun or Upos.ProperNoun or Upos.Pronoun || word.Features.Has(VerbForm.Infinitive);

    private static bool IsVerb(Analysis word) => word.Upos is Upos.Verb or Upos.Auxiliary;

    private static bool IsRoot(Analysis word) => word.Features.Has(VerbForm.Root);

    private static bool IsConjunction(Analysis word) => word.Upos is Upos.CoordinatingConjunction or Upos.SubordinatingConjunction;

    /// <summary>The ends of a sentence count as punctuation; quotation marks and brackets do not end a clause.</summary>
    private static bool IsBoundary(Analysis word) => word.Upos == Upos.Punctuation && word.Lemma[0] is '.' or '۔' or '।' or ',' or '،' or '?' or '؟' or '!' or ';' or '؛' or '॥' or '|';
}
