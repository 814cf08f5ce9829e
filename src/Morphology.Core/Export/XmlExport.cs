namespace Morphology;

/// <summary>The XML that <c>lexicon.xsd</c> describes, a cell to a line.</summary>
internal static class XmlExport
{
    public static void Write(TextWriter writer, IEnumerable<Lexeme> lexemes)
    {
        writer.Write($"{XmlText.Declaration}\n<lexicon version=\"{Exporter.Version}\">\n");
        foreach (var lexeme in lexemes)
        {
            writer.Write($"  <lexeme{Attributes(LexemeFields.Of(lexeme))}>\n");
            writer.Write(lexeme.Entry is { } entry ? $"    <entry{Attributes(LexemeFields.Of(entry))}/>\n" : "");
            foreach (var (features, cell) in lexeme.Word.ToTable().Rows)
            {
                writer.Write($"    <cell feats=\"{features}\">{string.Concat(cell.Forms.Select(form => $"<form>{XmlText.Escape(form)}</form>"))}</cell>\n");
            }

            writer.Write("  </lexeme>\n");
        }

        writer.Write("</lexicon>\n");
    }

    private static string Attributes(IEnumerable<(string Name, string Value)> fields) =>
        string.Concat(fields.Select(field => $" {field.Name}=\"{XmlText.Escape(field.Value)}\""));
}
