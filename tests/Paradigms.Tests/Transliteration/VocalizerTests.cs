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

    [Fact]
    public void A_users_vowels_are_followed()
    {
        var analyzer = UrduMorphology.Analyzer.With(new LexiconEntry("ڈمپلا", "n1") { Vowelled = StrictScheme.Decode("D(o)mp(i)la") });
        Assert.Equal("D(o)mp(i)lwN", Vocalize(Vocalizer.Urdu.With(analyzer), "DmplwN"));
    }

    private static string Vocalize(Vocalizer vocalizer, string strict) => StrictScheme.Encode(vocalizer.Vocalize(StrictScheme.Decode(strict)).Text);
}
