using System.Collections.Concurrent;
using System.Text.Json;
using Paradigms.Transliteration;

namespace Paradigms.Cli;

/// <summary>The route that rewrites text in another script or in Latin letters.</summary>
internal sealed class TransliterateRoute(ServedAnalyzers analyzers)
{
    private readonly ConcurrentDictionary<(Scheme From, Scheme To), Transliterator> transliterators = new();

    public void Transliterate(JsonRequest request, Utf8JsonWriter json)
    {
        var result = Rewrite(request);
        json.WriteStartObject();
        json.WriteString("text", result.Text);
        json.WriteObjects("segments", result.Segments, segment =>
        {
            json.WriteString("source", segment.Source);
            json.WriteString("text", segment.Text);
            json.WriteBoolean("guess", segment.IsGuess);
            json.WriteArray("alternatives", segment.Alternatives, json.WriteStringValue);
        });
        json.WriteEndObject();
    }

    private static Scheme SchemeOf(JsonRequest request, string field, Func<Scheme, bool> isOffered)
    {
        var offered = Enum.GetValues<Scheme>().Where(isOffered).ToDictionary(SchemeCodes.ToCode);
        return offered[request.Choice(field, [.. offered.Keys])];
    }

    private static string LanguageRead(Scheme from, Scheme to) => from switch
    {
        Scheme.Glassman => "hi",
        Scheme.Strict => Route.IsPunjabi(to) ? "pa-Arab" : "ur",
        _ => from.ToCode(),
    };

    private TransliteratedText Rewrite(JsonRequest request)
    {
        var from = SchemeOf(request, "from", scheme => scheme != Scheme.Roman);
        var to = SchemeOf(request, "to", scheme => Transliterator.Supports(from, scheme));
        try
        {
            return transliterators.GetOrAdd((from, to), _ => Transliterator.Between(from, to).With(analyzers[LanguageRead(from, to)])).Transliterate(request.Text("text"));
        }
        catch (FormatException error)
        {
            throw JsonRequest.Bad(error.Message);
        }
    }
}
