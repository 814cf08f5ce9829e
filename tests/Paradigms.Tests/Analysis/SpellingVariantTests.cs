using Paradigms.Urdu;

namespace Paradigms.Tests;

public class SpellingVariantTests
{
    private const string RightToLeftMark = "\u200F";
    private const string NonJoiner = "\u200C";
    private const string Joiner = "\u200D";
    private const string Madda = "\u0653";
    private const string HamzaAbove = "\u0654";
    private const string PrecomposedRra = "\u095C";
    private const string PrecomposedSha = "\u0A36";

    public static TheoryData<string, string, string> Encodings => new()
    {
        { "ur", "كتابيں", "کتابیں" },
        { "ur", "ڪتاب", "کتاب" },
        { "ur", "کمره", "کمرہ" },
        { "ur", "کتـــاب", "کتاب" },
        { "ur", "ﮐﺘﺎﺏ", "کتاب" },
        { "ur", "ﷲ", "اللہ" },
        { "ur", $"{RightToLeftMark}لڑکوں", "لڑکوں" },
        { "ur", $"ا{Madda}دمی", "آدمی" },
        { "ur", $"گی{HamzaAbove}ی", "گئی" },
        { "ur", "جاۓ", "جائے" },
        { "hi", $"ल{PrecomposedRra}का", "लड़का" },
        { "hi", $"स्{Joiner}थान", "स्थान" },
        { "hi", $"शक्{NonJoiner}ति", "शक्ति" },
        { "hi", "अादमी", "आदमी" },
        { "hi", "लड़काें", "लड़कों" },
        { "hi", "मंे", "में" },
        { "pa", $"{PrecomposedSha}ਹਿਰ", "ਸ਼ਹਿਰ" },
        { "pa", "ੳੁਹ", "ਉਹ" },
        { "pa", "ੲਿਹ", "ਇਹ" },
    };

    public static TheoryData<string, string, string> Spellings => new()
    {
        { "ur", "کِتَابوں", "کتاب NOUN Number=Plur" },
        { "ur", "لَڑْکے", "لڑکا NOUN" },
        { "ur", "مےں", "میں ADP" },
        { "ur", "تمھارا", "تم PRON Poss=Yes" },
        { "ur", "ھم", "ہم PRON" },
        { "ur", "ہوے", "ہونا VERB Aspect=Perf" },
        { "ur", "نظریئے", "نظریہ NOUN" },
        { "ur", "جائےگی", "جانا VERB Gender=Fem|Tense=Fut" },
        { "hi", "हफ्ते", "हफ़्ता NOUN" },
        { "hi", "लड़कियां", "लड़की NOUN Number=Plur" },
        { "hi", "कम्पनियों", "कंपनी NOUN Number=Plur" },
        { "hi", "जाएंगे", "जाना VERB Tense=Fut" },
        { "hi", "कोर्इ", "कोई PRON" },
        { "hi", "ऑंखों", "आँख NOUN Number=Plur" },
        { "pa", "نچݨا", "نچنا VERB VerbForm=Inf" },
        { "pa", "نچّدا", "نچنا VERB Aspect=Imp" },
        { "pa", "ਹਥਾਂ", "ਹੱਥ NOUN Number=Plur" },
        { "pa", "ਮੁਂਡਾ", "ਮੁੰਡਾ NOUN" },
        { "pa", "ਪੜਦਾ", "ਪੜ੍ਹਨਾ VERB Aspect=Imp" },
        { "pa", "ਦਿਉ", "ਦੇਣਾ VERB Mood=Imp" },
    };

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Another_encoding_is_repaired_and_reads_as_the_standard_one(string tag, string typed, string standard)
    {
        var analyzer = Scripts.AnalyzerOf(tag).WithoutGuesses();

        Assert.Equal(standard, analyzer.Normalize(typed));
        Assert.Equal(SpellingMatch.Exact, analyzer.Analyze(typed)[0].Match);
        Assert.Equal(analyzer.Analyze(standard).AsEnumerable(), analyzer.Analyze(typed));
    }

    [Theory]
    [MemberData(nameof(Spellings))]
    public void Another_spelling_is_found_but_not_normalised(string tag, string typed, string reading)
    {
        var analyzer = Scripts.AnalyzerOf(tag);

        Assert.Equal(Source.Lexicon, Readings.Find(analyzer.Analyze(typed), reading).Source);
        Assert.Equal(typed, analyzer.Normalize(typed));
    }

    [Theory]
    [InlineData("ur", "پھر", "پہر")]
    [InlineData("ur", "بھائی", "بہانا")]
    [InlineData("hi", "दिन", "दीन")]
    [InlineData("hi", "कमरा", "कमर")]
    [InlineData("hi", "राज़", "राज")]
    [InlineData("pa", "ਪੱਤਾ", "ਪਤਾ")]
    public void Folding_does_not_merge_different_words(string tag, string word, string otherLemma)
    {
        var analyses = Scripts.AnalyzerOf(tag).WithoutGuesses().Analyze(word);

        Assert.NotEmpty(analyses);
        Assert.DoesNotContain(analyses, analysis => analysis.Lemma == otherLemma);
    }

    [Fact]
    public void An_Arabic_heh_may_be_either_of_ours()
    {
        var urdu = UrduMorphology.Analyzer;

        Assert.Equal(["پھر", "پہر"], urdu.Analyze("پهر").Select(analysis => analysis.Lemma).Where(lemma => lemma.Length == 3).Distinct());
        Assert.Equal("بھائی بھی بہت دیکھا، گھر", urdu.Normalize("بهائي بهي بهت ديكها، گهر"));
    }

    [Fact]
    public void An_exact_spelling_ranks_above_a_commoner_word_whose_nukta_was_left_out()
    {
        var hindi = Only("hi", new("राज", "classE") { Frequency = 2 }, new("राज़", "classE") { Frequency = 6 });

        Assert.Equal([("राज", SpellingMatch.Exact), ("राज़", SpellingMatch.Unmarked)], hindi.Analyze("राजों").Select(analysis => (analysis.Lemma, analysis.Match)));
    }

    [Theory]
    [InlineData("تیر", "تَیرنا", "تِیر")]
    [InlineData("تِیر", "تِیر")]
    [InlineData("تِیروں", "تِیر")]
    [InlineData("تَیر", "تَیرنا")]
    [InlineData("تُیر")]
    public void Vowel_marks_must_agree_with_the_lexicon(string typed, params string[] vowelledLemmas)
    {
        var urdu = Only("ur", new("تیر", "n3") { Vowelled = "تِیر" }, new("تیرنا", "mkVerb") { Vowelled = "تَیرنا" });

        Assert.Equal(vowelledLemmas, urdu.Analyze(typed).Select(analysis => analysis.Lexeme.Vowelled).Distinct().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_broken_plural_has_vowels_of_its_own() => Readings.Find(UrduMorphology.Analyzer.Analyze("کُتُب"), "کتاب NOUN Number=Plur");

    private static Analyzer Only(string tag, params LexiconEntry[] entries) => Analyzer.From(CompiledDictionary.Compile(Scripts.LanguageOf(tag), entries)).WithoutGuesses();
}
