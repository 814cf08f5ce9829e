using System.Text.Encodings.Web;
using System.Text.Json;

namespace Paradigms.Cli;

/// <summary>A line of JSON for each token.</summary>
internal sealed class JsonFormat : TokenFormat
{
    public override void Write(Token token, Utf8Output output) => Json.WriteLine(output, json => Json.Write(json, token));
}

/// <summary>Tokens and tables as JSON.</summary>
internal static class Json
{
    /// <summary>Letters stay readable. The output is data, and is never put into a page as markup.</summary>
    public static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void WriteLine(Utf8Output output, Action<Utf8JsonWriter> write)
    {
        using (var json = new Utf8JsonWriter(output, Options))
        {
            write(json);
        }

        output.Write('\n');
    }

    public static void Write(Utf8JsonWriter json, Token token)
    {
        json.WriteStartObject();
        json.WriteString("form", token.Text);
        json.WriteStartArray("analyses");
        foreach (var analysis in token.Analyses)
        {
            json.WriteStartObject();
            json.WriteString("lemma", analysis.Lemma);
            json.WriteString("upos", analysis.Upos.ToTag());
            json.WriteString("feats", analysis.Features.ToString());
            json.WriteString("source", Names.Of(analysis.Source));
            WriteDetails(json, analysis.Lexeme);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        if (!token.Parts.IsEmpty)
        {
            json.WriteStartArray("parts");
            foreach (var part in token.Parts)
            {
                Write(json, part);
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter json, string lemma, IEnumerable<ShownTable> tables)
    {
        json.WriteStartObject();
        json.WriteString("lemma", lemma);
        json.WriteStartArray("tables");
        foreach (var (lexeme, rows) in tables)
        {
            json.WriteStartObject();
            json.WriteString("lemma", lexeme.Lemma);
            json.WriteString("upos", lexeme.Upos.ToTag());
            json.WriteString("paradigm", lexeme.Entry?.Paradigm);
            json.WriteString("source", Names.Of(lexeme.Source));
            WriteDetails(json, lexeme);
            JsonExport.WriteCells(json, rows);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteDetails(Utf8JsonWriter json, Lexeme lexeme)
    {
        if (lexeme.Vowelled is { } vowelled)
        {
            json.WriteString("vowelled", vowelled);
        }

        if (lexeme.BaseVerb is { } verb)
        {
            json.WriteString("base", verb);
            json.WriteString("causative", Names.Of(lexeme.Causation));
        }
    }
}
