namespace Paradigms.Extraction;

/// <summary>Scores an analyser against a treebank.</summary>
public static class Evaluation
{
    /// <summary>
    /// The figures <c>known</c>, <c>ambiguity</c>, <c>class</c>, <c>first-class</c>, <c>lemma</c>, <c>inflected</c>, <c>noun-cell</c>
    /// and <c>gender</c>, less those for which the treebank has no case. Only words in the analyser's scripts count.
    /// </summary>
    public static ImmutableArray<Figure> Score(Analyzer analyzer, IEnumerable<ConlluSentence> treebank)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        ArgumentNullException.ThrowIfNull(treebank);
        var scorer = new Scorer(analyzer);
        foreach (var sentence in treebank)
        {
            // Treebanks write the space inside a token as an underscore.
            var readings = analyzer.AnalyzeTokens(sentence.Words.Select(word => word.Form is ConlluRow.Unset ? word.Form : word.Form.Replace('_', ' ')));
            foreach (var (gold, analyses) in sentence.Words.Zip(readings).Where(pair => analyzer.LanguageOf(pair.First.Form) is not null))
            {
                scorer.Add(gold, analyses);
            }
        }

        return scorer.Figures();
    }
}
