using System.Text;
using Paradigms.Urdu;

namespace Paradigms.Benchmarks;

/// <summary>The time for one word. The words are all different, so no cache helps but in <see cref="Lemmatize"/>.</summary>
[MemoryDiagnoser]
public class WordBenchmarks
{
    private const int Count = 50_000;

    private readonly Analyzer urdu = UrduMorphology.Analyzer;
    private readonly Reading[] readings = new Reading[32];
    private readonly string[] known;
    private readonly string[] unknown;
    private readonly byte[][] utf8;
    private readonly string text;

    public WordBenchmarks()
    {
        var forms = urdu.AllLexemes().SelectMany(lexeme => lexeme.Table[Features.None].Forms).Distinct().ToArray();
        new Random(1).Shuffle(forms);
        known = forms[..Count];
        unknown = Array.ConvertAll(known, form => "ژ" + form);
        utf8 = Array.ConvertAll(known, Encoding.UTF8.GetBytes);
        text = string.Join('\n', Enumerable.Repeat("لڑکوں نے کل شام کو اپنی نئی کتابیں پڑھیں ۔", Count / 10));
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public int LookupUtf16() => known.Sum(word => urdu.Lookup(word, readings));

    [Benchmark(OperationsPerInvoke = Count)]
    public int LookupUtf8() => utf8.Sum(word => urdu.Lookup(word, readings));

    [Benchmark(OperationsPerInvoke = Count)]
    public int AnalyzeKnown() => known.Sum(word => urdu.Analyze(word).Length);

    [Benchmark(OperationsPerInvoke = Count)]
    public int AnalyzeUnknown() => unknown.Sum(word => urdu.Analyze(word).Length);

    [Benchmark(OperationsPerInvoke = Count)]
    public int Lemmatize() => urdu.Lemmatize(text).Length;
}
