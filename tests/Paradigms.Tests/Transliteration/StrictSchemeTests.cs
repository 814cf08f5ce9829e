using System.Text;
using CsCheck;
using Paradigms.Hindi;
using Paradigms.Transliteration;
using Paradigms.Urdu;

namespace Paradigms.Tests;

public class StrictSchemeTests
{
    [Theory]
    [InlineData("کِتاب", "k(i)tab")]
    [InlineData("بُلاؤ", "b(o)law^")]
    [InlineData("لَڑْکا", "l(a)R'ka")]
    [InlineData("خوشْبو", "KwX'bw")]
    [InlineData("اِس کو کتابیں لینی ہیں۔", "a(i)s kw ktabyN lyny hyN.")]
    [InlineData("پاݨی", "pan~y")]
    [InlineData("۱۲ (NLP) 12.", "(1)(2) {(NLP)} 12{.}")]
    [InlineData("क}😀", "(U+0915)(U+007D)(U+1F600)")]
    public void Writes_and_reads(string text, string strict)
    {
        Assert.Equal(strict, StrictScheme.Encode(text));
        Assert.Equal(text, StrictScheme.Decode(strict));
    }

    [Fact]
    public void Any_text_comes_back_from_ascii()
    {
        var character = Gen.OneOf(Gen.Char['\u0600', '\u06FF'], Gen.Char[' ', '~'], Gen.Char["(){}^~_U+\r\n\t"], Gen.Char[char.MinValue, char.MaxValue]);
        var texts = Gen.String[character, 0, 200];

        // A seed given to Sample fixes only its first case.
        var random = PCG.Parse("0N0XIzNsQ0O2");
        for (var round = 0; round < 5_000; round++)
        {
            var text = texts.Generate(random, null, out _);
            var strict = StrictScheme.Encode(text);
            Assert.True(Ascii.IsValid(strict), strict);
            Assert.Equal(text, StrictScheme.Decode(strict));
        }
    }

    [Fact]
    public void The_manual_lists_every_code()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/transliteration.md"));
        Assert.All(StrictTable.Codes.Where(code => code.Key > '~' && !char.IsDigit(code.Key)), code => Assert.Contains($"`{code.Value}`", manual));
    }

    [Theory]
    [InlineData("kitab", "'i' is no code")]
    [InlineData("k(e)tab", "'(e)' is no code")]
    [InlineData("b^", "'b^' is no code")]
    [InlineData("{New York}", "not closed")]
    [InlineData("(U+110000)", "is no code")]
    [InlineData("کتاب", "all ASCII")]
    public void Refuses_what_is_no_code(string strict, string message) => Assert.Contains(message, Assert.Throws<FormatException>(() => StrictScheme.Decode(strict)).Message);

    [Fact]
    public void A_lexicon_may_be_written_in_it()
    {
        using var folder = new TempFolder();
        var path = folder.Write("mine.csv", "lemma,paradigm,forms\nl(a)R'ka,n1,\nfrd,n3,plural=afrad\nکرسی,n4,\n");
        var entries = StrictScheme.LoadLexicon(path, UrduMorphology.Language);
        Assert.Equal(["لڑکا", "فرد", "کرسی"], entries.Select(entry => entry.Lemma));
        Assert.Equal("لَڑْکا", entries[0].Vowelled);
        Assert.Equal("افراد", entries[1].Forms["plural"].Form);
    }

    [Fact]
    public void A_bad_row_is_reported_with_its_line()
    {
        using var folder = new TempFolder();
        var path = folder.Write("mine.csv", "lemma,paradigm\nkitab,n8\ndke,classE\n");
        var error = Assert.Throws<BadDataException>(() => StrictScheme.LoadLexicon(path, UrduMorphology.Language, HindiMorphology.Language));
        Assert.Equal([2L, 3L], error.Problems.Select(problem => problem.Line));
        Assert.Contains("'i' is no code", error.Problems[0].Cause);
        Assert.Contains("legacy font", error.Problems[1].Cause);
    }
}
