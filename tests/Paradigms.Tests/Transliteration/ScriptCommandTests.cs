using System.Text;
using System.Text.Json;
using Paradigms.Transliteration;

namespace Paradigms.Tests;

public class ScriptCommandTests
{
    [Fact]
    public void Prints_a_line_for_each_line() =>
        Assert.Equal("किताब\n\nसुबह\n", CommandLine.Pipe("کتاب\r\n\r\nصبح", "transliterate", "--from", "ur", "--to", "hi").Output);

    [Theory]
    [InlineData("کِتاب\r\nNLP {x}\r\rہے\n\n۔", 1)]
    [InlineData("کِتاب(x)ؤ😀", 20_000)]
    [InlineData("کِتاب NLP ", 20_000)]
    public void Strict_and_back_is_byte_for_byte(string piece, int times)
    {
        var text = string.Concat(Enumerable.Repeat(piece, times));
        var strict = CommandLine.Pipe(text, "transliterate", "--from", "ur", "--to", "strict").Output;
        Assert.True(Ascii.IsValid(strict));
        Assert.Equal(text, CommandLine.Pipe(strict, "transliterate", "--from", "strict", "--to", "ur").Output);
    }

    [Fact]
    public void Bad_strict_text_is_reported_with_its_line()
    {
        var outcome = CommandLine.Pipe("ktab\nkitab\n", "transliterate", "--from", "strict", "--to", "ur");
        Assert.Equal(1, outcome.Status);
        Assert.StartsWith("standard input:2: 'i' is no code", outcome.Error);
    }

    [Theory]
    [InlineData("--to takes hi, strict, glassman, roman", "transliterate", "--from", "ur", "--to", "pa-Guru")]
    [InlineData("--from", "transliterate", "--to", "hi")]
    [InlineData("letter for letter", "transliterate", "--from", "ur", "--to", "strict", "--no-guess")]
    [InlineData("--lang ur or --lang hi", "analyze", "--lang", "pa", "--script", "glassman")]
    [InlineData("running or vertical", "analyze", "--input", "conllu", "--script", "strict")]
    public void Bad_usage_says_how_to_put_it_right(string advice, params string[] args)
    {
        var outcome = CommandLine.Run(args);
        Assert.Equal(2, outcome.Status);
        Assert.Contains(advice, outcome.Error);
    }

    [Fact]
    public void The_help_offers_every_scheme() => Assert.Contains(string.Join('|', SchemeCodes.All), CommandLine.Run("transliterate", "--help").Output);

    [Fact]
    public void Text_in_another_script_gets_a_warning() => Assert.Contains("try --from hi", CommandLine.Run("transliterate", "--from", "ur", "--to", "hi", "किताब").Error);

    [Fact]
    public void Json_marks_guesses()
    {
        using var line = JsonDocument.Parse(CommandLine.Run("transliterate", "--from", "ur", "--to", "hi", "--format", "json", "کتاب ڈمپلستان").Output);
        Assert.Equal([false, true], line.RootElement.GetProperty("words").EnumerateArray().Select(word => word.GetProperty("guess").GetBoolean()));
    }

    [Fact]
    public void Unknown_words_can_be_left_alone() => Assert.Equal("کِتاب ڈمپلستان\n", CommandLine.Run("vocalize", "--no-guess", "کتاب ڈمپلستان").Output);

    [Theory]
    [InlineData("ur", "strict", "ktabyN", "کتابیں\tکتاب\tNOUN")]
    [InlineData("pa", "strict", "ktabaN", "کتاباں\tکتاب\tNOUN")]
    [InlineData("ur", "glassman", "mArEgI", "مارے گی\tمارنا\tVERB")]
    [InlineData("hi", "glassman", "kitAbEN", "किताबें\tकिताब\tNOUN")]
    public void Analyze_reads_latin_letters(string language, string script, string word, string expected) =>
        Assert.StartsWith(expected, CommandLine.Run("analyze", "--lang", language, "--script", script, "--format", "tsv", word).Output);

    [Fact]
    public void A_lexicon_in_the_strict_scheme_serves_both_commands()
    {
        using var folder = new TempFolder();
        var path = folder.Write("mine.csv", "lemma,paradigm,twin\nD(o)mp(i)la,n1,डुमपिला\n");
        Assert.EndsWith("\tuser", CommandLine.Run("analyze", "--lexicon", path, "--format", "tsv", "ڈمپلوں").Lines[0]);
        Assert.Equal("डुमपिला\n", CommandLine.Run("transliterate", "--from", "ur", "--to", "hi", "--lexicon", path, "ڈمپلا").Output);
    }
}
