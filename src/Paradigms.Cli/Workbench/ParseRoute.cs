using System.Text.Json;
using Paradigms.Syntax;

namespace Paradigms.Cli;

/// <summary>The route that parses a sentence, and says each of its trees in both languages.</summary>
internal sealed class ParseRoute(ServedAnalyzers analyzers)
{
    private readonly Fragment fragment = new(analyzers["ur"]);

    public void Parse(JsonRequest request, Utf8JsonWriter json)
    {
        var outcome = fragment.Parse(request.Text("text"));
        json.WriteStartObject();
        json.WriteString("problem", outcome.Problem);
        json.WriteBoolean("cut", outcome.IsCut);
        json.WriteObjects("trees", outcome.Trees, tree =>
        {
            json.WriteString("printed", tree.ToString());
            WriteNode(json, tree);
            json.WriteObjects("sentences", ["ur", "hi"], code =>
            {
                fragment.TryLinearize(tree, Languages.Analyzer(code).Languages[0], out var text, out var problem);
                json.WriteString("lang", code);
                json.WriteString("text", text);
                json.WriteString("problem", problem);
            });
        });
        json.WriteEndObject();
    }

    private static void WriteNode(Utf8JsonWriter json, Tree tree)
    {
        json.WriteString("label", tree.Label);
        if (tree is Leaf leaf)
        {
            json.WriteString("lemma", leaf.Lemma);
            json.WriteArray("tags", leaf.Tags, json.WriteStringValue);
        }
        else
        {
            json.WriteObjects("children", tree.Children, child => WriteNode(json, child));
        }
    }
}
