namespace Paradigms.Extraction;

/// <summary>How a lexicon judges the proposals that reach one confidence.</summary>
/// <param name="Confidence">The least confidence of the proposals.</param>
/// <param name="Right">Proposals with the lemma, class, gender and forms of an entry.</param>
/// <param name="Wrong">Other proposals for words that the lexicon knows.</param>
/// <param name="Unlisted">Proposals for words that the lexicon lacks. They may be new words, or misprints.</param>
/// <param name="Findable">The lexicon's lemmas that the corpus has often enough to be tried.</param>
public sealed record ExtractionScore(double Confidence, int Right, int Wrong, int Unlisted, int Findable);

/// <summary>Proposes lexicon entries for the words of a corpus. Immutable and thread-safe.</summary>
public sealed class Extractor
{
    private const double Billion = 1e9;

    private readonly ExtractionRules rules;
    private readonly Dictionary<string, CorpusWord> corpus;
    private readonly int leastCount;

    private Extractor(ExtractionRules rules, Dictionary<string, CorpusWord> corpus, int leastCount) => (this.rules, this.corpus, this.leastCount) = (rules, corpus, leastCount);

    /// <summary>Reads the counts of one or more corpora.</summary>
    /// <param name="rules">The rules, which also decide the language.</param>
    /// <param name="folders">Folders that hold a <c>counts.tsv</c> and, for the neighbours, a <c>pairs.tsv</c>.</param>
    /// <param name="leastCount">How often a word must occur to be tried as a lemma.</param>
    /// <exception cref="BadDataException">A file is missing or malformed, or has no word of the language.</exception>
    public static Extractor Open(ExtractionRules rules, IEnumerable<string> folders, int leastCount = 3)
    {
        ArgumentNullException.ThrowIfNull(rules);
        var all = folders.ToList();
        ArgumentOutOfRangeException.ThrowIfZero(all.Count, nameof(folders));
        return new(rules, CorpusWords.Load(all, rules, leastCount), leastCount);
    }

    /// <summary>Entries for the words that <paramref name="known"/> cannot analyse, each with its confidence and evidence, the surest first.</summary>
    public ImmutableArray<LexiconEntry> Propose(Analyzer known, double leastConfidence = 0.5)
    {
        ArgumentNullException.ThrowIfNull(known);
        var (competition, tokens) = (new Competition(rules, corpus, known, leastCount), corpus.Values.Sum(word => (double)word.Count));
        return
        [
            .. from winner in competition.Winners(leastConfidence)
               let count = winner.Candidate.Forms.Sum(form => form.Count)
               orderby winner.Confidence descending, count descending
               select winner.Candidate.Entry with
               {
                   Frequency = Math.Round(Math.Clamp(Math.Log10(count / tokens * Billion), 0, 9), 1),
                   Status = EntryStatus.Extracted,
                   Confidence = winner.Confidence,
                   Evidence = competition.Evidence(winner.Candidate),
               },
        ];
    }

    /// <summary>
    /// Extracts as if the lexicon had only its closed classes, and compares the result with the rest, at each of these confidences.
    /// It uses the half of the words that <see cref="Tune"/> does not, and ignores entries that are marked as extracted.
    /// </summary>
    public ImmutableArray<ExtractionScore> Measure(IEnumerable<LexiconEntry> lexicon, params IEnumerable<double> confidences)
    {
        var reference = new Reference(rules.Language, lexicon);
        var competition = new Competition(rules, corpus, reference.ClosedClasses, leastCount);
        var findable = competition.Words.Count(word => Reference.IsHeldOut(word) && reference.HasLemma(word));
        var judged = competition.Winners(0)
            .Where(winner => Reference.IsHeldOut(winner.Candidate.Lemma) && reference.CanJudge(winner.Candidate.Lemma))
            .Select(winner => (winner.Confidence, IsListed: reference.Knows(winner.Candidate.Lemma), IsRight: reference.Confirms(winner.Candidate)))
            .ToList();
        return
        [
            .. from least in confidences
               let sure = judged.FindAll(one => one.Confidence >= least)
               select new ExtractionScore(least, sure.Count(one => one.IsRight), sure.Count(one => one.IsListed && !one.IsRight), sure.Count(one => !one.IsListed), findable),
        ];
    }

    /// <summary>The same rules with their weights fitted afresh, so that the proposals agree with a lexicon. It uses half of the words.</summary>
    public ExtractionRules Tune(IEnumerable<LexiconEntry> lexicon)
    {
        var reference = new Reference(rules.Language, lexicon);
        return new Tuner(rules).Tune(new Competition(rules, corpus, reference.ClosedClasses, leastCount), reference);
    }
}
