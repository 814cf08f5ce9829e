namespace Paradigms.Syntax;

/// <summary>Proposes sentences by word order alone, and keeps those whose words the grammar confirms with at most so many faults.</summary>
internal sealed class SentenceParser
{
    private static readonly Features Imperfective = Features.Of(VerbForm.Participle, Aspect.Imperfective);
    private static readonly Features Perfective = Features.Of(VerbForm.Participle, Aspect.Perfective);
    private static readonly Features Future = Features.Of(Mood.Indicative, Tense.Future);

    private readonly Lattice lattice;
    private readonly Glossary glossary;
    private readonly ConcreteSyntax syntax;
    private readonly NounGrammar nounGrammar;
    private readonly PredicateGrammar predicates;
    private readonly ClauseGrammar grammar;
    private readonly Proofreader proofreader;
    private readonly NounParser nouns;

    public SentenceParser(Lattice lattice, Glossary glossary, int mostFaults)
    {
        (this.lattice, this.glossary, syntax, nounGrammar) = (lattice, glossary, glossary.Syntax, new(glossary));
        (Chart, proofreader) = (new(lattice), new(lattice, mostFaults));
        (predicates, grammar, nouns) = (new(glossary, nounGrammar), new(glossary, nounGrammar), new(Chart, proofreader, nounGrammar, syntax));
    }

    public Chart Chart { get; }

    /// <summary>The trees of the whole text, likeliest first: its sentences, or if it is none, its noun phrases.</summary>
    public List<Found<Tree>> Parse()
    {
        var sentences = Sentences(0).Where(found => found.End == lattice.End).Select(found => new Found<Tree>(found.Tree, found.End, found.Faults)).ToList();
        return sentences.Count > 0 ? sentences : Chart.Best(
            from phrase in nouns.Phrases(0)
            where phrase.End == lattice.End
            let faults = proofreader.Compare(nounGrammar.Direct(phrase.Tree), 0, phrase.End)
            where faults is not null
            select new Found<Tree>(phrase.Tree, phrase.End, faults),
            _ => null);
    }

    private List<Found<S>> Sentences(int start) => Chart.Remember(start, () => Chart.Grow(
        Clauses(start),
        first => from conjunction in Chart.Words<Conj>(first.End)
                 from second in Sentences(conjunction.End)
                 select new Found<S>(new UseConjS(first.Tree, conjunction.Tree, second.Tree), second.End, first.Faults!.AddRange(second.Faults!)),
        _ => null));

    // A pronoun is feminine only where the sentence shows it.
    private IEnumerable<Found<S>> Clauses(int start) =>
        (from subject in nouns.Arguments(start)
         from next in AfterMarker(subject.End)
         from clause in Clauses(subject.Tree, next)
         where clause.End == lattice.End || lattice.From(clause.End).Any(edge => edge.Leaf is Conj)
         let faults = proofreader.Compare(grammar.Linearize(clause.Tree), start, clause.End)
         where faults is not null
         select clause with { Faults = faults })
        .OrderBy(clause => clause.Blame)
        .DistinctBy(clause => (clause.End, clause.Tree.Print(leaf => $"{leaf.Label} {(leaf is Pron pronoun ? pronoun with { Gender = Gender.Masculine } : leaf)}")));

    /// <summary>A subject's case marker is no part of the tree: the grammar puts it in.</summary>
    private IEnumerable<int> AfterMarker(int end) =>
        Chart.Words<PostP>(end, lemma: syntax.Ergative).Concat(Chart.Words<PostP>(end, lemma: syntax.Dative)).Select(marker => marker.End).Prepend(end);

    private IEnumerable<Found<S>> Clauses(NP subject, int start) =>
    [
        .. VerbPhrases(start, Tense.Present).Select(phrase => new Found<S>(new UsePresS(subject, phrase.Tree), phrase.End)),
        .. VerbPhrases(start, Tense.Past).Select(phrase => new Found<S>(new UsePastS(subject, phrase.Tree), phrase.End)),
        .. Predicates(start, Future).Select(predicate => new Found<S>(new UseFutS(subject, predicate.Tree), predicate.End)),
        .. Predicates(start, Perfective).Select(predicate => new Found<S>(new UsePerfS(subject, predicate.Tree), predicate.End)),
    ];

    private List<Found<VP>> VerbPhrases(int start, Tense tense)
    {
        return Chart.Remember<VP>(start, () =>
        [
            .. Chart.Words<Aux>(start, tense).Select(auxiliary => new Found<VP>(new UseAux(auxiliary.Tree), auxiliary.End)),
            .. Close(Chart.Words<V>(start, VerbForm.Infinitive), (verb, auxiliary) => new UseVP(verb, auxiliary)),
            .. Close(Complements(start), (complement, auxiliary) => new UseComp(complement, auxiliary)),
            .. Close(Predicates(start, Imperfective), (predicate, auxiliary) => new UseHabitual(predicate, auxiliary)),
            .. Close(Predicates(start, VerbForm.Root).SelectMany(Staying), (predicate, auxiliary) => new UseProgressive(predicate, auxiliary)),
            .. Close(Predicates(start, Perfective), (predicate, auxiliary) => new UsePerfect(predicate, auxiliary)),
            .. Close(Predicates(start, VerbForm.Infinitive), (predicate, auxiliary) => new UseMust(predicate, auxiliary)),
        ], tense);

        IEnumerable<Found<Pred>> Staying(Found<Pred> root) => Chart.Words<V>(root.End, Perfective, syntax.Stay).Take(1).Select(stay => root with { End = stay.End });

        IEnumerable<Found<VP>> Close<T>(IEnumerable<Found<T>> before, Func<T, Aux, VP> make)
            where T : Tree =>
            from found in before from auxiliary in Chart.Words<Aux>(found.End, tense) select new Found<VP>(make(found.Tree, auxiliary.Tree), auxiliary.End);
    }

    private List<Found<Pred>> Predicates(int start, Features form) => Chart.Remember(start, () => Chart.Best<Pred>(
        [
            .. Chart.Words<V>(start, form).Select(verb => new Found<Pred>(new UseV(verb.Tree), verb.End)),
            .. from complement in Complements(start)
               from verb in Chart.Words<V>(complement.End, form)
               where syntax.ValencyOf(verb.Tree.Lemma) == Valency.Linking
               select new Found<Pred>(new UseLink(complement.Tree, verb.Tree), verb.End),
            .. from argument in nouns.Arguments(start)
               from rest in Predicates(argument.End, form)
               let faults = proofreader.Compare(predicates.Object(argument.Tree, rest.Tree), start, argument.End)
               where faults is not null
               select new Found<Pred>(new UseObj(argument.Tree, rest.Tree), rest.End, faults.AddRange(rest.Faults ?? [])),
            .. from argument in nouns.Phrases(start)
               from postposition in nouns.Postpositions(start, argument)
               where postposition.Tree.Lemma != syntax.Genitive
               let faults = proofreader.Compare(nounGrammar.Governed(argument.Tree, postposition.Tree), start, postposition.End)
               from rest in Predicates(postposition.End, form)
               select new Found<Pred>(new UseAdv(argument.Tree, postposition.Tree, rest.Tree), rest.End, faults!.AddRange(rest.Faults ?? [])),
        ],
        predicate => (PredicateGrammar.VerbOf(predicate), predicates.ObjectOf(predicate), predicates.IsErgative(predicate))), form);

    /// <summary>A word that shows no agreement must not hide a participle that fails to: لڑکی کھاتا ہے is not "the girl is an account".</summary>
    private List<Found<Comp>> Complements(int start) => Chart.Remember<Comp>(start, () =>
    [
        .. from adjective in Chart.Words<A>(start)
           where glossary[adjective.Tree].Word is Adjective { IsMarked: true } || !lattice.IsRatherParticiple(adjective.Tree, start, adjective.End)
           select new Found<Comp>(new CompA(adjective.Tree), adjective.End),
        .. from phrase in nouns.Phrases(start)
           where !lattice.IsRatherParticiple(phrase.Tree.Leaves.Last(), start, phrase.End)
           select new Found<Comp>(new CompNP(phrase.Tree), phrase.End),
        .. from phrase in nouns.Phrases(start)
           from postposition in nouns.Postpositions(start, phrase)
           select new Found<Comp>(new CompPP(phrase.Tree, postposition.Tree), postposition.End),
    ]);
}
