namespace Paradigms.Extraction;

/// <summary>Shows what lemmas in ASCII were read as. Nearly any English word is valid in the strict scheme, and comes out as nonsense.</summary>
internal static class AsciiLemmas
{
    private const string Advice = "if that is not the word, write it in its own script";

    /// <summary>A file that is all in ASCII is probably meant so, and gets one warning. Elsewhere each such row gets one.</summary>
    public static IEnumerable<DataProblem> Warnings(List<LexiconRow> rows) => rows.GroupBy(row => row.File).SelectMany(file =>
        file.All(row => row.RespeltFrom is not null)
            ? [Warning(file.First(), "the file's lemmas are in ASCII")]
            : file.Where(row => row.RespeltFrom is not null).Select(row => Warning(row, "this lemma is in ASCII, unlike others in the file")));

    private static DataProblem Warning(LexiconRow row, string finding) =>
        new(row.File, row.Line, $"{finding}, so '{row.RespeltFrom}' is read in the strict scheme as {row.Entry.Lemma}; {Advice}");
}
