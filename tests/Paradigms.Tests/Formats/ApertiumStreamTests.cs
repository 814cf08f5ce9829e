using System.Text.RegularExpressions;

namespace Paradigms.Tests;

public partial class ApertiumStreamTests
{
    [Theory]
    [InlineData("لڑکوں", "^لڑکوں/لڑکا<n><m><pl><obl>")]
    [InlineData("मारेगी", "/मारना<vblex><fut><p3><f><sg>")]
    [InlineData("ژغپلوں", "<guess>")]
    [InlineData("$", @"^\$/\$<sym>$")]
    [InlineData("*", @"^*/\*<punct>$")]
    [InlineData("۔", "^۔/۔<sent>$")]
    public void A_unit_has_the_form_and_its_readings(string word, string part) => Assert.Contains(part, Stream(word), StringComparison.Ordinal);

    [Fact]
    public void An_unknown_word_is_starred() => Assert.Equal("^ژغپلوں/*ژغپلوں$\n", Stream("ژغپلوں", "--no-guess"));

    [Fact]
    public void The_text_can_be_recovered()
    {
        const string Text = "  وہ آئے گا۔  [a/b] ^<@>{\\}\n\n\tلڑکا\n";
        Assert.Equal(Text, Regex.Replace(Unit().Replace(Stream(Text), "$1"), @"\\(.)", "$1"));
    }

    [ToolFact("lt-comp", "lt-proc")]
    public void Lttoolbox_translates_the_stream()
    {
        using var folder = new TempFolder();
        var dictionary = folder.Write("ur-en.dix", """
            <dictionary><alphabet/><sdefs><sdef n="n"/></sdefs><section id="main" type="standard">
            <e><p><l>کتاب<s n="n"/></l><r>book<s n="n"/></r></p></e>
            </section></dictionary>
            """);
        ExternalTool.Run("lt-comp", ["lr", dictionary, folder["ur-en.bin"]]);

        // A tagger would stand here, and leave each unit one reading.
        var tagged = Unit().Replace(Stream("[$/^] کتابیں"), "^$2$$");
        var outcome = ExternalTool.Run("lt-proc", ["-b", folder["ur-en.bin"]], tagged);
        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        Assert.EndsWith(" ^کتاب<n><f><pl><nom>/book<n><f><pl><nom>$\n", outcome.Output, StringComparison.Ordinal);
    }

    private static string Stream(string text, params string[] options) => CommandLine.Pipe(text, ["analyze", "--format", "apertium", .. options]).Output;

    /// <summary>A unit, with its form and its first reading as groups.</summary>
    [GeneratedRegex(@"\^((?:\\.|[^\\/$])+)/((?:\\.|[^\\/$])+)(?:\\.|[^\\$])*\$")]
    private static partial Regex Unit();
}
