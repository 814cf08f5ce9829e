using System.Runtime.InteropServices;

namespace Morphology;

/// <summary>Learns from the lexicon how words with each suffix inflect. It knows no ending but those that the paradigms made.</summary>
internal sealed class GuessTrainer
{
    private const int UsualSuffixLength = 4;
    private const int FewestExamples = 6;
    private const int MostGuesses = 3;
    private const double LeastProbability = 0.04;
    private const double TrustInShorterSuffix = 2;

    private readonly Pool<(ushort Class, string LemmaTail, string Suffix)> patterns = new();
    private readonly List<List<(int Ending, float Prior)>> cellsOfPattern = [];
    private readonly Dictionary<string, Evidence> evidence = new(StringComparer.Ordinal);

    public void Learn(Word word, ushort wordClass, List<InflectedForm> forms, Orthography orthography)
    {
        // A guess must see the letters that chose the paradigm, even in a form that leaves them unchanged.
        var deciding = Math.Min(forms.Min(form => form.StemLength), word.Lemma.Length - 1);
        if (deciding < 1)
        {
            return;
        }

        foreach (var cells in forms.GroupBy(form => form.Text))
        {
            var form = cells.First();
            var pattern = patterns.Add((wordClass, word.Lemma[form.StemLength..], form.Text[form.StemLength..]));
            if (pattern == cellsOfPattern.Count)
            {
                cellsOfPattern.Add([.. cells.Select(cell => (cell.Ending, CellPrior.Of(word.Upos, cell.Features)))]);
            }

            var weight = cellsOfPattern[pattern].Sum(cell => Math.Pow(10, cell.Prior));
            var ending = form.Text.Length - form.StemLength;
            Count(form.Text, pattern, weight, form.Text.Length - deciding);

            // The ending as it folds, so that its other spellings are guessed too.
            if (ending > 0 && ending < form.Key.Length && !form.Text.EndsWith(form.Key[^ending..], StringComparison.Ordinal)
                && orthography.Fold(form.Text[..form.StemLength]) == form.Key[..^ending])
            {
                Count(form.Text[..form.StemLength] + form.Key[^ending..], pattern, weight, form.Text.Length - deciding);
            }
        }
    }

    public (byte[] Trie, byte[] Guesses) Finish()
    {
        var runs = new RunPool<GuessRecord>();
        var values = new Dictionary<string, TrieValue>(StringComparer.Ordinal);
        var estimates = new Dictionary<string, Dictionary<int, double>>(StringComparer.Ordinal);
        foreach (var (suffix, seen) in evidence.Where(pair => pair.Value.Examples >= FewestExamples).OrderBy(pair => pair.Key.Length))
        {
            var estimate = estimates[suffix] = Smooth(seen.Weights, estimates.GetValueOrDefault(suffix[1..]));
            var run = estimate.OrderByDescending(pair => pair.Value).ThenBy(pair => pair.Key)
                .Where((pair, rank) => rank == 0 || (rank < MostGuesses && pair.Value >= LeastProbability))
                .SelectMany(pair => Records(pair.Key, pair.Value)).OrderBy(record => record.Cost).ToArray();
            run[^1] = run[^1] with { Marks = ReadingMarks.Last };
            values[string.Concat(suffix.Reverse())] = new TrieValue(runs.Add(run), 0);
        }

        return (TrieBuilder.Build(values), runs.ToBytes());
    }

    private void Count(string form, int pattern, double weight, int shortest)
    {
        var bySpan = evidence.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var length = Math.Max(shortest, 1); length <= Math.Min(Math.Max(UsualSuffixLength, shortest + 1), form.Length - 1); length++)
        {
            var seen = CollectionsMarshal.GetValueRefOrAddDefault(bySpan, form.AsSpan(form.Length - length), out _) ??= new Evidence();
            seen.Examples++;
            CollectionsMarshal.GetValueRefOrAddDefault(seen.Weights, pattern, out _) += weight;
        }
    }

    private static Dictionary<int, double> Smooth(Dictionary<int, double> weights, Dictionary<int, double>? shorter)
    {
        var mixed = new Dictionary<int, double>(weights);
        foreach (var (pattern, probability) in shorter ?? [])
        {
            mixed[pattern] = mixed.GetValueOrDefault(pattern) + (TrustInShorterSuffix * probability);
        }

        var total = mixed.Values.Sum();
        return mixed.ToDictionary(pair => pair.Key, pair => pair.Value / total);
    }

    /// <summary>The pattern's cells, but for those far rarer than its commonest.</summary>
    private IEnumerable<GuessRecord> Records(int pattern, double probability)
    {
        var best = cellsOfPattern[pattern].Max(cell => cell.Prior);
        return cellsOfPattern[pattern].Where(cell => cell.Prior > best - 2).Select(cell =>
            new GuessRecord(cell.Ending, patterns.Items[pattern].Class, GuessRecord.Encode(probability * Math.Pow(10, cell.Prior - best)), ReadingMarks.None));
    }

    private sealed class Evidence
    {
        public int Examples { get; set; }

        public Dictionary<int, double> Weights { get; } = [];
    }
}
