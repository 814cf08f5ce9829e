namespace Paradigms.Syntax;

/// <summary>A tree for the text from some position to <paramref name="End"/>, with the places where the text departs from it.</summary>
internal sealed record Found<T>(T Tree, int End, ImmutableList<Fault>? Faults = null)
    where T : Tree
{
    /// <summary>A wrong form is a likelier slip than a word that cannot stand there at all, and a later word is blamed before an earlier one.</summary>
    public double Blame => Faults?.Sum(fault => (fault.Slot.Forms.IsEmpty ? 1.5 : 1) - (fault.Start / 1000.0)) ?? 0;
}

/// <summary>A parser's memory: what it found at each position, likeliest first and never too much, and how far it read.</summary>
internal sealed class Chart(Lattice lattice)
{
    private const double FunctionCost = 0.1;

    /// <summary>Enough for وہ کتاب پڑھتی ہے to be "she reads a book" before it is "that book reads".</summary>
    private const double DemonstrativeCost = 0.5;

    /// <summary>An auxiliary speaks for a participle before it: बच्चा सोता है is "the child sleeps" before it is "the child is a spring".</summary>
    private const double HabitualBonus = 0.8;

    private readonly Dictionary<(Type, int, Features), object> known = [];
    private readonly Dictionary<Tree, double> costs = new(ReferenceEqualityComparer.Instance);

    /// <summary>The furthest position that any rule reached.</summary>
    public int Reach { get; private set; }

    /// <summary>Whether unlikely trees were dropped.</summary>
    public bool IsCut { get; private set; }

    /// <summary>The leaves of one category that start here and have these features.</summary>
    public List<Found<T>> Words<T>(int start, Features features = default, string? lemma = null)
        where T : Leaf
    {
        List<Found<T>> words =
        [
            .. lattice.From(start).Where(edge => edge.Leaf is T && edge.Features.Has(features) && (lemma is null || edge.Leaf.Lemma == lemma))
                .Select(edge => new Found<T>((T)edge.Leaf, edge.End)).Distinct(),
        ];
        Reach = words.Aggregate(Reach, (reach, word) => Math.Max(reach, word.End));
        return words;
    }

    public List<Found<T>> Remember<T>(int start, Func<List<Found<T>>> find, Features kind = default)
        where T : Tree => (List<Found<T>>)(known.TryGetValue((typeof(T), start, kind), out var found) ? found : known[(typeof(T), start, kind)] = find());

    /// <summary>Keeps the likeliest among trees that end together and are alike to the rest of the sentence, so that the limit never costs the only parse.</summary>
    public List<Found<T>> Best<T>(IEnumerable<Found<T>> candidates, Func<T, object?> outside)
        where T : Tree
    {
        var groups = candidates.OrderBy(found => (found.Blame, Cost(found.Tree))).GroupBy(found => (found.End, outside(found.Tree))).ToList();
        IsCut |= groups.Exists(group => group.Count() > Fragment.MostTrees);
        return [.. groups.SelectMany(group => group.Take(Fragment.MostTrees))];
    }

    /// <summary>Adds to a list what a left-recursive rule makes of it, shortest phrases first.</summary>
    public List<Found<T>> Grow<T>(IEnumerable<Found<T>> seeds, Func<Found<T>, IEnumerable<Found<T>>> extend, Func<T, object?> outside)
        where T : Tree
    {
        var (waiting, done) = (seeds.ToList(), new List<Found<T>>());
        while (waiting.Count > 0)
        {
            var end = waiting.Min(found => found.End);
            var shortest = Best(waiting.Where(found => found.End == end), outside);
            done.AddRange(shortest);
            waiting = [.. waiting.Where(found => found.End != end), .. shortest.SelectMany(extend)];
        }

        return done;
    }

    private double Cost(Tree tree) => costs.TryGetValue(tree, out var cost) ? cost : costs[tree] = tree switch
    {
        DemPron leaf => DemonstrativeCost + lattice.Rarity(leaf),
        Leaf leaf => lattice.Rarity(leaf),
        UseHabitual => FunctionCost - HabitualBonus + tree.Children.Sum(Cost),
        _ => FunctionCost + tree.Children.Sum(Cost),
    };
}
