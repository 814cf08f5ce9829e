using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Morphology;

/// <summary>Reads what <see cref="JsonExport"/> writes, with its properties in any order.</summary>
internal static class JsonImport
{
    private const int MostMegabytes = 500;

    public static ImmutableArray<Lexeme> Read(TextReader text, Import import)
    {
        var utf8 = ReadAll(text, import);
        var start = 0;
        try
        {
            using var document = JsonDocument.Parse(utf8, new JsonDocumentOptions { AllowDuplicateProperties = false, AllowTrailingCommas = true });
            var root = document.RootElement;
            Import.CheckVersion(root.TryGetProperty("version", out var version) ? version.ToString() : null);
            return [.. Items(root, "lexemes", JsonValueKind.Object).Select(lexeme =>
            {
                utf8.Span.Overlaps(JsonMarshal.GetRawUtf8Value(lexeme), out start);
                return ReadLexeme(lexeme, import);
            })];
        }
        catch (JsonException error)
        {
            throw import.Problem(error.LineNumber + 1 ?? 1, $"this is not well-formed JSON: {error.Message.Split(" LineNumber:")[0]}");
        }
        catch (Exception error) when (error is FormatException or InvalidOperationException)
        {
            // The second comes of half a surrogate pair, which JSON's syntax allows and a string cannot hold.
            throw import.Problem(LineEnds.Count(Encoding.UTF8.GetString(utf8.Span[..start])) + 1, error.Message);
        }
    }

    private static Lexeme ReadLexeme(JsonElement lexeme, Import import) => import.Lexeme(
        Fields(lexeme, "entry", "cells"),
        lexeme.TryGetProperty("entry", out var entry) ? Import.Entry(Fields(Expect(entry, JsonValueKind.Object, "entry"))) : null,
        [
            .. Items(lexeme, "cells", JsonValueKind.Object).Select(cell =>
                import.Row(Fields(cell, "forms").GetValueOrDefault("feats"), Items(cell, "forms", JsonValueKind.String).Select(form => form.ToString()))),
        ]);

    private static Dictionary<string, string> Fields(JsonElement owner, params string[] nested) => owner.EnumerateObject()
        .Where(field => !nested.Contains(field.Name) && field.Value.ValueKind != JsonValueKind.Null)
        .ToDictionary(field => field.Name, field => Expect(field.Value, LexemeFields.IsNumber(field.Name) ? JsonValueKind.Number : JsonValueKind.String, field.Name).ToString());

    private static IEnumerable<JsonElement> Items(JsonElement owner, string name, JsonValueKind kind) =>
        Expect(owner.TryGetProperty(name, out var items) ? items : default, JsonValueKind.Array, name).EnumerateArray().Select(item => Expect(item, kind, $"each of {name}"));

    private static JsonElement Expect(JsonElement value, JsonValueKind kind, string what) =>
        value.ValueKind == kind ? value : throw new FormatException($"{what} should be a JSON {kind.ToString().ToLowerInvariant()}");

    private static ReadOnlyMemory<byte> ReadAll(TextReader text, Import import)
    {
        var bytes = new MemoryStream();
        using var writer = new StreamWriter(bytes);
        var block = new char[1 << 16];
        while (text.Read(block) is > 0 and var count)
        {
            writer.Write(block, 0, count);
            if (bytes.Length > MostMegabytes * 1_000_000)
            {
                throw import.Problem(1, $"the file is larger than the limit of {MostMegabytes} MB for JSON; XML has no limit");
            }
        }

        writer.Flush();
        return bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
    }
}
