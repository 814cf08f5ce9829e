using System.Text;

namespace Paradigms.Tests;

public class SpanLookupTests
{
    [Theory]
    [InlineData("ur", "کی کتابوں كتابيں کِتاب ﮐﺘﺎﺏ زوربٹوں word")]
    [InlineData("hi", "की लड़कियां कम्पनियों ज़ोर्बिटों")]
    [InlineData("pa", "ਦੀਆਂ ਹਥਾਂ منڈیاں نچݨا")]
    public void Look_up_allocates_nothing_in_UTF16_or_UTF8(string tag, string text)
    {
        var analyzer = Scripts.AnalyzerOf(tag);
        analyzer = analyzer.With(analyzer.Analyze(text.Split(' ')[1])[0].Lexeme.Entry);
        var (words, readings) = (text.Split(' '), new Reading[32]);
        var utf8 = words.Select(Encoding.UTF8.GetBytes).ToArray();
        var expected = LookUpAll();

        var before = GC.GetAllocatedBytesForCurrentThread();
        var letters = LookUpAll();
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(0, allocated);
        Assert.True(letters > 0 && letters == expected);

        int LookUpAll()
        {
            var total = 0;
            for (var index = 0; index < words.Length; index++)
            {
                total += analyzer.Lookup(words[index], readings) > 0 ? readings[0].Lemma.Length : 0;
                total += analyzer.Lookup(utf8[index], readings) > 0 ? readings[0].Lemma.Length : 0;
            }

            return total;
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(64)]
    public void A_buffer_gets_the_best_readings_that_fit(int size)
    {
        var urdu = Scripts.AnalyzerOf("ur");
        var readings = new Reading[size];
        var count = urdu.Lookup("کی"u8, readings);

        Assert.Equal(urdu.Analyze("کی").Take(size), readings.Take(count).Select(reading => reading.ToAnalysis()));
    }

    [Fact]
    public void Damaged_or_overlong_input_finds_nothing()
    {
        var (urdu, readings) = (Scripts.AnalyzerOf("ur"), new Reading[4]);

        Assert.Equal(0, urdu.Lookup("کتاب"u8[..^1], readings));
        Assert.Equal(0, urdu.Lookup(Encoding.UTF8.GetBytes(new string('ک', 1_000_000)), readings));
        Assert.Equal(0, urdu.Lookup(new string('ک', 1_000_000), readings));
    }
}
