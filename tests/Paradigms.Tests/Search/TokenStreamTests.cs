using CsCheck;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.CharFilters;
using Lucene.Net.Analysis.Miscellaneous;
using Lucene.Net.Analysis.Standard;
using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Analysis.Util;
using Lucene.Net.Util;
using Paradigms.Hindi;
using Paradigms.Lucene;
using Paradigms.Punjabi;
using Paradigms.Urdu;

namespace Paradigms.Tests;

public class TokenStreamTests
{
    [Fact]
    public void The_lemma_shares_the_words_position_and_offsets() =>
        Assert.Equal([new("لڑکوں", 1, 1, 6), new("لڑکا", 0, 1, 6), new("نے", 1, 7, 9), new("", 0, 10, 10)], Terms(" لڑکوں نے۔", new()));

    [Fact]
    public void The_surface_form_can_be_left_out() => Assert.Equal([new("لڑکا", 1, 0, 5), new("", 0, 5, 5)], Terms("لڑکوں", new() { KeepSurface = false }));

    [Fact]
    public void Stop_words_keep_their_positions_to_the_end() =>
        Assert.Equal([new("گھر", 2, 3, 6), new("", 2, 13, 13)], Terms("وہ گھر میں ہے", new() { StopWords = UrduLemmaAnalyzer.StopWords }));

    [Fact]
    public void The_filter_follows_any_tokeniser_and_passes_keywords()
    {
        var words = new StandardTokenizer(LuceneVersion.LUCENE_48, new StringReader("किताबें बातें"));
        var marked = new SetKeywordMarkerFilter(words, new CharArraySet(LuceneVersion.LUCENE_48, ["बातें"], ignoreCase: false));
        Assert.Equal(["किताबें", "किताब", "बातें", ""], Terms(new HindiLemmaFilter(marked)).Select(term => term.Text));
    }

    [Fact]
    public void Offsets_point_into_the_text_before_a_character_filter()
    {
        var words = new WordTokenizer(new HTMLStripCharFilter(new StringReader("<p>&quot;لڑکوں نے</p>")), UrduMorphology.Analyzer);
        Assert.Contains(new Term("لڑکا", 0, 9, 14), Terms(new UrduLemmaFilter(words)));
    }

    [Fact]
    public void A_stream_that_was_left_unfinished_can_be_used_again()
    {
        using var analyzer = new UrduLemmaAnalyzer();
        using (var first = analyzer.GetTokenStream("text", "لڑکوں نے کتابیں پڑھیں"))
        {
            first.Reset();
            first.IncrementToken();
        }

        var terms = Terms(analyzer.GetTokenStream("text", string.Join(' ', Enumerable.Repeat("کتابیں اور", 500))));
        Assert.Equal((1_000, 500), (terms.Sum(term => term.Increment), terms.Count(term => term.Text == "کتاب")));
    }

    [Fact]
    public void Any_text_gives_terms_in_order_and_within_it()
    {
        using var analyzer = new UrduLemmaAnalyzer();
        Gen.OneOfConst("لڑکوں", "آئے", "گا", " ", "\n", "-", "۔", ".", "ِ", "\u200C", "\u200F", "😀", "۱۲", "Dr", "ﷺ", "http://a.b").Array[0, 12].Select(string.Concat).Sample(text =>
        {
            var terms = Terms(analyzer.GetTokenStream("text", text));
            Assert.Equal(terms.OrderBy(term => term.Start), terms);
            Assert.All(terms[..^1], term => Assert.True(term.Text.Length > 0 && term.Start < term.End && term.End <= text.Length));
        }, iter: 2_000);
    }

    [Fact]
    public void Every_stop_word_is_a_listed_lemma()
    {
        Assert.DoesNotContain(UrduLemmaAnalyzer.StopWords, word => UrduMorphology.Analyzer.WithoutGuesses().Lexemes(word).IsEmpty);
        Assert.DoesNotContain(HindiLemmaAnalyzer.StopWords, word => HindiMorphology.Analyzer.WithoutGuesses().Lexemes(word).IsEmpty);
        Assert.DoesNotContain(PunjabiLemmaAnalyzer.StopWords, word => PunjabiMorphology.Analyzer.WithoutGuesses().Lexemes(word).IsEmpty);
    }

    private static List<Term> Terms(string text, LemmaOptions options)
    {
        using var analyzer = new UrduLemmaAnalyzer(options);
        return Terms(analyzer.GetTokenStream("text", text));
    }

    /// <summary>The tokens, then one with no text for the stream's final state.</summary>
    private static List<Term> Terms(TokenStream stream)
    {
        using (stream)
        {
            var (text, increment, offset) = (stream.GetAttribute<ICharTermAttribute>(), stream.GetAttribute<IPositionIncrementAttribute>(), stream.GetAttribute<IOffsetAttribute>());
            List<Term> terms = [];
            for (stream.Reset(); stream.IncrementToken();)
            {
                terms.Add(new(text.ToString(), increment.PositionIncrement, offset.StartOffset, offset.EndOffset));
            }

            stream.End();
            return [.. terms, new("", increment.PositionIncrement, offset.StartOffset, offset.EndOffset)];
        }
    }

    private sealed record Term(string Text, int Increment, int Start, int End);
}
