namespace Paradigms.Tests;

public class ContextRankingTests
{
    [Theory]
    [InlineData("ur", "میں گھر میں ہوں", 0, "میں PRON")]
    [InlineData("ur", "میں گھر میں ہوں", 2, "میں ADP")]
    [InlineData("ur", "لڑکے کی کتاب", 1, "کا ADP Gender=Fem")]
    [InlineData("ur", "اس نے بات کی ۔", 3, "کرنا VERB Aspect=Perf")]
    [InlineData("ur", "لڑکے نے کہا", 0, "لڑکا NOUN Case=Acc|Number=Sing")]
    [InlineData("hi", "वह रोटी खाता है ।", 2, "खाना VERB")]
    [InlineData("hi", "बैंक का खाता बंद है ।", 2, "खाता NOUN")]
    [InlineData("pa", "ਮੁੰਡੇ ਦੇ ਘਰ", 1, "ਦਾ ADP")]
    [InlineData("pa", "ਉਹ ਪੈਸੇ ਦੇ ਸਕਦਾ ਹੈ", 2, "ਦੇਣਾ VERB VerbForm=Stem")]
    public void The_neighbours_choose_the_first_reading(string tag, string sentence, int index, string reading) =>
        Readings.Find(Scripts.AnalyzerOf(tag).AnalyzeTokens(sentence.Split(' '))[index].Take(1), reading);

    [Fact]
    public void Context_reorders_readings_but_drops_none_and_can_be_turned_off()
    {
        var urdu = Scripts.AnalyzerOf("ur");
        string[] words = ["میں", "گھر", "میں", "ہوں"];
        var alone = urdu.Analyze("میں");

        Assert.NotEqual(alone[0], urdu.AnalyzeTokens(words)[0][0]);
        Assert.Equal(alone.ToHashSet(), urdu.AnalyzeTokens(words)[0].ToHashSet());
        Assert.Equal(alone.AsEnumerable(), urdu.WithoutContext().AnalyzeTokens(words)[0]);
    }
}
