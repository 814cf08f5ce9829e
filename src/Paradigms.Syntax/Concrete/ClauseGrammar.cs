namespace Paradigms.Syntax;

/// <summary>The concrete syntax of sentences, which Urdu and Hindi share. Parsing checks its candidates against it, so agreement is stated once.</summary>
internal sealed class ClauseGrammar(Glossary glossary, NounGrammar nouns)
{
    private readonly ConcreteSyntax syntax = glossary.Syntax;
    private readonly PredicateGrammar predicates = new(glossary, nouns);

    private enum Shape
    {
        Habitual,
        Progressive,
        Perfect,
        Perfective,
        Future,
        Infinitive,
    }

    public List<Slot> Linearize(S sentence) => sentence switch
    {
        UsePresS(var subject, var phrase) => WithAuxiliary(subject, phrase, Tense.Present),
        UsePastS(var subject, var phrase) => WithAuxiliary(subject, phrase, Tense.Past),
        UseFutS(var subject, var predicate) => Clause(subject, predicate, Shape.Future).Slots,
        UsePerfS(var subject, var predicate) => Clause(subject, predicate, Shape.Perfective).Slots,
        UseConjS(var first, var conjunction, var second) => [.. Linearize(first), Slot.Fixed(nouns.LemmaOf(conjunction)), .. Linearize(second)],
        _ => throw new UnreachableException(),
    };

    /// <summary>A feminine plural is marked once, on the last word: آئیں, but آئی ہیں.</summary>
    private static Cell BeforeAuxiliary(GenderForms forms, Head head) => forms[head.Gender, head.Gender == Gender.Feminine ? Number.Singular : head.Number];

    private List<Slot> WithAuxiliary(NP subject, VP phrase, Tense tense)
    {
        var own = nouns.HeadOf(subject);
        var (slots, head, reason) = phrase switch
        {
            UseAux => (nouns.Direct(subject), own, own.Demand("subject")),
            UseComp(var complement, _) => ([.. nouns.Direct(subject), .. predicates.Complement(complement, subject, own)], own, own.Demand("subject")),
            UseVP(var verb, _) => Due(subject, own, verb),
            UseHabitual(var predicate, _) => Clause(subject, predicate, Shape.Habitual),
            UseProgressive(var predicate, _) => Clause(subject, predicate, Shape.Progressive),
            UsePerfect(var predicate, _) => Clause(subject, predicate, Shape.Perfect),
            UseMust(var predicate, _) => Clause(subject, predicate, Shape.Infinitive),
            _ => throw new UnreachableException(),
        };
        var copula = (Copula)glossary[(Aux)phrase.Children[^1]].Word;
        return [.. slots, new(copula.Lemma, tense == Tense.Present ? copula.Present[head.Person, head.Number] : copula.Past(head.Person, head.Number, head.Gender), reason)];
    }

    /// <summary>In اس کو کتابیں لینی ہیں the books head the noun phrase, so the infinitive and the auxiliary agree with them.</summary>
    private (List<Slot> Slots, Head Head, string Reason) Due(NP subject, Head head, V verb)
    {
        var (slots, reason) = (nouns.Direct(subject), head.Demand("noun"));
        var checkedSlots = head.IsThirdPerson ? slots : NounGrammar.Refuse(slots, $"one who has to do something takes {syntax.Dative}");
        return ([.. checkedSlots, .. Conjugate(verb, Shape.Infinitive, head, head, reason)], head, reason);
    }

    /// <summary>The verb agrees with the subject if that has no postposition, else with such an object, else with nothing.</summary>
    private (List<Slot> Slots, Head Head, string Reason) Clause(NP subject, Pred predicate, Shape shape)
    {
        var marked = shape switch
        {
            Shape.Infinitive => nouns.Marked(subject, syntax.Dative, $"one who has to do something is oblique and takes {syntax.Dative}"),
            Shape.Perfect or Shape.Perfective when predicates.IsErgative(predicate) =>
                nouns.Marked(subject, syntax.Ergative, $"the subject of a transitive verb in the perfective takes {syntax.Ergative}"),
            _ => null,
        };
        var directObject = predicates.ObjectOf(predicate);
        var head = marked is null ? nouns.HeadOf(subject) : directObject ?? Head.None;
        var reason = head.Demand(marked is null ? "subject" : "object");
        var verb = Conjugate(PredicateGrammar.VerbOf(predicate), shape, head, directObject ?? head, reason);
        return ([.. marked ?? nouns.Direct(subject), .. predicates.Dependents(predicate, subject, head), .. verb], head, reason);
    }

    /// <summary>An adjective that is part of the verb, as in کھڑا کرنا, agrees with <paramref name="described"/>.</summary>
    private List<Slot> Conjugate(V leaf, Shape shape, Head head, Head described, string reason)
    {
        var verb = (Verb)glossary[leaf].Word;
        var forms = shape switch
        {
            Shape.Habitual => BeforeAuxiliary(verb.Imperfective, head),
            Shape.Progressive => verb.Root,
            Shape.Perfect => BeforeAuxiliary(verb.Perfective, head),
            Shape.Perfective => verb.Perfective[head.Gender, head.Number],
            Shape.Future => verb.Future(head.Person, head.Number, head.Gender),
            _ => verb.Infinitive[head.Gender, head.Number],
        };
        if (head is { Gender: Gender.Feminine, Number: Number.Plural } && shape is Shape.Habitual or Shape.Progressive or Shape.Perfect)
        {
            reason += ", and only the auxiliary marks that plural";
        }

        var adjective = verb.Complement?[described.Gender, described.Number, Case.Direct].Form;
        var slot = Slot.Inflected(verb.Lemma, adjective is null ? forms : forms.Map(form => $"{adjective} {form}"), reason);
        return shape == Shape.Progressive ? [slot, new(syntax.Stay, BeforeAuxiliary(((Verb)glossary[new V(syntax.Stay)].Word).Perfective, head), reason)] : [slot];
    }
}
