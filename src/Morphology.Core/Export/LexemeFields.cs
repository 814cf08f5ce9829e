namespace Morphology;

/// <summary>The named values that XML writes as attributes and JSON as properties. Empty ones are left out.</summary>
internal static class LexemeFields
{
    public static readonly string[] Names = ["language", "lemma", "upos", "causative"];

    /// <summary>In the order of <see cref="Causation"/>.</summary>
    public static readonly string[] Degrees = ["", "direct", "indirect"];

    public static IEnumerable<(string Name, string Value)> Of(Lexeme lexeme) =>
        Names.Zip([lexeme.Language!.Tag, lexeme.Lemma, lexeme.Upos.ToTag(), Degrees[(int)lexeme.Causation]]).Where(field => field.Second.Length > 0);

    public static IEnumerable<(string Name, string Value)> Of(LexiconEntry entry) =>
        LexiconColumn.All.Select(column => (column.Name, Value: column.Write(entry))).Where(field => field.Value.Length > 0);

    public static bool IsNumber(string name) => name is "frequency" or "confidence";
}
