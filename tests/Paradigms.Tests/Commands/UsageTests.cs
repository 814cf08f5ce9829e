namespace Paradigms.Tests;

public class UsageTests
{
    [Theory]
    [InlineData("analyze")]
    [InlineData("lemmatize")]
    [InlineData("tokenize")]
    [InlineData("normalize")]
    [InlineData("inflect")]
    [InlineData("lexicon compile")]
    public void A_commands_help_shows_examples(string command)
    {
        var help = CommandLine.Run([.. command.Split(' '), "--help"]);

        Assert.Equal((0, ""), (help.Status, help.Error));
        Assert.Contains($"Examples:\n  paradigms {command} ", help.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void With_no_arguments_the_commands_are_listed() => Assert.Matches("(?s)Commands:.*analyze.*lemmatize.*inflect", CommandLine.Run().Output);

    [Theory]
    [InlineData("analyse کتاب", "analyse")]
    [InlineData("analyze --lang urdu کتاب", "it takes ur, hi, pa")]
    [InlineData("analyze --format jsn کتاب", "did you mean 'json'?")]
    [InlineData("analyze --no-gues کتاب", "did you mean '--no-guess'?")]
    [InlineData("analyze --lang ur --format dm کتاب", "use it with --lang hi")]
    [InlineData("lemmatize --threads 0 کتاب", "a number from 1 to")]
    [InlineData("lemmatize --file story.txt کتاب", "words or --file, not both")]
    [InlineData("inflect --lang ur --paradigm n9 کتاب", "Urdu has n1, n2,")]
    [InlineData("inflect --paradigm mkN01 منڈا", "add --lang pa")]
    [InlineData("inflect --feats Case=Obl کتاب", "its values are Nom, Acc")]
    [InlineData("inflect --gender f کتاب", "add --paradigm mkN")]
    [InlineData("lexicon compile mine.csv", "--output")]
    public void Bad_usage_exits_2_and_says_how_to_put_it_right(string commandLine, string advice)
    {
        var outcome = CommandLine.Run(commandLine.Split(' '));

        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(advice, outcome.Error, StringComparison.Ordinal);
        Assert.EndsWith("--help\n", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--file")]
    [InlineData("--lexicon")]
    public void A_file_that_is_missing_unnamed_or_a_folder_exits_1(string option)
    {
        using var folder = new TempFolder();

        Assert.Equal(new Outcome(1, "", $"{folder["none"]}: no such file\n"), CommandLine.Run("analyze", option, folder["none"]));
        Assert.Equal(new Outcome(1, "", $"{folder.Root}: this is a folder, not a file\n"), CommandLine.Run("analyze", option, folder.Root));
        Assert.Equal(new Outcome(1, "", "\"\": the path is empty\n"), CommandLine.Run("analyze", option, ""));
    }

    [Fact]
    public void An_unknown_paradigm_lists_only_those_of_the_lemmas_language()
    {
        var error = CommandLine.Run("inflect", "--paradigm", "foo", "किताब").Error;

        Assert.Contains("Hindi has classA", error, StringComparison.Ordinal);
        Assert.DoesNotContain("Urdu has", error, StringComparison.Ordinal);
    }

    [Fact]
    public void Text_may_begin_with_an_at_sign() => Assert.Equal("@ کتاب\n", CommandLine.Run("lemmatize", "@کتابیں").Output);
}
