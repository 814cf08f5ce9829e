using System.Text.Json;

namespace Paradigms.Cli;

/// <summary>The routes that apply paradigms, with no lexicon.</summary>
internal static class ParadigmRoutes
{
    public static void List(JsonRequest request, Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteObjects("paradigms", LanguageOf(request).Paradigms, paradigm =>
        {
            json.WriteString("name", paradigm.Name);
            json.WriteString("upos", paradigm.Upos.ToTag());
            json.WriteString("description", paradigm.Description);
            json.WriteBoolean("needsGender", paradigm.NeedsGender);
            json.WriteArray("aliases", paradigm.Aliases, json.WriteStringValue);
            json.WriteArray("parts", paradigm.Parts, json.WriteStringValue);
            json.WriteObjects("models", paradigm.Models, model =>
            {
                json.WriteString("lemma", model.Lemma);
                json.WriteString("gender", model.Gender switch { null => null, Gender.Masculine => "m", _ => "f" });
                json.WriteString("forms", model.Forms.ToString());
            });
        });
        json.WriteEndObject();
    }

    public static void Define(JsonRequest request, Utf8JsonWriter json)
    {
        var lexeme = LexemeOf(request);
        using var csv = new StringWriter();
        Lexicon.Write(csv, [lexeme.Entry!]);

        json.WriteStartObject();
        json.WriteString("csv", csv.ToString());
        json.WritePropertyName("inflection");
        Json.Write(json, lexeme.Lemma, lexeme.Causatives.Insert(0, lexeme).Select(member => InflectCommand.Show(member, Features.None, request.Flag("compound"))));
        json.WriteEndObject();
    }

    private static Language LanguageOf(JsonRequest request) => Languages.Analyzer(request.Choice("lang", "ur", "hi", "pa-Arab", "pa-Guru")).Languages[0];

    private static Lexeme LexemeOf(JsonRequest request)
    {
        try
        {
            var typed = new LexiconEntry(request.Text("lemma"), request.Text("paradigm"))
            {
                Gender = request.OptionalChoice("gender", "m", "f") is { } gender ? LexiconColumn.ParseGender(gender) : null,
                Forms = PrincipalParts.Parse(request.OptionalText("forms") ?? ""),
            };
            var (entry, language) = EntryChecker.Check(typed, [LanguageOf(request)]);
            return language.Define(entry);
        }
        catch (Exception error) when (error is ArgumentException or FormatException)
        {
            throw JsonRequest.Bad(error.Message);
        }
    }
}
