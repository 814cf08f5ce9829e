namespace Paradigms.Extraction;

/// <summary>One figure of an evaluation. Immutable and thread-safe.</summary>
public sealed class Figure
{
    internal Figure(string name, double value, long cases, ImmutableArray<(string Miss, int Count)> misses) => (Name, Value, Cases, Misses) = (name, value, cases, misses);

    /// <summary>Its name, such as <c>known</c> or <c>lemma</c>.</summary>
    public string Name { get; }

    /// <summary>The percentage of cases that were right; for <c>ambiguity</c>, a mean.</summary>
    public double Value { get; }

    /// <summary>How many tokens or lemmas it was measured on.</summary>
    public long Cases { get; }

    /// <summary>What went wrong and how often, the commonest first.</summary>
    public ImmutableArray<(string Miss, int Count)> Misses { get; }
}

/// <summary>Gathers the cases of one figure.</summary>
internal sealed class FigureTally(string name, double scale = 100)
{
    private readonly Dictionary<string, int> misses = new(StringComparer.Ordinal);
    private long sum;

    public long Cases { get; private set; }

    public void Add(int amount) => (sum, Cases) = (sum + amount, Cases + 1);

    public void Add(bool isRight, string miss)
    {
        Add(isRight ? 1 : 0);
        if (!isRight)
        {
            misses[miss] = misses.GetValueOrDefault(miss) + 1;
        }
    }

    public Figure ToFigure() => new(name, scale * sum / Cases, Cases, [.. misses.OrderByDescending(miss => miss.Value).Select(miss => (miss.Key, miss.Value))]);
}
