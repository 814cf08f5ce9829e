using Paradigms.Urdu;

namespace Paradigms.Tests;

public class ConcurrencyTests
{
    [Fact]
    public void Threads_that_share_an_analyser_get_the_results_of_one_thread()
    {
        // More distinct words than the cache holds, so that threads also evict each other's entries.
        var forms = UrduMorphology.Analyzer.AllLexemes().SelectMany(lexeme => lexeme.Table[Features.None].Forms).Distinct().Take(80_000).ToArray();
        new Random(8).Shuffle(forms);
        var lines = forms.Chunk(12).Select(words => string.Join(' ', words)).ToList();
        var (alone, shared) = (Analyzer.Combine(UrduMorphology.Analyzer), Analyzer.Combine(UrduMorphology.Analyzer));

        var expected = lines.Select(line => Describe(alone, line)).ToList();
        var actual = lines.AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(line => Describe(shared, line)).ToList();

        Assert.Equal(expected, actual);
    }

    private static string Describe(Analyzer analyzer, string line) =>
        string.Join('\n', analyzer.AnalyzeText(line).SelectMany(sentence => sentence.Tokens).Select(token => $"{token.Start} {string.Join(';', token.Analyses)}"));
}
