using System.Text.Json.Nodes;
using Paradigms.Cli;

namespace Paradigms.Tests;

public sealed class RouteTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("ur", "لڑکوں نے کتابیں پڑھیں۔")]
    [InlineData("hi", "लड़कों ने किताबें पढ़ीं।")]
    [InlineData("pa-Arab", "منڈیاں نے کتاباں پڑھیاں۔")]
    [InlineData("pa-Guru", "ਮੁੰਡਿਆਂ ਨੇ ਕਿਤਾਬਾਂ ਪੜ੍ਹੀਆਂ।")]
    public async Task Analyze_gives_the_tokens_that_the_command_prints(string lang, string text)
    {
        var sentence = Assert.Single((await served.Post("analyze", new { text, lang }))["sentences"].AsArray());

        Assert.Equal(text, (string)sentence["text"]);
        Assert.Equal(CommandLine.Run("analyze", "--lang", lang, "--format", "json", text).Lines.Select(line => JsonNode.Parse(line)), sentence["tokens"].AsArray(), JsonNode.DeepEquals);
    }

    [Theory]
    [InlineData("pa-Arab")]
    [InlineData("pa-Guru")]
    public async Task Analyze_reads_the_other_scripts_too(string lang)
    {
        var tokens = (await served.Post("analyze", new { text = "کتاباں किताबें", lang }))["sentences"][0]["tokens"].AsArray();

        Assert.Equal(["کتاب", "किताब"], tokens.Select(token => (string)token["analyses"][0]["lemma"]));
    }

    [Fact]
    public async Task Inflect_gives_what_the_command_prints()
    {
        var answer = await served.Post("inflect", new { lemma = "लिखना", feats = "Number=Plur", compound = true, causatives = true });
        var printed = CommandLine.Run("inflect", "--format", "json", "--feats", "Number=Plur", "--compound", "--causatives", "लिखना");

        Assert.Equal(JsonNode.Parse(printed.Output), answer, JsonNode.DeepEquals);
    }

    [Fact]
    public async Task Each_guess_at_a_form_has_its_table()
    {
        const string form = "ژلمبوں";
        var guesses = (await served.Post("analyze", new { text = form }))["sentences"][0]["tokens"][0]["analyses"].AsArray();

        Assert.NotEmpty(guesses);
        foreach (var guess in guesses)
        {
            var tables = (await served.Post("inflect", new { lemma = (string)guess["lemma"], form, feats = (string)guess["feats"] }))["tables"].AsArray();
            Assert.Contains(form, tables.SelectMany(table => table["cells"][0]["forms"].AsArray().GetValues<string>()));
        }
    }

    [Theory]
    [InlineData("ur", "hi", "وہ کتابیں پڑھے گی۔")]
    [InlineData("pa-Guru", "pa-Arab", "ਮੁੰਡਾ ਘਰ ਗਿਆ।")]
    [InlineData("pa-Arab", "roman", "منڈا گھر گیا")]
    [InlineData("strict", "ur", "k(i)tab")]
    [InlineData("glassman", "ur", "kitAb")]
    public async Task Transliterate_gives_what_the_command_prints(string from, string to, string text)
    {
        var answer = await served.Post("transliterate", new { text, from, to });

        Assert.Equal(CommandLine.Run("transliterate", "--from", from, "--to", to, text).Lines.Single(), (string)answer["text"]);
        Assert.Equal(text, string.Concat(answer["segments"].AsArray().Select(segment => (string)segment["source"])));
    }

    [Fact]
    public async Task Parse_gives_the_printed_trees_and_says_them_in_both_languages()
    {
        const string text = "لڑکی آتی ہے";
        var trees = (await served.Post("parse", new { text }))["trees"].AsArray();

        Assert.Equal(CommandLine.Run("parse", text).Lines, trees.Select(tree => (string)tree["printed"]));
        Assert.Equal([text, "लड़की आती है"], trees[0]["sentences"].AsArray().Select(sentence => (string)sentence["text"]));
    }

    [Fact]
    public async Task A_defined_row_loads_as_a_lexicon_and_the_workbench_serves_it()
    {
        var defined = await served.Post("define", new { lang = "pa-Arab", lemma = "ژلمبا", paradigm = "mkN01" });
        using var folder = new TempFolder();
        using var mine = new Served(Languages.Analyzer("pa").WithFile(folder.Write("mine.csv", (string)defined["csv"])));

        Assert.Equal(defined["inflection"], await mine.Post("inflect", new { lemma = "ژلمبا" }), JsonNode.DeepEquals);
        Assert.Equal("guess", (string)(await mine.Post("inflect", new { lemma = "ژلمبا", lang = "ur" }))["tables"][0]["source"]);
    }
}
