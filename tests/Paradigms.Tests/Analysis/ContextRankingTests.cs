namespace Paradigms.Tests;

public class ContextRankingTests
{
    [Theory]
    [InlineData("ur", "میں گھر میں ہوں", 0, "میں PRON")]
    [InlineData("ur", "میں گھر میں ہوں", 2, "میں ADP")]
    [InlineData("ur", "لڑکے کی کتاب", 1, "کا ADP Gender=Fem")]
    [InlineData("ur", "اس نے بات کی ۔", 3, "کرنا VERB Aspect=Perf")]
    [InlineData("ur", "لڑکے نے کہا", 0, "لڑکا NOUN Case=Acc|Number=Sing")]
    [InlineData("ur", "آپ کا نام کیا ہے ؟", 3, "کیا PRON")]
    [InlineData("ur", "اس نے کام کیا ہے ۔", 3, "کرنا VERB")]
    [InlineData("ur", "تم نے یہ کام کیوں کیا ؟", 5, "کرنا VERB")]
    [InlineData("ur", "کل کے بارے میں کیا خیال ہے ؟", 3, "میں ADP")]
    [InlineData("ur", "یہ میری کتاب ہے", 0, "یہ PRON")]
    [InlineData("ur", "یہ کتاب میری ہے", 0, "یہ DET")]
    [InlineData("hi", "उसने दो टिकट लिए ।", 3, "लेना VERB")]
    [InlineData("hi", "मैं अभी पानी लाती हूँ", 2, "पानी NOUN")]
    [InlineData("pa", "نرس نے آواز دتی", 1, "نے ADP")]
    [InlineData("pa", "اوہ کم کردے نے", 3, "ہونا AUX")]
    [InlineData("pa", "دو سو روپے دیو", 1, "سو NUM")]
    [InlineData("pa", "ਉਸ ਨੇ ਕਿਤਾਬ ਖ਼ਰੀਦ ਲਈ ।", 4, "ਲੈਣਾ VERB")]
    [InlineData("ur", "بچہ سو گیا", 1, "سونا VERB")]
    [InlineData("pa", "ਉਹ ਨੇ ਰੋਟੀ ਖਾਧੀ", 1, "ਨੇ ADP")]
    [InlineData("hi", "वह रोटी खाता है ।", 2, "खाना VERB")]
    [InlineData("hi", "बैंक का खाता बंद है ।", 2, "खाता NOUN")]
    [InlineData("pa", "ਮੁੰਡੇ ਦੇ ਘਰ", 1, "ਦਾ ADP")]
    [InlineData("pa", "ਉਹ ਪੈਸੇ ਦੇ ਸਕਦਾ ਹੈ", 2, "ਦੇਣਾ VERB VerbForm=Stem")]
    public void The_neighbours_choose_the_first_reading(string tag, string sentence, int index, string reading) =>
        Readings.Find(Scripts.AnalyzerOf(tag).AnalyzeTokens(sentence.Split(' '))[index].Take(1), reading);

    [Theory]
    [InlineData("کل تقریبات ہوں گی", "ہونا VERB Number=Plur|Person=3")]
    [InlineData("اور میں ہوں گی", "ہونا VERB Number=Sing|Person=1")]
    public void A_future_is_in_the_third_person_unless_its_subject_says_otherwise(string sentence, string reading) =>
        Readings.Find(Scripts.AnalyzerOf("ur").AnalyzeText(sentence).Single().Tokens[^1].Analyses.Take(1), reading);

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
