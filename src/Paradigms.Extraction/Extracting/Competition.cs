using System.Globalization;

namespace Paradigms.Extraction;

/// <summary>Every candidate for a corpus. Those that could explain a word compete for it, and share it in the ratio of their odds.</summary>
internal sealed class Competition
{
    private const int MostFormsShown = 6;
    private const int MostCluesShown = 3;

    private readonly Orthography script;
    private readonly ILookup<CorpusWord, Candidate> claims;

    public Competition(ExtractionRules rules, Dictionary<string, CorpusWord> corpus, Analyzer known, int leastCount)
    {
        script = rules.Language.Orthography;
        var quick = known.WithoutGuesses().WithoutContext();
        var unknown = corpus.Where(word => !IsKnown(word.Value.Spelling, quick)).ToDictionary();
        var bench = new TrialBench(script, unknown.GetValueOrDefault);
        Words = [.. unknown.Values.Where(word => word.Count >= leastCount).OrderBy(word => word.Key, StringComparer.Ordinal)];
        claims = (
            from lemma in Words
            from rule in rules.Rules
            let word = bench.Inflect(lemma.Spelling, rule.Paradigm, rule.WordGender)
            where word is not null
            let trial = new Trial(lemma, word, rule.WordGender, bench)
            where rule.Condition(trial) > 0
            let candidate = new Candidate(rule, trial)
            from form in candidate.Forms
            select (form, candidate)).ToLookup(claim => claim.form, claim => claim.candidate);
    }

    /// <summary>The words that were tried as lemmas.</summary>
    public ImmutableArray<CorpusWord> Words { get; }

    public IEnumerable<Candidate> ClaimsTo(CorpusWord word) => claims[word];

    /// <summary>The candidates that win their own lemma, each with its share of it.</summary>
    public IEnumerable<(Candidate Candidate, double Confidence)> Winners(double leastConfidence) =>
        from word in Words
        let best = claims[word].MaxBy(candidate => candidate.Odds)
        where best?.Lemma == word
        let confidence = Math.Round(Share(word, candidate => Backs(candidate, best)), 2)
        where confidence >= leastConfidence
        select (best, confidence);

    /// <summary>The attested forms, the clues that weighed most, and the nearest rival.</summary>
    public string Evidence(Candidate winner)
    {
        var forms = winner.Forms.OrderByDescending(form => form.Count).Take(MostFormsShown).Select(form => $"{form.Spelling} {form.Count}");
        var clues = winner.Rule.Clues.Zip(winner.Strengths, (clue, strength) => (clue.Text, Gain: clue.Weight * strength, Value: Math.Round(Math.Pow(2, strength) - 1)))
            .Where(clue => clue.Gain > 0 && clue.Text is not ("always" or "lemma" or "forms"))
            .OrderByDescending(clue => clue.Gain)
            .Take(MostCluesShown)
            .Select(clue => clue.Value == 1 ? clue.Text : string.Create(CultureInfo.InvariantCulture, $"{clue.Text} ×{clue.Value}"));
        var rival = claims[winner.Lemma].Where(candidate => !Backs(candidate, winner)).OrderByDescending(candidate => candidate.Odds).Take(1)
            .Select(other => string.Create(CultureInfo.InvariantCulture, $"rival {other.Lemma.Spelling} {other.Rule.Name} {Share(winner.Lemma, candidate => candidate == other):0.00}"));
        return string.Join("; ", [string.Join(" / ", forms), .. clues, .. rival]);
    }

    // Two known words with no space between them are not a new word.
    private static bool IsKnown(string word, Analyzer known) =>
        known.AnalyzeText(word).SelectMany(sentence => sentence.Tokens).All(token => !token.Analyses.IsEmpty);

    /// <summary>A noun with a borrowed plural and the same noun without it are not rivals.</summary>
    private bool Backs(Candidate candidate, Candidate winner) => candidate == winner
        || (candidate.Lemma == winner.Lemma && candidate.Rule.Paradigm.Upos == winner.Rule.Paradigm.Upos && candidate.Rule.WordGender == winner.Rule.WordGender
            && (candidate.FitsWithin(winner.Table, script) || winner.FitsWithin(candidate.Table, script)));

    private double Share(CorpusWord word, Func<Candidate, bool> isCounted) =>
        claims[word].Where(isCounted).Sum(candidate => candidate.Odds) / (1 + claims[word].Sum(candidate => candidate.Odds));
}
