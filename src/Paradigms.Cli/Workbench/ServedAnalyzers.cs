using System.Collections.Concurrent;

namespace Paradigms.Cli;

/// <summary>An analyser for each language code. It reads every script, and its language has first claim on its own.</summary>
/// <param name="own">The analyser that the command line chose, with the user's lexicons.</param>
internal sealed class ServedAnalyzers(Analyzer own)
{
    private readonly ConcurrentDictionary<string, Analyzer> analyzers = new();

    public Analyzer this[string? code] => analyzers.GetOrAdd(code ?? own.Languages[0].Tag, Build);

    private static bool Covers(Analyzer analyzer, Analyzer other) => other.Languages.All(analyzer.Languages.Contains);

    private Analyzer Build(string code)
    {
        var asked = Languages.Analyzer(code);
        Analyzer[] others = [own, Languages.Analyzer("ur"), Languages.Analyzer("hi"), Languages.Analyzer("pa-Guru")];
        return others.Aggregate(Covers(own, asked) ? own : asked, (all, next) => Covers(all, next) ? all : Analyzer.Combine(all, next));
    }
}
