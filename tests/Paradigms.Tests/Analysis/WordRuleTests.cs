namespace Paradigms.Tests;

public class WordRuleTests
{
    [Theory]
    [InlineData("ur", "ٹھنڈا ٹھنڈا", "ٹھنڈا ADJ Echo=Rdp")]
    [InlineData("ur", "کھانا وانا", "کھانا NOUN Echo=Ech")]
    [InlineData("ur", "کھاتا واتا", "کھانا VERB Aspect=Imp|Echo=Ech")]
    [InlineData("ur", "آلو والو", "آلو NOUN Echo=Ech")]
    [InlineData("ur", "چائے شائے", "چائے NOUN Echo=Ech")]
    [InlineData("hi", "चलते-चलते", "चलना VERB Echo=Rdp")]
    [InlineData("hi", "आलू वालू", "आलू NOUN Echo=Ech")]
    [InlineData("hi", "चाय-टाय", "चाय NOUN Echo=Ech")]
    [InlineData("pa", "روٹی شوٹی", "روٹی NOUN Echo=Ech")]
    [InlineData("pa", "ਰੋਟੀ ਸ਼ੋਟੀ", "ਰੋਟੀ NOUN Echo=Ech")]
    public void Reduplication(string tag, string word, string reading) => AssertBuilt(tag, word, reading);

    [Theory]
    [InlineData("hi", "दाह-संस्कारों", "दाह-संस्कार NOUN Case=Acc|Number=Plur")]
    [InlineData("hi", "नीली-पीली", "नीला-पीला ADJ Gender=Fem")]
    [InlineData("pa", "ਪਿੰਡ-ਸ਼ਹਿਰਾਂ", "ਪਿੰਡ-ਸ਼ਹਿਰ NOUN Number=Plur")]
    public void Hyphenated_compounds(string tag, string word, string reading) => AssertBuilt(tag, word, reading);

    [Theory]
    [InlineData("ur", "حکومتِ", "حکومت NOUN Izafat=Yes")]
    [InlineData("ur", "کمرۂ", "کمرہ NOUN Izafat=Yes")]
    [InlineData("ur", "دریائے", "دریا NOUN Izafat=Yes")]
    [InlineData("hi", "शेर-ए-पंजाब", "शेर-ए-पंजाब PROPN Izafat=Yes")]
    public void Izafat(string tag, string word, string reading) => AssertBuilt(tag, word, reading);

    [Theory]
    [InlineData("ur", "۳٫۵", "۳٫۵ NUM NumType=Card")]
    [InlineData("ur", "1947ء", "1947ء NUM")]
    [InlineData("ur", "21ویں", "21واں ADJ NumType=Ord")]
    [InlineData("hi", "1,20,000", "1,20,000 NUM")]
    [InlineData("hi", "२१वीं", "२१वाँ ADJ Gender=Fem|NumType=Ord")]
    [InlineData("pa", "21ਵੇਂ", "21ਵਾਂ ADJ Gender=Masc|NumType=Ord")]
    public void Numbers(string tag, string word, string reading) => AssertBuilt(tag, word, reading);

    [Theory]
    [InlineData("hi", "नही", "नहीं PART")]
    [InlineData("hi", "मैने", "मैं PRON Case=Erg")]
    [InlineData("hi", "करेगें", "करना VERB Tense=Fut")]
    [InlineData("hi", "रूपये", "रुपया NOUN")]
    [InlineData("hi", "संपादनः", "संपादन NOUN")]
    [InlineData("ur", "نہین", "نہیں PART")]
    [InlineData("ur", "ادمی", "آدمی NOUN")]
    [InlineData("pa", "ਕਰਣਗੇ", "ਕਰਨਾ VERB Tense=Fut")]
    [InlineData("pa", "ਜਾਨਣ", "ਜਾਣਨਾ VERB")]
    [InlineData("pa", "ਸਕਦੈ", "ਸਕਣਾ VERB Aspect=Imp")]
    public void An_everyday_slip_is_read_as_the_common_word(string tag, string word, string reading)
    {
        AssertBuilt(tag, word, reading);
        Assert.Equal(SpellingMatch.Variant, Scripts.AnalyzerOf(tag).Analyze(word)[0].Match);
    }

    [Fact]
    public void A_listed_word_is_no_slip_for_a_commoner_one() =>
        Assert.DoesNotContain(Scripts.AnalyzerOf("hi").Analyze("दीन"), analysis => analysis.Lemma == "दिन");

    [Theory]
    [InlineData("hi", "तुलसीदासजी", "तुलसीदास PROPN")]
    [InlineData("ur", "کردی", "کرنا VERB Aspect=Perf|Gender=Fem")]
    [InlineData("ur", "لیلیا", "لینا VERB Aspect=Perf")]
    public void Of_two_words_run_together_the_first_gives_the_lemma(string tag, string word, string reading) => AssertBuilt(tag, word, reading);

    [Fact]
    public void A_second_word_that_does_not_rhyme_is_no_echo() =>
        Assert.DoesNotContain(Scripts.AnalyzerOf("ur").Analyze("کتاب ولنا"), analysis => analysis.Features.Has(Echo.Rhyming));

    [Fact]
    public void A_compound_with_an_unknown_part_is_only_a_guess()
    {
        var hindi = Scripts.AnalyzerOf("hi");

        Assert.Equal(Source.Guess, Readings.Find(hindi.Analyze("ज़ोर्बिट-घरों"), "ज़ोर्बिट-घर NOUN").Source);
        Assert.Empty(hindi.WithoutGuesses().Analyze("ज़ोर्बिट-घरों"));
    }

    [Theory]
    [InlineData("ur", "کتاب", "Case=Nom|Echo=Ech|Number=Sing", "کتاب وتاب / کتاب شتاب / کتاب ٹتاب")]
    [InlineData("hi", "किताब", "Case=Nom|Echo=Rdp|Number=Plur", "किताबें किताबें")]
    [InlineData("hi", "आलू", "Case=Nom|Echo=Ech|Number=Sing", "आलू वालू / आलू शालू / आलू टालू")]
    [InlineData("ur", "دریا", "Case=Nom|Izafat=Yes|Number=Sing", "دریائے")]
    [InlineData("ur", "کمرہ", "Case=Nom|Izafat=Yes|Number=Sing", "کمرۂ")]
    public void The_rules_also_generate(string tag, string lemma, string features, string forms) =>
        Assert.Equal(forms, Scripts.AnalyzerOf(tag).Synthesize(lemma, Features.Parse(features)).ToString());

    private static void AssertBuilt(string tag, string word, string reading) =>
        Assert.Equal(Source.Rule, Readings.Find(Scripts.AnalyzerOf(tag).WithoutGuesses().Analyze(word), reading).Source);
}
