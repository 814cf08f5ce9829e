using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Paradigms.Extraction;

/// <summary>Fits the clues' weights so that each word's share goes to the candidates that a lexicon confirms: logistic regression by AdaGrad.</summary>
internal sealed class Tuner(ExtractionRules rules)
{
    private const int Passes = 30;
    private const double Step = 0.15;

    /// <summary>How hard each use of a clue pulls its weight to zero, which keeps rare clues modest.</summary>
    private const double Shrinkage = 0.0005;

    private readonly double[] weights = new double[rules.Rules.SelectMany(rule => rule.Clues).Select(clue => clue.Line).DefaultIfEmpty().Max() + 1];

    public ExtractionRules Tune(Competition competition, Reference reference)
    {
        var lessons = competition.Words.Where(word => !Reference.IsHeldOut(word) && reference.CanJudge(word))
            .OrderBy(word => XxHash32.HashToUInt32(MemoryMarshal.AsBytes(word.Key.AsSpan())))
            .Select(word => competition.ClaimsTo(word).Select(candidate => (candidate, reference.Confirms(candidate))).ToArray())
            .ToList();
        var (slope, squares) = (new double[weights.Length], new double[weights.Length]);
        for (var pass = 0; pass < Passes; pass++)
        {
            foreach (var claims in lessons)
            {
                AddSlope(claims, slope);
                for (var line = 0; line < weights.Length; line++)
                {
                    if (slope[line] != 0)
                    {
                        var change = slope[line] - (Shrinkage * weights[line]);
                        squares[line] += change * change;
                        (weights[line], slope[line]) = (weights[line] + (Step * change / Math.Sqrt(squares[line] + 1)), 0);
                    }
                }
            }
        }

        return rules.WithWeights(rules.Rules.SelectMany(rule => rule.Clues).Select(clue => clue.Line).Distinct().ToDictionary(line => line, line => weights[line]));
    }

    /// <summary>Where no claim is right, the whole word should go to "no word at all".</summary>
    private void AddSlope((Candidate Candidate, bool IsRight)[] claims, double[] slope)
    {
        var odds = Array.ConvertAll(claims, claim => claim.Candidate.OddsUnder(clue => weights[clue.Line]));
        var (all, right) = (1 + odds.Sum(), odds.Where((_, index) => claims[index].IsRight).Sum());
        foreach (var (index, (candidate, isRight)) in claims.Index())
        {
            var shortfall = (isRight ? odds[index] / right : 0) - (odds[index] / all);
            for (var clue = 0; clue < candidate.Strengths.Length; clue++)
            {
                slope[candidate.Rule.Clues[clue].Line] += shortfall * candidate.Strengths[clue];
            }
        }
    }
}
