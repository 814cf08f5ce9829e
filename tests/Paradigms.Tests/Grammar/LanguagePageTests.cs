using System.Text;

namespace Paradigms.Tests;

/// <summary>Each language's page lists its paradigms. Run with <c>UPDATE_DOCS=1</c> to write the lists again.</summary>
public class LanguagePageTests
{
    private const string Command = "UPDATE_DOCS=1 dotnet test --filter LanguagePageTests";
    private const string Marker = $"<!-- The rest of this page is generated from the paradigms by: {Command} -->\n";

    [Theory]
    [InlineData("docs/urdu.md", "ur")]
    [InlineData("docs/hindi.md", "hi")]
    [InlineData("docs/punjabi.md", "pa")]
    public void The_page_shows_what_the_paradigms_give(string page, string tag)
    {
        var path = Repository.PathOf(page);
        var text = File.ReadAllText(path);
        Assert.Contains(Marker, text, StringComparison.Ordinal);
        var current = text[..text.IndexOf(Marker, StringComparison.Ordinal)] + Marker + Reference(Scripts.AnalyzerOf(tag).Languages);

        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, current);
        }

        Assert.True(File.ReadAllText(path) == current, $"{page} is out of date; run: {Command}");
    }

    /// <summary>An index, then each paradigm's first model word in each script.</summary>
    private static string Reference(ImmutableArray<Language> scripts)
    {
        var paradigms = scripts.SelectMany(script => script.Paradigms.Select(paradigm => (Paradigm: paradigm, Model: script.Define(paradigm.Models[0]))))
            .GroupBy(pair => pair.Paradigm.Name, (_, pairs) => (pairs.First().Paradigm, Models: pairs.Select(pair => pair.Model).ToList())).ToList();
        List<string> lines = ["", "## Paradigms", "", "| Name | Model word | For |", "| --- | --- | --- |"];
        lines.AddRange(paradigms.Select(entry =>
            $"| [`{entry.Paradigm.Name}`](#{entry.Paradigm.Name.ToLowerInvariant()}) | {string.Join(", ", entry.Models.Select(model => model.Entry.Lemma))} | {entry.Paradigm.Description} |"));
        foreach (var (paradigm, models) in paradigms)
        {
            lines.AddRange(["", $"### {paradigm.Name}", "", Describe(paradigm)]);
            lines.AddRange(models.SelectMany(model => (string[])["", GrammarTables.Of(model.Table).TrimEnd(), .. Causatives(model)]));
        }

        lines.AddRange(["", "## Compound tenses and the passive", "", "The third person is shown; `paradigms inflect --compound` gives all three."]);
        lines.AddRange(paradigms.First(entry => entry.Paradigm.Upos == Upos.Verb).Models
            .SelectMany(verb => (string[])["", GrammarTables.Of(verb.CompoundTable.Where(Person.Third)).TrimEnd()]));
        return string.Join('\n', lines) + "\n";
    }

    private static string Describe(Paradigm paradigm) => new StringBuilder(paradigm.Description)
        .Append(paradigm.Aliases.IsEmpty ? "" : $" Also called {Code(paradigm.Aliases)}.")
        .Append(paradigm.NeedsGender ? " The entry gives the gender." : "")
        .Append(paradigm.Models[0].Forms.IsEmpty ? "" : $" The model's entry gives the forms {Code(paradigm.Models[0].Forms.Names)}.")
        .ToString();

    private static string[] Causatives(Lexeme verb) =>
        verb.Causatives.IsEmpty ? [] : ["", $"The causatives have tables of their own: {string.Join(", ", verb.Causatives.Select(causative => causative.Lemma))}."];

    private static string Code(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"`{name}`"));
}
