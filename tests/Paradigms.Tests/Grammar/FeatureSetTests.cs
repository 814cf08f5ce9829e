namespace Paradigms.Tests;

public class FeatureSetTests
{
    [Theory]
    [InlineData("Number=Plur|Case=Acc", "Case=Acc|Number=Plur")]
    [InlineData(" gender = masc,fem ", "Gender=Fem,Masc")]
    [InlineData("NumType=Ord|Number[psor]=Sing|Number=Plur", "Number=Plur|Number[psor]=Sing|NumType=Ord")]
    [InlineData("", "_")]
    [InlineData("_", "_")]
    public void A_set_is_read_leniently_and_written_as_CoNLLU_wants(string typed, string written) => Assert.Equal(written, Features.Parse(typed).ToString());

    [Theory]
    [InlineData("Cas=Acc", "the features are Aspect, Case,")]
    [InlineData("Case=Obl", "its values are Nom, Acc,")]
    [InlineData("Case", "as in Case=Nom")]
    public void A_mistake_lists_what_is_valid(string typed, string help) =>
        Assert.Contains(help, Assert.Throws<FormatException>(() => Features.Parse(typed)).Message, StringComparison.Ordinal);

    [Fact]
    public void With_replaces_the_values_of_the_same_feature_only() =>
        Assert.Equal(Features.Of(Case.Oblique, Number.Singular), Features.Of(Case.Oblique, Number.Plural).With(Number.Singular));

    [Fact]
    public void A_cell_holds_each_form_once_and_never_an_empty_one()
    {
        Assert.Equal("गए / गये", (Cell.Of("गए", "गये") | "गए").ToString());
        Assert.Throws<ArgumentException>(() => Cell.Of(""));
        Assert.Throws<InvalidOperationException>(() => Cell.Empty.Form);
    }
}
