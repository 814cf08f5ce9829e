namespace Morphology;

/// <summary>Finds what a mistyped name probably meant.</summary>
internal static class Suggestions
{
    /// <summary>"did you mean 'tsv'? it takes tsv, json", or only the list where nothing is close.</summary>
    public static string Offer(string typed, IEnumerable<string> names, string lead)
    {
        var valid = names.ToList();
        var list = $"{lead} {string.Join(", ", valid)}";
        return Closest(typed, valid) is { } closest ? $"did you mean '{closest}'? {list}" : list;
    }

    public static string? Closest(string typed, IEnumerable<string> names) =>
        names.Where(name => Math.Abs(name.Length - typed.Length) <= 2)
            .Select(name => (name, distance: Distance(typed.ToUpperInvariant(), name.ToUpperInvariant())))
            .Where(candidate => candidate.distance <= (typed.Length < 6 ? 1 : 2))
            .OrderBy(candidate => candidate.distance)
            .Select(candidate => candidate.name)
            .FirstOrDefault();

    private static int Distance(string first, string second)
    {
        var row = Enumerable.Range(0, second.Length + 1).ToArray();
        foreach (var letter in first)
        {
            var diagonal = row[0]++;
            for (var column = 1; column <= second.Length; column++)
            {
                var replaced = diagonal + (letter == second[column - 1] ? 0 : 1);
                diagonal = row[column];
                row[column] = Math.Min(replaced, Math.Min(row[column], row[column - 1]) + 1);
            }
        }

        return row[^1];
    }
}
