using System.Text;
using System.Text.Json;
using Json.Schema;
using Paradigms.Urdu;
using static Paradigms.Tests.ExportSample;

namespace Paradigms.Tests;

/// <summary>The XML and JSON exports, their schemas and their readers.</summary>
public sealed class DocumentTests : IDisposable
{
    private static readonly JsonSchema JsonRules = JsonSchema.FromText(Exporter.Schema(ExportFormat.Json));
    private static readonly Language Urdu = UrduMorphology.Language;
    private static readonly Lexeme[] Boy = [Urdu.Define(new("لڑکا", "n1"))];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [ToolTheory("xmllint")]
    [MemberData(nameof(ExportSample.Names), MemberType = typeof(ExportSample))]
    public void Xmllint_validates_the_xml(string name)
    {
        Exporter.Save(folder["words.xml"], ExportFormat.Xml, LexemesOf(name));

        Assert.EndsWith("validates\n", Xmllint(folder["words.xml"]).Error, StringComparison.Ordinal);
    }

    [ToolFact("xmllint")]
    public void The_xml_schema_rejects_an_unknown_word_class() =>
        Assert.NotEqual(0, Xmllint(folder.Write("bad.xml", Text(ExportFormat.Xml, Boy).Replace("NOUN", "NAME", StringComparison.Ordinal))).Status);

    [Theory]
    [MemberData(nameof(ExportSample.Names), MemberType = typeof(ExportSample))]
    public void The_json_follows_its_schema(string name)
    {
        var json = Text(ExportFormat.Json, LexemesOf(name).DistinctBy(lexeme => (lexeme.Entry.Paradigm, lexeme.Entry.Features, lexeme.Entry.Forms.IsEmpty, lexeme.Entry.Note, lexeme.Causation)));

        Assert.True(JsonRules.Evaluate(JsonElement.Parse(json)).IsValid);
        Assert.False(JsonRules.Evaluate(JsonElement.Parse(json.Replace("NOUN", "NAME", StringComparison.Ordinal))).IsValid);
    }

    [Theory]
    [MemberData(nameof(ExportSample.Names), MemberType = typeof(ExportSample))]
    public void Both_formats_read_back_whole(string name)
    {
        var lexemes = LexemesOf(name);
        foreach (var format in (ExportFormat[])[ExportFormat.Xml, ExportFormat.Json])
        {
            Exporter.Save(folder["words"], format, lexemes);

            var read = Exporter.Load(folder["words"], AnalyzerOf(name).Languages);

            Assert.Equal(lexemes.Select(Heading), read.Select(Heading));
            Assert.All(lexemes.Zip(read), pair => Assert.True(pair.First.Word.ToTable().Rows.SequenceEqual(pair.Second.Table.Rows)));
        }

        static object Heading(Lexeme lexeme) => new { lexeme.Language, lexeme.Lemma, lexeme.Upos, lexeme.Causation, lexeme.Entry };
    }

    [Theory]
    [InlineData(ExportFormat.Xml)]
    [InlineData(ExportFormat.Json)]
    public void A_file_saved_again_on_Windows_still_feeds_an_analyser(ExportFormat format)
    {
        File.WriteAllText(folder["words"], "\r\n" + Text(format, [Urdu.Define(new("ٹپکوڑا", "n1"))]).ReplaceLineEndings("\r\n"), Encoding.Unicode);

        var analyzer = UrduMorphology.Analyzer.WithoutGuesses().With(Exporter.Load(folder["words"], Urdu).Select(lexeme => lexeme.Entry));

        Assert.Equal("ٹپکوڑا", analyzer.Analyze("ٹپکوڑوں")[0].Lemma);
    }

    [Theory]
    [InlineData(ExportFormat.Xml, "<lexicon version=\"1\"", "<lexicon version=\"2\"", 2, "version is 2")]
    [InlineData(ExportFormat.Xml, "language=\"ur\"", "language=\"hi\"", 3, "'hi', not of Urdu")]
    [InlineData(ExportFormat.Xml, "paradigm=", "paradgm=", 4, "did you mean 'paradigm'")]
    [InlineData(ExportFormat.Xml, "Case=Nom", "Case=Gen", 5, "no value 'Gen'")]
    [InlineData(ExportFormat.Xml, "<form>لڑکا</form>", "<form/>", 5, "empty")]
    [InlineData(ExportFormat.Xml, "<form>لڑکا</form>", "لڑکا", 5, "outside a form")]
    [InlineData(ExportFormat.Xml, "<form>لڑکا</form>", "<form>&boy;</form>", 5, "not well-formed")]
    [InlineData(ExportFormat.Xml, "<?xml", "lemma", 1, "neither")]
    [InlineData(ExportFormat.Json, "\"version\":1,", "", 1, "no version")]
    [InlineData(ExportFormat.Json, "NOUN", "NAME", 2, "not a UPOS tag")]
    [InlineData(ExportFormat.Json, "[\"لڑکا\"]", "\"لڑکا\"", 2, "forms should be a JSON array")]
    [InlineData(ExportFormat.Json, "[\"لڑکا\"]", "[\"\\u0000\"]", 2, "control character")]
    [InlineData(ExportFormat.Json, "[\"لڑکا\"]", "[\"\\ud800\"]", 2, "surrogate")]
    [InlineData(ExportFormat.Json, "\n]}\n", "\n", 3, "not well-formed")]
    public void A_bad_file_is_reported_with_its_line(ExportFormat format, string good, string bad, int line, string cause)
    {
        var path = folder.Write("bad", Text(format, Boy).Replace(good, bad, StringComparison.Ordinal));

        var problem = Assert.Single(Assert.Throws<BadDataException>(() => Exporter.Load(path, Urdu)).Problems);

        Assert.Contains(cause, problem.Cause, StringComparison.Ordinal);
        Assert.Equal((path, line), (problem.File, problem.Line));
    }

    /// <summary>A dictionary drops notes, so the awkward lexemes come straight from their entries.</summary>
    private static List<Lexeme> LexemesOf(string name) =>
        name == Awkward ? [.. AwkwardEntries.Select(Urdu.Define).SelectMany(lexeme => lexeme.Causatives.Prepend(lexeme))] : [.. AnalyzerOf(name).AllLexemes()];

    private Outcome Xmllint(string path) =>
        ExternalTool.Run("xmllint", ["--noout", "--stream", "--schema", folder.Write("lexicon.xsd", Exporter.Schema(ExportFormat.Xml)), path]);
}
