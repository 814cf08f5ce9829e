namespace Paradigms.Syntax;

/// <summary>Proposes noun phrases by word order alone, and keeps those whose words the grammar confirms.</summary>
internal sealed class NounParser(Chart chart, Proofreader proofreader, NounGrammar grammar, ConcreteSyntax syntax)
{
    public List<Found<NP>> Phrases(int start) => chart.Remember(start, () => chart.Grow(
        Confirmed(start, Simple(start)),
        dependent => Confirmed(
            start,
            from postposition in Postpositions(start, dependent)
            from noun in Nouns(postposition.End)
            select new Found<NP>(new UseNP(dependent.Tree, postposition.Tree, noun.Tree), noun.End)),
        phrase => (grammar.HeadOf(phrase), (phrase as UseNP)?.Postposition)));

    /// <summary>The postpositions that can govern the phrase.</summary>
    public IEnumerable<Found<PostP>> Postpositions(int start, Found<NP> phrase)
    {
        var simple = chart.Words<PostP>(phrase.End).Where(word => !syntax.IsCompound(word.Tree.Lemma)).ToList();
        var compound = simple.Where(word => word.Tree.Lemma == syntax.Genitive).SelectMany(word => chart.Words<PostP>(word.End)).Where(word => syntax.IsCompound(word.Tree.Lemma));

        // The genitive waits for the noun that it agrees with.
        return simple.Concat(compound).Where(word => word.Tree.Lemma == syntax.Genitive || proofreader.Compare(grammar.Governed(phrase.Tree, word.Tree), start, word.End) is not null);
    }

    /// <summary>The phrases that a verb may agree with, among which a pronoun may be of either gender.</summary>
    public IEnumerable<Found<NP>> Arguments(int start) => Phrases(start).SelectMany(found => found.Tree is UsePron(var pronoun)
        ? [found, found with { Tree = new UsePron(pronoun with { Gender = Gender.Feminine }) }]
        : new[] { found });

    private IEnumerable<Found<NP>> Simple(int start) =>
    [
        .. chart.Words<Pron>(start).Select(pronoun => new Found<NP>(new UsePron(pronoun.Tree), pronoun.End)),
        .. chart.Words<PN>(start).Select(name => new Found<NP>(new UsePN(name.Tree), name.End)),
        .. Nouns(start).Select(noun => new Found<NP>(new UseCN(noun.Tree), noun.End)),
        .. from word in chart.Words<DemPron>(start)
           from name in chart.Words<PN>(word.End)
           select new Found<NP>(new UseDemPN(word.Tree, name.Tree), name.End),
        .. from word in chart.Words<DemPron>(start)
           from noun in Nouns(word.End)
           select new Found<NP>(noun.Tree is UseNum(var numeral, var rest) ? new UseDemNum(word.Tree, numeral, rest) : new UseDem(word.Tree, noun.Tree), noun.End),
    ];

    private List<Found<CN>> Nouns(int start) => chart.Remember(start, () => chart.Best<CN>(
        [
            .. chart.Words<N>(start).Select(noun => new Found<CN>(new UseN(noun.Tree), noun.End)),
            .. from adjective in chart.Words<A>(start)
               from noun in Nouns(adjective.End)
               select new Found<CN>(new UseAdj(adjective.Tree, noun.Tree), noun.End),
            .. (from numeral in chart.Words<Num>(start)
                from noun in Nouns(numeral.End)
                select new Found<CN>(new UseNum(numeral.Tree, Counted(noun.Tree, grammar.NumberAfter(numeral.Tree))), noun.End)).Distinct(),
        ],
        noun => noun.Leaves.Last()));

    /// <summary>The noun in the number that its numeral gives it.</summary>
    private static CN Counted(CN noun, Number number) => noun switch
    {
        UseN(var word) => new UseN(word with { Number = number }),
        UseAdj modified => modified with { Noun = Counted(modified.Noun, number) },
        _ => noun,
    };

    // A pronoun's form depends on its postposition, so it is checked with that.
    private IEnumerable<Found<NP>> Confirmed(int start, IEnumerable<Found<NP>> candidates) =>
        from found in candidates
        let direct = found.Tree is UsePron ? [] : proofreader.Compare(grammar.Direct(found.Tree), start, found.End)
        let oblique = direct is { IsEmpty: true } ? direct : proofreader.Compare(grammar.Oblique(found.Tree), start, found.End)
        where direct is not null || oblique is not null
        select found with { Faults = direct is null || oblique?.Count < direct.Count ? oblique : direct };
}
