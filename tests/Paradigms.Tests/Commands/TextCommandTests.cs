using System.Text.Json;

namespace Paradigms.Tests;

public class TextCommandTests
{
    [Fact]
    public void Analyze_prints_a_line_of_TSV_for_each_reading() => Assert.Equal(
        new Outcome(0, "کتابیں\tکتاب\tNOUN\tCase=Nom|Gender=Fem|Number=Plur\tlexicon\nزوربٹوں\t_\t_\t_\t_\n۔\t۔\tPUNCT\t_\trule\n", ""),
        CommandLine.Run("analyze", "--format", "tsv", "--no-guess", "کتابیں", "زوربٹوں۔"));

    [Fact]
    public void Analyze_prints_a_line_of_JSON_for_each_token_with_its_letters_unescaped()
    {
        var lines = CommandLine.Run("analyze", "--format", "json", "किताबें ज़ोर्बिटों").Lines;

        Assert.StartsWith("""{"form":"किताबें","analyses":[{"lemma":"किताब","upos":"NOUN","feats":"Case=Nom|Gender=Fem|Number=Plur","source":"lexicon""", lines[0], StringComparison.Ordinal);
        Assert.Equal(["lexicon", "guess"], lines.Select(line => JsonElement.Parse(line).GetProperty("analyses")[0].GetProperty("source").GetString()));
    }

    [Fact]
    public void Analyze_prints_columns_by_default() =>
        Assert.Matches(@"ਮੁੰਡਿਆਂ +NOUN +ਮੁੰਡਾ +Case=Acc\|Gender=Masc\|Number=Plur", CommandLine.Run("analyze", "ਮੁੰਡਿਆਂ").Output);

    [Fact]
    public void Analyze_cuts_Hindi_nouns_as_Distributed_Morphology_does() => Assert.Equal(
        ["Token: शहरों, Total Output: 1", "[Root: शहर, Class: E, Category: noun, Suffix: ों]", "[Gender: +masc, Number: +pl, Case: +oblique]"],
        CommandLine.Run("analyze", "--format", "dm", "शहरों").Lines);

    [Theory]
    [InlineData]
    [InlineData("--no-context")]
    public void A_line_of_vertical_input_is_never_split_or_joined(params string[] options) => Assert.Equal(
        ["مارے", "گی", "کھانا وانا", "لڑکےکتابیں"],
        CommandLine.Pipe("مارے\nگی\n\nکھانا وانا\nلڑکےکتابیں\n", ["analyze", "--input", "vertical", "--format", "tsv", .. options]).Lines.Select(line => line.Split('\t')[0]).Distinct());

    [Fact]
    public void Lemmatize_keeps_the_lines_and_lets_the_script_pick_the_language() =>
        Assert.Equal("لڑکا نے کتاب پڑھنا ۔\n\nकिताब ਕੁੜੀ\n", CommandLine.Pipe("لڑکوں نے کتابیں پڑھیں۔\n\nकिताबों ਕੁੜੀਆਂ", "lemmatize").Output);

    [Fact]
    public void Punjabi_takes_both_scripts_in_one_text() =>
        Assert.Equal(new Outcome(0, "کرنا ਕਰਨਾ\n", ""), CommandLine.Run("lemmatize", "--lang", "pa", "کردا ਕਰਦਾ"));

    [Fact]
    public void Tokenize_prints_tokens_as_they_were_typed() =>
        Assert.Equal("كتاب\nہو گی\n۔\n\nہم\n\n", CommandLine.Run("tokenize", "كتاب ہو گی۔ ہم").Output);

    [Fact]
    public void Normalize_repairs_encoding_and_leaves_the_rest() =>
        Assert.Equal("کتاب  کِتاب\tمےں\nआदमी ਇਹ\n", CommandLine.Pipe("كتـاب  کِتاب\tمےں\nअादमी ੲਿਹ\n", "normalize").Output);

    [Fact]
    public void A_file_is_read_with_the_users_lexicon()
    {
        using var folder = new TempFolder();

        var outcome = CommandLine.Run("lemmatize", "--no-guess", "--file", folder.Write("story.txt", "زوربٹوں نے"), "--lexicon", folder.Write("mine.csv", "lemma,paradigm\nزوربٹا,n1"));

        Assert.Equal(new Outcome(0, "زوربٹا نے\n", ""), outcome);
    }

    [Theory]
    [InlineData("lemmatize")]
    [InlineData("tokenize")]
    [InlineData("analyze", "--format", "tsv")]
    public void Threads_and_a_split_at_line_ends_change_nothing(params string[] command)
    {
        var random = new Random(4);
        var words = "میں نے کی کے لڑکے آئے گا رہی ہے کھانا وانا زوربٹوں ۔ ، 12 की लड़के ਦੇ ਮੁੰਡੇ".Split(' ');
        var lines = Enumerable.Range(0, 3_000).Select(index => string.Join(' ', random.GetItems(words, index == 1_500 ? 25_000 : random.Next(25))) + "\n").ToList();

        var whole = CommandLine.Pipe(string.Concat(lines), command).Output;

        Assert.True(whole.Length > 200_000);
        Assert.Equal(whole, CommandLine.Pipe(string.Concat(lines), [.. command, "--threads", "4"]).Output);
        Assert.Equal(whole, string.Concat(lines.Chunk(700).Select(part => CommandLine.Pipe(string.Concat(part), command).Output)));
    }

    [Theory]
    [InlineData("1")]
    [InlineData("4")]
    public void Bad_data_in_a_long_stream_is_reported_on_any_number_of_threads(string threads)
    {
        var sentences = string.Concat(Enumerable.Repeat("وہ\nآیا\n\n", 20_000));

        var outcome = CommandLine.Pipe(sentences + new string('ب', 70_000) + "\n" + sentences, "analyze", "--input", "vertical", "--format", "json", "--threads", threads);

        Assert.Equal((1, 40_000), (outcome.Status, outcome.Lines.Length));
        Assert.StartsWith("standard input:60001: the line is longer", outcome.Error, StringComparison.Ordinal);
    }
}
