namespace Paradigms.Extraction;

/// <summary>What is wrong with a lexicon. Immutable and thread-safe.</summary>
public sealed class LexiconReport
{
    private LexiconReport(int entries, IEnumerable<DataProblem> errors, IEnumerable<DataProblem> warnings) =>
        (Entries, Errors, Warnings) = (entries, InFileOrder(errors), InFileOrder(warnings));

    /// <summary>How many entries were compared. A file with a row that cannot be read gives none.</summary>
    public int Entries { get; }

    /// <summary>Rows that cannot be read or do not fit their paradigm, duplicates, and inflected forms that are listed as lemmas.</summary>
    public ImmutableArray<DataProblem> Errors { get; }

    /// <summary>Rows that may be right: twins that disagree, and borrowed plurals and feminines that are also lemmas.</summary>
    public ImmutableArray<DataProblem> Warnings { get; }

    /// <summary>Checks lexicon files together. A row whose note holds the word <c>homograph</c> may be spelt like another.</summary>
    /// <param name="paths">Files, or folders of <c>.csv</c> files.</param>
    /// <param name="languages">The languages that the rows may belong to, told apart by script.</param>
    public static LexiconReport Check(IEnumerable<string> paths, params IEnumerable<Language> languages) => Check(paths, file => Lexicon.LoadRows(file, [.. languages]));

    internal static LexiconReport Check(IEnumerable<string> paths, Func<string, ImmutableArray<LexiconRow>> load)
    {
        var (rows, unreadable) = LexiconFiles.Read(paths, load);
        var words = rows.SelectMany(Headword.Of).ToList();
        var inflected = InflectedLemmas.Find(words).ToLookup(found => found.IsCertain, found => found.Problem);
        return new(rows.Count, [.. unreadable, .. Duplicates.Find(words), .. inflected[true]], [.. inflected[false], .. Twins.Disagreements(words), .. AsciiLemmas.Warnings(rows)]);
    }

    private static ImmutableArray<DataProblem> InFileOrder(IEnumerable<DataProblem> problems) =>
        [.. problems.OrderBy(problem => problem.File, StringComparer.Ordinal).ThenBy(problem => problem.Line)];
}
