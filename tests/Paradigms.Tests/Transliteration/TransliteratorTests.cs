using CsCheck;
using Paradigms.Transliteration;
using Paradigms.Urdu;

namespace Paradigms.Tests;

// Inside the namespace, so that Urdu and Hindi name the schemes.
using static Paradigms.Transliteration.Scheme;

public class TransliteratorTests
{
    [Theory]
    [InlineData("کتاب", "किताब")]
    [InlineData("صبح", "सुबह")]
    [InlineData("لڑکوں نے کتابیں پڑھیں", "लड़कों ने किताबें पढ़ीं")]
    [InlineData("وہ مارے گی۔", "वह मारेगी।")]
    [InlineData("میں گھر میں ہوں", "मैं घर में हूँ")]
    [InlineData("انہوں نے کوشش کی", "उन्होंने कोशिश की")]
    [InlineData("ان کی کتاب", "उनकी किताब")]
    [InlineData("دردِ دل", "दर्द-ए-दिल")]
    [InlineData("ہاں، ۱۲ یا 13؟", "हाँ, १२ या 13?")]
    [InlineData("  گھر\thello, world 😀 https://example.org/a,b\r\nگھر", "  घर\thello, world 😀 https://example.org/a,b\r\nघर")]
    public void Urdu_and_Hindi(string urdu, string hindi)
    {
        Assert.Equal(hindi, Convert(Urdu, Hindi, urdu));
        Assert.Equal(urdu, Convert(Hindi, Urdu, hindi));
    }

    [Theory]
    [InlineData("بوند", "ਬੂੰਦ")]
    [InlineData("کتاباں", "ਕਿਤਾਬਾਂ")]
    [InlineData("منڈے گھر گئے۔", "ਮੁੰਡੇ ਘਰ ਗਏ।")]
    [InlineData("اوہناں دا کم", "ਉਹਨਾਂ ਦਾ ਕੰਮ")]
    public void Shahmukhi_and_Gurmukhi(string shahmukhi, string gurmukhi)
    {
        Assert.Equal(gurmukhi, Convert(Shahmukhi, Gurmukhi, shahmukhi));
        Assert.Equal(shahmukhi, Convert(Gurmukhi, Shahmukhi, gurmukhi));
    }

    [Theory]
    [InlineData("dEkHnA", "دیکھنا", "देखना")]
    [InlineData("hAN bHalA kar", "ہاں بھلا کر", "हाँ भला कर")]
    [InlineData("samajHnA samjHA", "سمجھنا سمجھا", "समझना समझा")]
    [InlineData("mArUNgI.", "ماروں گی۔", "मारूँगी।")]
    [InlineData("accHA", "اچھا", "अच्छा")]
    [InlineData("zindagI", "زندگی", "ज़िंदगी")]
    public void Glassman_is_the_same_from_both_and_goes_back_to_both(string glassman, string urdu, string hindi)
    {
        Assert.Equal([glassman, glassman], [Convert(Urdu, Glassman, urdu), Convert(Hindi, Glassman, hindi)]);
        Assert.Equal([urdu, hindi], [Convert(Glassman, Urdu, glassman), Convert(Glassman, Hindi, glassman)]);
    }

    [Theory]
    [InlineData(Hindi, Roman, "कमरा", "kamrā")]
    [InlineData(Urdu, Roman, "کمرہ", "kamrā")]
    [InlineData(Gurmukhi, Roman, "ਮੁੰਡਾ ਪੱਕਾ", "muṇḍā pakkā")]
    [InlineData(Shahmukhi, Roman, "منڈا", "muṇḍā")]
    [InlineData(Hindi, Roman, "सत्य, न १२।", "satya, na 12.")]
    [InlineData(Hindi, Glassman, "खुद", "xud")]
    [InlineData(Urdu, Glassman, "آلو والو", "AlU vAlU")]
    [InlineData(Urdu, Hindi, "اِس گھر اُس گھر", "इस घर उस घर")]
    [InlineData(Urdu, Hindi, "آگیا تها", "आ गया था")]
    [InlineData(Urdu, Hindi, "افراد", "अफ़राद")]
    [InlineData(Urdu, Hindi, "كتاب", "किताब")]
    [InlineData(Hindi, Urdu, "उसके बाद", "اس کے بعد")]
    [InlineData(Hindi, Strict, "किताब", "ktab")]
    [InlineData(Strict, Gurmukhi, "ktabaN", "ਕਿਤਾਬਾਂ")]
    public void One_way(Scheme from, Scheme to, string text, string expected) => Assert.Equal(expected, Convert(from, to, text));

    [Theory]
    [InlineData("समय आय न्याय उपाय", "سمے آئے نیائے اپائے")]
    [InlineData("दुःख अतः निःशुल्क", "دکھ اتہ نشلک")]
    [InlineData("अन्य कार्य राष्ट्रीय मृत्यु", "انیہ کاریہ راشٹریہ مرتیو")]
    [InlineData("पुस्तक उद्योग समूह सप्ताह", "پستک ادیوگ سموہ سپتاہ")]
    [InlineData("एवं आरंभ यज्ञ स्थित", "ایوم آرمبھ یگیہ استھت")]
    public void A_Sanskrit_word_is_spelt_by_sound(string hindi, string urdu) => Assert.Equal(urdu, Convert(Hindi, Urdu, hindi));

    [Theory]
    [InlineData("सहित", "سہت")]
    [InlineData("आदि", "آدی")]
    [InlineData("अनुसार", "انسار")]
    [InlineData("रक्त", "رکت")]
    public void An_Arabic_word_that_sounds_alike_is_not_taken_for_a_twin(string hindi, string urdu)
    {
        var word = Assert.Single(Transliterator.Between(Hindi, Urdu).Transliterate(hindi).Segments);
        Assert.Equal((urdu, true), (word.Text, word.IsGuess));
    }

    [Theory]
    [InlineData(Hindi, Urdu, "ॐ", "اوم")]
    [InlineData(Hindi, Roman, "ॐ", "om")]
    [InlineData(Gurmukhi, Shahmukhi, "ੴ", "اک اونکار")]
    public void A_sacred_sign_is_spelt_out(Scheme from, Scheme to, string sign, string expected) => Assert.Equal(expected, Convert(from, to, sign));

    [Theory]
    [InlineData("بچہ سو گیا", "बच्चा सो गया")]
    [InlineData("سو لوگ آئے", "सौ लोग आए")]
    [InlineData("وہ کل لاہور گیا", "वह कल लाहौर गया")]
    [InlineData("لوگوں کی کل تعداد", "लोगों की कुल तादाद")]
    [InlineData("ہم نگاہ رکھیں", "हम निगाह रखें")]
    [InlineData("ہم نے کتابیں رکھیں", "हमने किताबें रखीं")]
    [InlineData("وہ گھر جاتے ہیں", "वे घर जाते हैं")]
    [InlineData("یہ ہم جانتے ہیں", "यह हम जानते हैं")]
    [InlineData("کمرہ میں", "कमरे में")]
    [InlineData("کسی کے ساتھ ان پر", "किसी के साथ उन पर")]
    [InlineData("ان شاء اللہ", "इंशाअल्लाह")]
    public void The_clause_decides_what_Urdu_leaves_unwritten(string urdu, string hindi) => Assert.Equal(hindi, Convert(Urdu, Hindi, urdu));

    [Fact]
    public void An_Arabic_plural_has_the_vowels_of_its_pattern() =>
        Assert.Equal("मक़ासिद ख़वातीन अरकान माहिरीन हिदायात", Convert(Urdu, Hindi, "مقاصد خواتین ارکان ماہرین ہدایات"));

    [Theory]
    [InlineData(Shahmukhi, Gurmukhi, "لوک آئے نیں", "ਲੋਕ ਆਏ ਨੇ")]
    [InlineData(Shahmukhi, Gurmukhi, "پنج سو", "ਪੰਜ ਸੌ")]
    [InlineData(Shahmukhi, Gurmukhi, "اوہ آیا تے کرن لگا", "ਉਹ ਆਇਆ ਤੇ ਕਰਨ ਲੱਗਾ")]
    [InlineData(Gurmukhi, Shahmukhi, "ਕਰਨ ਲੱਗਾ ਰਿਹਾ", "کرن لگا رہیا")]
    [InlineData(Hindi, Roman, "मरकज़ी समझती सुनहरा", "markazī samajhtī sunahrā")]
    [InlineData(Hindi, Roman, "अंतरिक्ष जंगली", "antarikṣ jaṅglī")]
    public void A_form_keeps_its_own_vowels(Scheme from, Scheme to, string text, string expected) => Assert.Equal(expected, Convert(from, to, text));

    [Fact]
    public void An_unknown_word_is_marked_and_has_alternatives()
    {
        var words = Transliterator.Between(Urdu, Hindi).Transliterate("کتاب ڈمپلستان").Segments;
        Assert.Equal([false, false, true], words.Select(word => word.IsGuess));
        Assert.Matches("^ड.*स्तान$", words[2].Text);
        Assert.InRange(words[2].Alternatives.Length, 1, 4);
    }

    [Fact]
    public void A_homograph_offers_its_other_reading() =>
        Assert.Contains("मैं", Transliterator.Between(Urdu, Hindi).Transliterate("گھر میں").Segments[2].Alternatives);

    [Fact]
    public void A_lexeme_has_its_own_spelling()
    {
        var lexemes = UrduMorphology.Analyzer.Lexemes("میں").Where(lexeme => lexeme.Upos is Upos.Pronoun or Upos.Adposition).OrderBy(lexeme => lexeme.Upos == Upos.Pronoun);
        Assert.Equal(["mEN", "meN"], lexemes.Select(Transliterator.Between(Urdu, Glassman).TransliterateLemma));
    }

    [Fact]
    public void A_users_twin_is_inflected()
    {
        var analyzer = UrduMorphology.Analyzer.With(new LexiconEntry("ڈمپلا", "n1") { Twin = "डुमपिला" });
        Assert.Equal("डुमपिला डुमपिलों", Transliterator.Between(Urdu, Hindi).With(analyzer).Transliterate("ڈمپلا ڈمپلوں").Text);
    }

    [Theory]
    [InlineData(Roman, Hindi)]
    [InlineData(Urdu, Gurmukhi)]
    [InlineData(Gurmukhi, Glassman)]
    [InlineData(Urdu, Urdu)]
    public void Some_schemes_have_no_way_between_them(Scheme from, Scheme to) => Assert.Throws<ArgumentException>(() => Transliterator.Between(from, to));

    [Fact]
    public void The_segments_of_any_text_cover_it()
    {
        var random = PCG.Parse("0N0XIzNsQ0O2");
        foreach (var (scheme, letters) in new[] { (Urdu, Gen.Char['\u0600', '\u06D5']), (Shahmukhi, Gen.Char['\u0621', '\u0652']), (Hindi, Gen.Char['\u0900', '\u097F']), (Gurmukhi, Gen.Char['\u0A00', '\u0A7F']), (Glassman, Gen.Char['A', 'z']) })
        {
            var texts = Gen.String[Gen.Frequency((6, letters), (1, Gen.Char[" -.\n\u200C'1a"])), 0, 20];
            foreach (var to in Enum.GetValues<Scheme>().Where(to => Transliterator.Supports(scheme, to)))
            {
                for (var round = 0; round < 60; round++)
                {
                    var text = texts.Generate(random, null, out _);
                    Assert.Equal(text, string.Concat(Transliterator.Between(scheme, to).Transliterate(text).Segments.Select(segment => segment.Source)));
                }
            }
        }
    }

    private static string Convert(Scheme from, Scheme to, string text) => Transliterator.Between(from, to).Transliterate(text).Text;
}
