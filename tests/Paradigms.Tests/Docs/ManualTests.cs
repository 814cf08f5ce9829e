using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace Paradigms.Tests;

/// <summary>The commands that the manual shows print what it shows, and its links lead somewhere.</summary>
public partial class ManualTests
{
    public static TheoryData<string> Pages =>
        ["README.md", "lexicon/README.md", .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}")];

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/text.md")]
    [InlineData("docs/formats.md")]
    [InlineData("docs/syntax.md")]
    [InlineData("docs/transliteration.md")]
    public void Commands_print_what_the_page_shows(string page)
    {
        var examples = Blocks(page, "console").SelectMany(block => ("\n" + block).Split("\n$ ").Skip(1)).Select(example => example.Split('\n', 2)).ToList();

        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
        {
            var outcome = example[0].Split(" | ").Aggregate(new Outcome(0, "", ""), (before, command) =>
                CommandLine.Pipe(before.Output, [.. CommandLineParser.SplitCommandLine(command).Skip(1)]));
            Assert.Equal(example[1].Trim(), (outcome.Output + outcome.Error).Trim());
        });
    }

    [Fact]
    public void The_first_command_of_the_readme_knows_every_word()
    {
        var command = Blocks("README.md", "sh").First().Split('\n')[0];

        var outcome = CommandLine.Run([.. CommandLineParser.SplitCommandLine(command.Split(" -- ")[1])]);

        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        Assert.Contains("Case=Acc|Gender=Masc|Number=Plur", outcome.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("guess", outcome.Output, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_to_files(string page)
    {
        var path = Repository.PathOf(page);
        var targets = Link().Matches(File.ReadAllText(path)).Select(link => Path.Combine(Path.GetDirectoryName(path), link.Groups[1].Value));

        Assert.DoesNotContain(targets, target => !Path.Exists(target));
    }

    internal static IEnumerable<string> Blocks(string page, string language) =>
        File.ReadAllText(Repository.PathOf(page)).Split($"```{language}\n").Skip(1).Select(rest => rest.Split("\n```")[0]);

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)[^)]*\)")]
    private static partial Regex Link();
}
