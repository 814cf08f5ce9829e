using Paradigms.Punjabi;
using Paradigms.Transliteration;
using Paradigms.Urdu;

namespace Paradigms.Tests;

/// <summary>The marks are easier to proofread in the strict scheme.</summary>
public class VocalizerTests
{
    [Theory]
    [InlineData("ktabyN", "k(i)tabyN")]
    [InlineData("smjHna smjHa", "s(a)m(a)jHna s(a)mjHa")]
    [InlineData("myN gHr myN hwN.", "m(a)yN gH(a)r myN h(o)wN.")]
    [InlineData("wh kta", "w(o)h k(o)t*a")]
    [InlineData("k(i)t'ab", "k(i)t'ab")]
    [InlineData("a(i)s gHr", "a(i)s gH(a)r")]
    [InlineData("drd(i) dl", "d(a)rd(i) d(i)l")]
    [InlineData("k(-)tab", "k(i)(-)tab")]
    [InlineData("k_tab {NLP}, (1)", "k_(i)tab {NLP}, (1)")]
    public void Urdu(string bare, string marked) => Assert.Equal(marked, Vocalize(Vocalizer.Urdu, bare));

    [Theory]
    [InlineData("mnDyaN", "m(o)nD(i)yaN")]
    [InlineData("Xhr", "X(a)hr")]
    public void Shahmukhi(string bare, string marked) => Assert.Equal(marked, Vocalize(Vocalizer.Shahmukhi, bare));

    [Theory]
    [InlineData("allh", "a(a)ll*(A)h")]
    [InlineData("ebdallh", "e(a)bd(o)all*(A)h")]
    [InlineData("ebdalklam", "e(a)bd(o)alk(a)lam")]
    [InlineData("ebdalezyz", "e(a)bd(o)ale(a)z(i)yz")]
    [InlineData("ebdalstar", "e(a)bd(o)als(a)*t*ar")]
    [InlineData("balkl", "b(i)alk(o)l")]
    public void The_Arabic_article_carries_no_mark(string bare, string marked) => Assert.Equal(marked, Vocalize(Vocalizer.Urdu, bare));

    [Theory]
    [InlineData("pwst", "ਪੋਸਤ", "pwst")]
    [InlineData("blKt", "ਬਲਖ਼ਤ", "b(a)l(a)Kt")]
    [InlineData("brkzy", "ਬਰਕਜ਼ੀ", "b(a)rk(a)zy")]
    [InlineData("Dwaya", "ਡਵਾਇਆ", "D(a)waya")]
    public void A_twin_gives_only_the_vowels_that_are_said(string bare, string twin, string marked)
    {
        var analyzer = PunjabiMorphology.ShahmukhiAnalyzer.With(new LexiconEntry(StrictScheme.Decode(bare), "mkAdv") { Twin = twin });
        Assert.Equal(marked, Vocalize(Vocalizer.Shahmukhi.With(analyzer), bare));
    }

    [Fact]
    public void Listed_vowels_come_before_the_twins()
    {
        var analyzer = UrduMorphology.Analyzer.With(new LexiconEntry("ڈمپلتا", "n1") { Twin = "डमपलता", Vowelled = StrictScheme.Decode("D(a)mp(a)l(a)ta") });
        Assert.Equal("D(a)mp(a)l(a)ta", Vocalize(Vocalizer.Urdu.With(analyzer), "Dmplta"));
    }

    [Fact]
    public void A_users_vowels_are_followed()
    {
        var analyzer = UrduMorphology.Analyzer.With(new LexiconEntry("ڈمپلا", "n1") { Vowelled = StrictScheme.Decode("D(o)mp(i)la") });
        Assert.Equal("D(o)mp(i)lwN", Vocalize(Vocalizer.Urdu.With(analyzer), "DmplwN"));
    }

    private static string Vocalize(Vocalizer vocalizer, string strict) => StrictScheme.Encode(vocalizer.Vocalize(StrictScheme.Decode(strict)).Text);
}
