namespace Paradigms.Extraction;

/// <summary>Reads lexicon files and folders of them.</summary>
internal static class LexiconFiles
{
    /// <summary>The rows of the files that can be read, and every bad row of the others.</summary>
    public static (List<LexiconRow> Rows, List<DataProblem> Problems) Read(IEnumerable<string> paths, Func<string, ImmutableArray<LexiconRow>> load)
    {
        var (rows, problems) = (new List<LexiconRow>(), new List<DataProblem>());
        foreach (var file in paths.SelectMany(FilesAt).DistinctBy(file => file.Length == 0 ? file : RealPath.Of(file), RealPath.Comparer))
        {
            try
            {
                rows.AddRange(Directory.Exists(file) ? throw new BadDataException(file, 0, "the folder holds no .csv file") : load(file));
            }
            catch (BadDataException error)
            {
                problems.AddRange(error.Problems);
            }
        }

        return (rows, problems);
    }

    private static IEnumerable<string> FilesAt(string path) =>
        Directory.Exists(path) ? Directory.GetFiles(path, "*.csv").Order(StringComparer.Ordinal).DefaultIfEmpty(path) : [path];
}
