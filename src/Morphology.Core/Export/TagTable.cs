namespace Morphology;

/// <summary>Another tool's names for feature values, in the order in which that tool writes them.</summary>
/// <param name="kinds">Each feature with its values and their tags, written <c>Sing:sg Plur:pl Plur,Sing:sp</c>.</param>
internal sealed class TagTable(params (string Feature, string Tags)[] kinds)
{
    private readonly (Features Values, string Tag)[][] rows =
        [.. kinds.Select(kind => kind.Tags.Split(' ').Select(pair => pair.Split(':')).Select(pair => (Features.Parse($"{kind.Feature}={pair[0]}"), pair[1])).ToArray())];

    /// <summary>The tags of each feature; several where it has several values that share no tag. Values with no tag are left out.</summary>
    public IEnumerable<string[]> Tags(Features features) => rows
        .Select(row => Array.FindAll(row, known => features.Has(known.Values)))
        .Where(found => found.Length > 0)
        .Select(found => found.All(known => found[^1].Values.Has(known.Values)) ? [found[^1].Tag] : Array.ConvertAll(found, known => known.Tag));
}
