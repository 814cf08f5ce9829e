namespace Paradigms.Tests;

public class ReinflectionTests
{
    [Theory]
    [InlineData("ur", "کتابیں", "Number=Sing", "کتاب")]
    [InlineData("ur", "لڑکوں", "Number=Sing", "لڑکے")]
    [InlineData("ur", "جائے گا", "Gender=Fem|Number=Plur", "جائیں گی")]
    [InlineData("ur", "پڑھتا", "Aspect=Prog|Person=3|Tense=Past", "پڑھ رہا تھا")]
    [InlineData("ur", "زوربٹیاں", "Number=Sing", "زوربٹی")]
    [InlineData("hi", "गया", "Gender=Fem|Number=Plur", "गईं")]
    [InlineData("hi", "उसने", "Number=Plur", "उन्होंने")]
    [InlineData("hi", "दाह-संस्कार", "Case=Acc|Number=Plur", "दाह-संस्कारों")]
    [InlineData("pa", "ਮੁੰਡਿਆਂ", "Case=Voc", "ਮੁੰਡਿਓ")]
    public void A_reading_changes_only_the_features_that_are_named(string tag, string word, string changes, string form) =>
        Assert.Equal(form, Scripts.AnalyzerOf(tag).Analyze(word)[0].Reinflect(Features.Parse(changes)).Form);

    [Fact]
    public void A_cell_that_the_word_lacks_is_empty() => Assert.True(Scripts.AnalyzerOf("ur").Analyze("کتابیں")[0].Reinflect(Tense.Future).IsEmpty);

    [Theory]
    [InlineData("ur", "لڑکا", "Case=Acc|Number=Plur", "لڑکوں")]
    [InlineData("ur", "کھڑا ہونا", "Aspect=Perf|Gender=Fem|Number=Sing", "کھڑی ہوئی")]
    [InlineData("hi", "काम करना", "Aspect=Perf|Gender=Masc|Number=Sing", "काम किया")]
    [InlineData("hi", "छोटा होना", "Aspect=Perf|Gender=Fem|Number=Sing", "छोटी हुई")]
    [InlineData("hi", "लिखना", "Aspect=Prog|Gender=Fem|Number=Plur|Person=3|Tense=Pres", "लिख रही हैं")]
    [InlineData("pa", "ਕਰਨਾ", "Aspect=Perf|Gender=Fem|Number=Plur|Voice=Pass", "ਕੀਤੀਆਂ ਗਈਆਂ")]
    public void A_lemma_and_features_give_the_form(string tag, string lemma, string features, string form) =>
        Assert.Equal(form, Scripts.AnalyzerOf(tag).Synthesize(lemma, Features.Parse(features)).Form);
}
