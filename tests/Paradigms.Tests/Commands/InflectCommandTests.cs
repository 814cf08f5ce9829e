using System.Text.Json;

namespace Paradigms.Tests;

public class InflectCommandTests
{
    [Theory]
    [InlineData("لڑکا", "Case=Acc|Number=Plur", "", "لڑکوں")]
    [InlineData("زوربٹا", "Number=Plur", "--paradigm noun_lRka", "زوربٹے", "زوربٹوں", "زوربٹو")]
    [InlineData("گیا", "Case=Nom|Number=Sing", "--paradigm n3", "گیا")]
    [InlineData("کار", "Case=Nom|Number=Plur", "--paradigm mkN --gender f", "کاریں")]
    [InlineData("بننا", "Mood=Sub|Number=Sing|Person=1", "", "بنوں")]
    [InlineData("بننا", "Mood=Sub|Number=Sing|Person=1", "--causatives", "بنوں", "بناؤں", "بنواؤں")]
    [InlineData("نچنا نچانا نچوانا", "Case=Abl", "--lang pa --paradigm mkV01", "نچنوں", "نچانوں", "نچاونوں", "نچاؤنوں", "نچوانوں", "نچواونوں", "نچواؤنوں")]
    [InlineData("खड़ा होना", "Aspect=Perf|Gender=Masc|Number=Sing", "", "खड़ा हुआ")]
    [InlineData("ਲਿਖਣਾ", "Aspect=Prog|Gender=Fem|Number=Plur|Person=3|Tense=Past", "--compound", "ਲਿਖ ਰਹੀਆਂ ਸਨ", "ਲਿਖੀਆਂ ਜਾ ਰਹੀਆਂ ਸਨ")]
    [InlineData("किताब", "Case=Nom|Echo=Rdp|Number=Sing", "", "किताब किताब")]
    public void The_options_choose_the_forms(string lemma, string features, string options, params string[] forms)
    {
        var outcome = CommandLine.Pipe(lemma, ["inflect", "--format", "tsv", "--feats", features, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        Assert.Equal(forms, outcome.Lines.Select(line => line.Split('\t')[0]).Distinct());
    }

    [Fact]
    public void JSON_has_a_line_for_each_lemma_and_marks_a_guess()
    {
        var lines = CommandLine.Run("inflect", "--format", "json", "لڑکا", "ग्लोपवाना").Lines;

        Assert.StartsWith("""{"lemma":"لڑکا","tables":[{""", lines[0], StringComparison.Ordinal);
        Assert.Contains("""{"feats":"Case=Acc|Gender=Masc|Number=Plur","forms":["لڑکوں"]}""", lines[0], StringComparison.Ordinal);
        Assert.Equal(["lexicon", "guess"], lines.Select(line => JsonElement.Parse(line).GetProperty("tables")[0].GetProperty("source").GetString()));
    }

    [Fact]
    public void The_table_has_singular_and_plural_side_by_side() => Assert.Matches("Case=Acc +│ sg[.] लड़के +│ pl[.] लड़कों", CommandLine.Run("inflect", "लड़का").Output);

    [Theory]
    [InlineData("लड़कों", "लड़का")]
    [InlineData("گیا", "جانا")]
    [InlineData("खड़ा हुआ", "खड़ा होना")]
    public void A_known_form_gives_the_table_of_its_lemma(string form, string lemma)
    {
        var outcome = CommandLine.Run("inflect", "--format", "json", form);

        var line = JsonElement.Parse(Assert.Single(outcome.Lines));
        Assert.Contains($"{form} is a form of {lemma}", outcome.Error, StringComparison.Ordinal);
        Assert.Equal((0, form, lemma), (outcome.Status, line.GetProperty("lemma").GetString(), line.GetProperty("tables")[0].GetProperty("lemma").GetString()));
        Assert.DoesNotContain("guess", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_lemma_that_does_not_fit_is_reported_and_the_others_are_still_inflected()
    {
        var outcome = CommandLine.Pipe("کتاب\nلڑکا\n", "inflect", "--paradigm", "n1", "--format", "tsv");

        Assert.Equal((1, 6), (outcome.Status, outcome.Lines.Length));
        Assert.StartsWith("standard input:1: کتاب does not fit n1", outcome.Error, StringComparison.Ordinal);
    }
}
