using Paradigms.Urdu;

namespace Paradigms.Tests;

public sealed class ExportCommandTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly string mine;

    public ExportCommandTests() => mine = folder.Write("mine.csv", "lemma,paradigm\nلڑکا,n1\nمارنا,mkVerb\n");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_lexicon_is_exported_alone_as_UniMorph_triples()
    {
        var lines = CommandLine.Run("export", "--lexicon", mine, "--format", "unimorph").Lines;

        Assert.Equal(["لڑکا", "مارنا"], lines.Select(line => line.Split('\t')[0]).Distinct());
        Assert.Contains("لڑکا\tلڑکوں\tN;ACC;MASC;PL", lines);
        Assert.Contains("مارنا\tمارے گی\tV;FIN;IND;FUT;3;FEM;SG", lines);
        Assert.Contains("مارنا\tمارتا\tV;V.PTCP;IPFV;MASC;SG", lines);
    }

    [Fact]
    public void Merge_adds_the_built_in_words_that_the_lexicon_does_not_redefine()
    {
        var lines = CommandLine.Run("export", "--lang", "ur", "--lexicon", mine, "--merge", "--format", "unimorph").Lines;

        Assert.Single(lines, "لڑکا\tلڑکوں\tN;ACC;MASC;PL");
        Assert.Contains("کتاب\tکتابیں\tN;NOM;FEM;PL", lines);
        Assert.Contains("میں\tمیری\tPRO;PSS1S;NOM;FEM;SG", lines);
    }

    [Theory]
    [InlineData("lexc", "mine.lexc")]
    [InlineData("xml", "mine.xml")]
    [InlineData("json", "mine.json")]
    [InlineData("dix", "mine.dix")]
    [InlineData("unimorph", "mine.tsv")]
    [InlineData("gf", "mine.gf", "mineAbs.gf")]
    [InlineData("hunspell", "mine.aff", "mine.dic")]
    public void A_lexicon_and_its_exports_give_the_same_files(string format, params string[] names)
    {
        CommandLine.Run("export", "--lexicon", mine, "--format", "xml", "--output", folder["mine.xml"]);
        CommandLine.Run("export", "--lexicon", folder["mine.xml"], "--format", "json", "--output", folder["mine.json"]);
        using TempFolder direct = new(), converted = new();

        CommandLine.Run("export", "--lexicon", mine, "--format", format, "--output", direct.Root);
        CommandLine.Run("export", "--lexicon", folder["mine.json"], "--format", format, "--output", converted.Root);

        Assert.Equal(names, Directory.GetFiles(direct.Root).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.All(names, name => Assert.Equal(File.ReadAllBytes(direct[name]), File.ReadAllBytes(converted[name])));
    }

    [Fact]
    public void GF_declares_each_word_and_applies_a_paradigm_to_its_lemma()
    {
        var odd = folder.Write("odd.csv", "lemma,paradigm\n\"ل'ڑ\"\"ک\\ا\",n1\n");

        CommandLine.Run("export", "--lexicon", mine, "--lexicon", odd, "--format", "gf", "--output", folder["Words.gf"]);

        var (declared, defined) = (File.ReadAllLines(folder["WordsAbs.gf"]), File.ReadAllLines(folder["Words.gf"]));
        Assert.Subset(declared.ToHashSet(), new HashSet<string> { "abstract WordsAbs = {", "cat N ;", "cat V ;", "fun 'لڑکا_N' : N ;", "fun 'مارنا_V' : V ;" });
        Assert.Subset(defined.Select(line => line.Trim()).ToHashSet(), new HashSet<string>
        {
            "concrete Words of WordsAbs = open Predef in {",
            "lincat N = {s : NForm => Str ; g : Gender} ;",
            "N_CaseAcc_NumberPlur => stem + \"وں\" ;",
            "V_GenderFem_MoodInd_NumberSing_Person3_TenseFut_VerbFormFin => stem + \"ے\" ++ \"گی\" ;",
            "lin 'لڑکا_N' = n1_1 \"لڑکا\" ;",
            """lin 'ل\'ڑ"ک\\ا_N' = n1_1 "ل'ڑ\"ک\\ا" ;""",
        });
    }

    [Theory]
    [InlineData("xml", "lexicon.xsd")]
    [InlineData("json", "lexicon.schema.json")]
    public void The_command_gives_the_schemas(string format, string name)
    {
        CommandLine.Run("export", "--format", format, "--schema", "--output", folder.Root);

        Assert.Equal(File.ReadAllText(Repository.PathOf($"src/Morphology.Core/Export/{name}")), File.ReadAllText(folder[name]));
    }

    [Theory]
    [InlineData(ExportFormat.Json, "words.dic")]
    [InlineData(ExportFormat.Hunspell, "words")]
    public void A_failed_export_leaves_the_old_files(ExportFormat format, string name)
    {
        using var output = new TempFolder();
        string[] old = [output.Write("words.aff", "old"), output.Write("words.dic", "old")];

        Assert.Throws<ArgumentException>(() => Exporter.Save(output[name], format, [.. UrduMorphology.Analyzer.Lexemes("کتاب"), UrduMorphology.Analyzer.Analyze("!")[0].Lexeme]));

        Assert.Equal(old, Directory.GetFiles(output.Root).Order(StringComparer.Ordinal));
        Assert.All(old, path => Assert.Equal("old", File.ReadAllText(path)));
    }

    [Theory]
    [InlineData("--format lexc", 2, "--lang")]
    [InlineData("--lang ur", 2, "--format")]
    [InlineData("--lang ur --format hunspell", 2, "two files")]
    [InlineData("--format dix --schema", 2, "xml or")]
    [InlineData("--format gf --lexicon @mine.csv --output @my-words.gf", 2, "'my-words' cannot")]
    [InlineData("--format xml --lexicon @mine.csv --output @mine.csv", 2, "one of the lexicons")]
    [InlineData("--format xml --lexicon @mine.csv --output @none/words.xml", 1, "folder does not exist")]
    [InlineData("--format xml --lexicon @none.csv", 1, "no such file")]
    [InlineData("--format xml --lexicon @mine.csv --lang hi", 1, "mine.csv:2:")]
    public void A_mistake_says_how_to_put_it_right(string args, int status, string message)
    {
        var outcome = CommandLine.Run(["export", .. args.Split(' ').Select(arg => arg.StartsWith('@') ? folder[arg[1..]] : arg)]);

        Assert.Equal((status, ""), (outcome.Status, outcome.Output));
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }
}
