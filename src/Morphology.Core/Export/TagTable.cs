namespace Morphology;

/// <summary>Another tool's names for feature values, in the order in which that tool writes them.</summary>
/// <param name="kinds">Each feature with its values and their tags, written <c>Sing:sg Plur:pl</c>.</param>
internal sealed class TagTable(params (string Feature, string Tags)[] kinds)
{
    private readonly Dictionary<(string Feature, string Values), string> tags = kinds
        .SelectMany(kind => kind.Tags.Split(' ').Select(pair => pair.Split(':')).Select(pair => ((kind.Feature, pair[0]), pair[1])))
        .ToDictionary();

    /// <summary>The tags of each feature; several where it has several values that share no tag. Values with no tag are left out.</summary>
    public IEnumerable<string[]> Tags(Features features) => features.Pairs()
        .OrderBy(pair => Array.FindIndex(kinds, kind => kind.Feature == pair.Name))
        .Select(pair => tags.TryGetValue(pair, out var shared)
            ? new[] { shared }
            : [.. pair.Values.Split(',').Select(value => tags.GetValueOrDefault((pair.Name, value))).OfType<string>()])
        .Where(found => found.Length > 0);
}
