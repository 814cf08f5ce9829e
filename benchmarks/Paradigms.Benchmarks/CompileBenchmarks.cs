using Paradigms.Urdu;

namespace Paradigms.Benchmarks;

/// <summary>How compiling grows with the lexicon, which is enlarged by putting a letter before every noun.</summary>
[MemoryDiagnoser]
public class CompileBenchmarks
{
    private const string Letters = "بپتٹجچدرسک";

    private LexiconEntry[] entries = [];

    [Params(1, 10)]
    public int Times { get; set; }

    [GlobalSetup]
    public void Enlarge()
    {
        var nouns = UrduMorphology.Analyzer.AllLexemes().Where(lexeme => lexeme.Upos == Upos.Noun).Select(lexeme => lexeme.Entry!).ToList();
        entries = [.. Letters[..Times].SelectMany(letter => nouns.Select(noun => noun with { Lemma = letter + noun.Lemma }))];
    }

    [Benchmark]
    public CompiledDictionary Compile() => CompiledDictionary.Compile(UrduMorphology.Language, entries);
}
