using System.Text.Json;

namespace Paradigms.Cli;

/// <summary>The routes that look words up.</summary>
internal sealed class WordRoutes(ServedAnalyzers analyzers)
{
    public void Analyze(JsonRequest request, Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteObjects("sentences", AnalyzerFor(request).AnalyzeText(request.Text("text")), sentence =>
        {
            json.WriteString("text", sentence.Text);
            json.WriteArray("tokens", sentence.Tokens, token => Json.Write(json, token));
        });
        json.WriteEndObject();
    }

    public void Inflect(JsonRequest request, Utf8JsonWriter json)
    {
        var (analyzer, lemma, withCompounds) = (AnalyzerFor(request), request.Text("lemma").Trim(), request.Flag("compound"));
        var wanted = Features.TryParse(request.OptionalText("feats") ?? "", out var features, out var problem) ? features : throw JsonRequest.Bad($"'feats': {problem}");

        // A lemma alone does not tell which of its homonyms, or which guess, a word in a text belongs to.
        List<Lexeme> ofForm = [.. analyzer.Analyze(request.OptionalText("form") ?? "").Select(analysis => analysis.Lexeme).Where(lexeme => lexeme.Lemma == lemma)];
        var lexemes = ofForm.Count > 0 ? ofForm.DistinctBy(lexeme => (lexeme.Upos, lexeme.Entry)) : FormOwners.LexemesOf(lemma, analyzer).Lexemes;
        lexemes = request.Flag("causatives") ? lexemes.SelectMany(lexeme => lexeme.Causatives.Insert(0, lexeme)) : lexemes;
        Json.Write(json, lemma, lexemes.Select(lexeme => InflectCommand.Show(lexeme, wanted, withCompounds)).Where(table => table.Rows.Count > 0));
    }

    private Analyzer AnalyzerFor(JsonRequest request) => analyzers[request.OptionalChoice("lang", Languages.Codes)];
}
