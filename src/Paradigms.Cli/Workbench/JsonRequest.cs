using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace Paradigms.Cli;

/// <summary>The fields of a request's JSON object. Whatever is wrong with one is a <see cref="BadHttpRequestException"/> that names it.</summary>
internal sealed class JsonRequest
{
    public const int MostBytes = 256 * 1024;
    public const int MostCharacters = 20_000;

    private readonly Dictionary<string, object?> fields = [];

    public static async Task<JsonRequest> Read(HttpRequest http, string[] known)
    {
        // A form on another site can post plain text here, but not JSON.
        if (!http.HasJsonContentType())
        {
            throw new BadHttpRequestException("send a JSON object, with Content-Type: application/json", StatusCodes.Status415UnsupportedMediaType);
        }

        try
        {
            using var document = await JsonDocument.ParseAsync(http.Body, cancellationToken: http.HttpContext.RequestAborted);
            return From(document.RootElement, known);
        }
        catch (JsonException error)
        {
            throw Bad($"the body is not JSON: see line {error.LineNumber + 1}, byte {error.BytePositionInLine + 1}");
        }
        catch (InvalidOperationException)
        {
            throw Bad("a string is not valid Unicode; send UTF-8");
        }
    }

    public static BadHttpRequestException Bad(string detail) => new(detail);

    public string Text(string name) => OptionalText(name) ?? throw Bad($"'{name}' is missing");

    public string? OptionalText(string name) => fields.GetValueOrDefault(name) switch
    {
        null => null,
        string { Length: <= MostCharacters } text => text,
        string => throw new BadHttpRequestException($"'{name}' is longer than the limit of {MostCharacters} characters; the command line takes any length", StatusCodes.Status413PayloadTooLarge),
        _ => throw Bad($"'{name}' should be a string"),
    };

    public bool Flag(string name) => (fields.GetValueOrDefault(name) ?? false) as bool? ?? throw Bad($"'{name}' should be true or false");

    public string Choice(string name, params string[] values) => OptionalChoice(name, values) ?? throw Bad($"'{name}' is missing; it takes {string.Join(", ", values)}");

    public string? OptionalChoice(string name, params string[] values) => OptionalText(name) is { } given && !values.Contains(given)
        ? throw Bad($"'{name}' has no value '{given}'; {Suggestions.Offer(given, values, "it takes")}")
        : OptionalText(name);

    private static JsonRequest From(JsonElement body, string[] known)
    {
        if (body.ValueKind != JsonValueKind.Object)
        {
            throw Bad($"the body should be an object; its fields are {string.Join(", ", known)}");
        }

        var request = new JsonRequest();
        foreach (var field in body.EnumerateObject())
        {
            if (!known.Contains(field.Name))
            {
                throw Bad($"unknown field '{field.Name}'; {Suggestions.Offer(field.Name, known, "the fields are")}");
            }

            request.fields[field.Name] = field.Value.ValueKind switch
            {
                JsonValueKind.Null => null,
                JsonValueKind.String => field.Value.GetString(),
                JsonValueKind.True or JsonValueKind.False => field.Value.GetBoolean(),
                var other => other,
            };
        }

        return request;
    }
}
