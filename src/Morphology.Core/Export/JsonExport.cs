using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Morphology;

/// <summary>The JSON that <c>lexicon.schema.json</c> describes, a lexeme to a line.</summary>
internal static class JsonExport
{
    public static void Write(TextWriter writer, IEnumerable<Lexeme> lexemes)
    {
        var line = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(line, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        writer.Write($"{{\"version\":{Exporter.Version},\"lexemes\":[");
        foreach (var (index, lexeme) in lexemes.Index())
        {
            WriteLexeme(json, lexeme);
            json.Flush();
            writer.Write(index == 0 ? "\n" : ",\n");
            writer.Write(Encoding.UTF8.GetString(line.WrittenSpan));
            line.ResetWrittenCount();
            json.Reset();
        }

        writer.Write("\n]}\n");
    }

    public static void WriteCells(Utf8JsonWriter json, IEnumerable<TableRow> rows)
    {
        json.WriteStartArray("cells");
        foreach (var (features, cell) in rows)
        {
            json.WriteStartObject();
            json.WriteString("feats", features.ToString());
            json.WriteStartArray("forms");
            foreach (var form in cell.Forms)
            {
                json.WriteStringValue(form);
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteLexeme(Utf8JsonWriter json, Lexeme lexeme)
    {
        json.WriteStartObject();
        WriteFields(json, LexemeFields.Of(lexeme));
        if (lexeme.Entry is { } entry)
        {
            json.WriteStartObject("entry");
            WriteFields(json, LexemeFields.Of(entry));
            json.WriteEndObject();
        }

        WriteCells(json, lexeme.Word.ToTable().Rows);
        json.WriteEndObject();
    }

    private static void WriteFields(Utf8JsonWriter json, IEnumerable<(string Name, string Value)> fields)
    {
        foreach (var (name, value) in fields)
        {
            json.WritePropertyName(name);
            if (LexemeFields.IsNumber(name))
            {
                json.WriteRawValue(value);
            }
            else
            {
                json.WriteStringValue(value);
            }
        }
    }
}
