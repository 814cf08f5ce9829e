namespace Paradigms.Extraction;

/// <summary>An entry that a rule allows, with what its clues found.</summary>
internal sealed class Candidate
{
    private const int MostScore = 50;

    public Candidate(Rule rule, Trial trial)
    {
        (Rule, Lemma) = (rule, trial.Lemma);
        Forms = [.. trial.Forms.Where(form => form.IsClaimed).Select(form => form.Word).Append(Lemma).Distinct()];
        Strengths = [.. rule.Clues.Select(clue => (float)Math.Log2(1 + clue.Condition(trial)))];
        Odds = OddsUnder(clue => clue.Weight);
    }

    public Rule Rule { get; }

    public CorpusWord Lemma { get; }

    /// <summary>The corpus words that it would explain.</summary>
    public CorpusWord[] Forms { get; }

    /// <summary>For each clue of the rule, how many times its value doubles: 0 for false, 1 for true, 3 for a count of 7.</summary>
    public float[] Strengths { get; }

    /// <summary>How much likelier it is than that its lemma is no word at all.</summary>
    public double Odds { get; }

    public LexiconEntry Entry => new(Lemma.Spelling, Rule.Paradigm.Name) { Gender = Rule.Gender };

    public InflectionTable Table => Rule.Paradigm.Inflect(Entry).ToTable();

    public double OddsUnder(Func<Clue, double> weight)
    {
        var score = 0.0;
        for (var index = 0; index < Strengths.Length; index++)
        {
            score += Strengths[index] == 0 ? 0 : Strengths[index] * weight(Rule.Clues[index]);
        }

        return Math.Exp(Math.Clamp(score, -MostScore, MostScore));
    }

    /// <summary>Whether it gives no form that the other table lacks, in the cells that both fill. A missing plural is no disagreement.</summary>
    public bool FitsWithin(InflectionTable other, Orthography script)
    {
        var shared = Table.Rows.Where(row => !row.Cell.IsEmpty)
            .Join(other.Rows.Where(row => !row.Cell.IsEmpty), row => row.Features, row => row.Features.Without(Degree.Positive), (own, its) => (Own: own.Cell.Map(script.Fold), Its: its.Cell.Map(script.Fold)))
            .ToList();
        return other.Upos == Rule.Paradigm.Upos && shared.Count > 0 && shared.TrueForAll(pair => pair.Own.Forms.All(pair.Its.Forms.Contains));
    }
}
