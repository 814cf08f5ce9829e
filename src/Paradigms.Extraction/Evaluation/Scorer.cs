namespace Paradigms.Extraction;

/// <summary>Compares each word's readings with the treebank's.</summary>
internal sealed class Scorer(Analyzer analyzer)
{
    /// <summary>A treebank's gender is trusted when it is given this often, and never otherwise.</summary>
    private const int LeastGenderVotes = 3;

    private readonly FigureTally known = new("known");
    private readonly FigureTally ambiguity = new("ambiguity", scale: 1);
    private readonly FigureTally anyClass = new("class");
    private readonly FigureTally firstClass = new("first-class");
    private readonly FigureTally lemma = new("lemma");
    private readonly FigureTally inflected = new("inflected");
    private readonly FigureTally nounCell = new("noun-cell");
    private readonly Dictionary<string, (List<string> Gold, HashSet<string> Given)> genders = new(StringComparer.Ordinal);

    public void Add(ConlluRow gold, ImmutableArray<Analysis> analyses)
    {
        var (sure, first) = (analyses.RemoveAll(analysis => analysis.Source == Source.Guess), analyses.FirstOrDefault());
        known.Add(!sure.IsEmpty, gold.Form);
        if (!sure.IsEmpty)
        {
            ambiguity.Add(sure.DistinctBy(analysis => (Loose(analysis.Lemma), analysis.Upos)).Count());
        }

        if (gold.Upos is "NOUN" or "VERB" or "ADJ")
        {
            anyClass.Add(sure.Any(analysis => BroadClass(analysis) == gold.Upos), $"{gold.Form} {gold.Upos}");
            firstClass.Add(first is not null && BroadClass(first) == gold.Upos, $"{gold.Form}: {first?.Upos.ToTag() ?? ConlluRow.Unset}, gold {gold.Upos}");
        }

        if (gold.Lemma != ConlluRow.Unset)
        {
            AddLemma(gold, first?.Lemma ?? gold.Form, sure);
        }
    }

    public ImmutableArray<Figure> Figures()
    {
        var gender = new FigureTally("gender");
        foreach (var (noun, (gold, given)) in genders)
        {
            if (given.Count > 0 && gold.Count >= LeastGenderVotes && gold.Distinct().Count() == 1)
            {
                gender.Add(given.SetEquals(gold), $"{noun}: {string.Join(',', given.Order(StringComparer.Ordinal))}, gold {gold[0]}");
            }
        }

        FigureTally[] all = [known, ambiguity, anyClass, firstClass, lemma, inflected, nounCell, gender];
        return [.. all.Where(tally => tally.Cases > 0).Select(tally => tally.ToFigure())];
    }

    private static string BroadClass(Analysis analysis) => (analysis.Upos switch { Upos.ProperNoun => Upos.Noun, Upos.Auxiliary => Upos.Verb, var other => other }).ToTag();

    // Features stay text here, since a treebank has some that the analyser lacks.
    private static IEnumerable<string> Values(string feats, string name) =>
        feats.Split('|').Select(pair => pair.Split('=')).Where(pair => pair is [var key, _] && key == name).SelectMany(pair => pair[1].Split(','));

    private string Loose(string word) => LooseSpelling.Of(word, analyzer);

    private void AddLemma(ConlluRow gold, string best, ImmutableArray<Analysis> sure)
    {
        var (isRight, miss) = (LooseSpelling.OfLemma(best, analyzer) == LooseSpelling.OfLemma(gold.Lemma, analyzer), $"{gold.Form}: {best}, gold {gold.Lemma}");
        var isInflected = Loose(gold.Form) != Loose(gold.Lemma);
        lemma.Add(isRight, miss);
        if (isInflected)
        {
            inflected.Add(isRight, miss);
        }

        if (gold.Upos == "NOUN")
        {
            AddNoun(gold, isInflected, [.. sure.Where(noun => noun.Upos == Upos.Noun && Loose(noun.Lemma) == Loose(gold.Lemma)).Select(noun => noun.Features.ToString())]);
        }
    }

    private void AddNoun(ConlluRow gold, bool isInflected, List<string> cells)
    {
        if (isInflected)
        {
            var wanted = string.Join(' ', Values(gold.Feats, "Case").Concat(Values(gold.Feats, "Number")));
            nounCell.Add(cells.Exists(cell => Covers(cell, "Case") && Covers(cell, "Number")), $"{gold.Form}: gold {gold.Lemma} {wanted}");
        }

        genders.TryAdd(Loose(gold.Lemma), ([], []));
        var (votes, given) = genders[Loose(gold.Lemma)];
        votes.AddRange(Values(gold.Feats, "Gender"));
        given.UnionWith(cells.SelectMany(cell => Values(cell, "Gender")));

        bool Covers(string cell, string name) => !Values(gold.Feats, name).Except(Values(cell, name)).Any();
    }
}
