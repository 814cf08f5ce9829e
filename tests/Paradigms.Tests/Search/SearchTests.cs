using Paradigms.Lucene;
using Paradigms.Urdu;

namespace Paradigms.Tests;

public class SearchTests
{
    [Theory]
    [InlineData("ur", "لڑکا", "ان [لڑکوں] نے کتابیں پڑھیں۔")]
    [InlineData("ur", "لڑکے", "ان [لڑکوں] نے کتابیں پڑھیں۔")]
    [InlineData("ur", "جانا", "وہ کل بازار [گیا]۔")]
    [InlineData("ur", "جانا", "ہم لاہور [جائیں] گے۔")]
    [InlineData("ur", "کتاب", "😀 «[كِتابوں]»،  میں")]
    [InlineData("ur", "کتاب", "یہ [ﮐﺘﺎﺑﯿﮟ] ہیں")]
    [InlineData("ur", "لاہور", "یہ [لاہور]میں ہے")]
    [InlineData("ur", "2024", "سال [۲۰۲۴] میں")]
    [InlineData("ur", "lucene", "پہلی سطر\r\nیہ [Lucene] ہے")]
    [InlineData("ur", "\"اچھا لڑکا\"", "لڑکا اور [اچھے] [لڑکے] آئے")]
    [InlineData("hi", "लड़का", "उन [लड़कों] ने किताबें पढ़ीं।")]
    [InlineData("hi", "जाना", "वह कल बाज़ार [गया]।")]
    [InlineData("hi", "लड़की", "लड़के-[लड़कियाँ] आए")]
    [InlineData("pa", "ਮੁੰਡਾ", "[ਮੁੰਡਿਆਂ] ਨੇ ਕਿਤਾਬਾਂ ਪੜ੍ਹੀਆਂ।")]
    [InlineData("pa", "کتاب", "منڈیاں نے [کتاباں] پڑھیاں۔")]
    public void A_search_finds_other_forms_and_highlights_them_as_typed(string language, string query, string highlighted)
    {
        LemmaAnalyzer analyzer = language == "ur" ? new UrduLemmaAnalyzer() : language == "hi" ? new HindiLemmaAnalyzer() : new PunjabiLemmaAnalyzer();
        using var index = new SmallIndex(analyzer, "پانی पानी ਪਾਣੀ", string.Concat(highlighted.Split('[', ']')));
        Assert.Equal([highlighted], index.Search(query));
    }

    [Fact]
    public void The_exact_form_ranks_first()
    {
        using var index = new SmallIndex(new UrduLemmaAnalyzer(), "کتابوں", "کتابیں");
        Assert.Equal(["[کتابیں]", "[کتابوں]"], index.Search("کتابیں"));
    }

    [Fact]
    public void Context_tells_a_postposition_from_a_verb()
    {
        using var index = new SmallIndex(new UrduLemmaAnalyzer(), "یہ لڑکے کی کتاب ہے");
        using var wide = new SmallIndex(new UrduLemmaAnalyzer(new() { AllLemmas = true }), "یہ لڑکے کی کتاب ہے");
        Assert.Empty(index.Search("کرنا"));
        Assert.Equal(["یہ لڑکے [کی] کتاب ہے"], wide.Search("کرنا"));
    }

    [Fact]
    public void Stop_words_leave_a_gap_in_phrases()
    {
        using var index = new SmallIndex(new UrduLemmaAnalyzer(new() { StopWords = UrduLemmaAnalyzer.StopWords }), "لڑکوں کی کتابیں", "لڑکے کتابیں لائے");
        Assert.Empty(index.Search("کی"));
        Assert.Equal(["[لڑکوں] کی [کتابیں]"], index.Search("\"لڑکے کی کتاب\""));
    }

    [Fact]
    public void A_keyword_is_found_only_by_itself()
    {
        using var index = new SmallIndex(new UrduLemmaAnalyzer(new() { Keywords = ["خبریں"] }), "اخبار خبریں");
        Assert.Empty(index.Search("خبر"));
        Assert.Single(index.Search("خبریں"));
    }

    [Fact]
    public void A_users_lexicon_is_used()
    {
        using var index = new SmallIndex(new LemmaAnalyzer(UrduMorphology.Analyzer.WithoutGuesses().With(new LexiconEntry("ژغپلا", "n1"))), "ژغپلوں");
        Assert.Equal(["[ژغپلوں]"], index.Search("ژغپلا"));
    }
}
