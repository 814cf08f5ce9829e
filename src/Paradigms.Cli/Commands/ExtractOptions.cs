using Paradigms.Extraction;

namespace Paradigms.Cli;

/// <summary>The corpus, the rules and the lexicon of an extraction. Constructing this adds them to a command.</summary>
internal sealed class ExtractOptions
{
    private readonly Argument<string[]> folders = new("CORPUS") { Description = "Folders that corpus wrote, or any with a counts.tsv and a pairs.tsv.", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string?> rulesFile = new("--rules") { Description = "Your own rules instead of the built-in ones.", HelpName = "FILE" };
    private readonly Option<int> leastCount = new("--min-count") { Description = "How often a word must occur to be tried as a lemma.", HelpName = "N", DefaultValueFactory = _ => 3 };
    private readonly AnalyzerOptions analyzer;

    public ExtractOptions(Command command)
    {
        analyzer = new(command);
        command.Add(folders);
        command.Add(rulesFile);
        command.Add(leastCount);
    }

    public (Extractor Extractor, Language Language, Analyzer Analyzer) Open(ParseResult parsed, Terminal terminal)
    {
        var corpora = PathArguments.Of(parsed, folders) is { Length: > 0 } given ? given : throw new UsageException("name a corpus folder; make one with: paradigms corpus");
        var least = parsed.GetValue(leastCount) is > 0 and var count ? count : throw new UsageException("--min-count takes a number from 1 up");
        var languages = ExtractCommand.LanguagesOf(analyzer.Code(parsed));
        var rules = parsed.GetValue(rulesFile) is { } path ? ExtractionRules.Load(path, languages) : ExtractionRules.For(LanguageOf(corpora, languages));
        var known = analyzer.LexiconFiles(parsed).Aggregate(Languages.Analyzer(rules.Language.Tag), AnalyzerOptions.WithFile);
        var extractor = Extractor.Open(rules, corpora, least);
        foreach (var folder in corpora.Where(folder => !File.Exists(Path.Combine(folder, CountFile.PairsName))))
        {
            terminal.Warn($"{folder} has no {CountFile.PairsName}, so its neighbours cannot show gender or class");
        }

        return (extractor, rules.Language, known);
    }

    /// <summary>The file to write, which is none of those that are read; null for standard output.</summary>
    public string? Target(ParseResult parsed, Option<string?> output)
    {
        if (parsed.GetValue(output) is not ({ Length: > 0 } path and not "-"))
        {
            return null;
        }

        string?[] inputs = [parsed.GetValue(rulesFile), .. analyzer.LexiconFiles(parsed), .. PathArguments.Of(parsed, folders).SelectMany(Corpus.FilesIn)];
        OutputGuard.Protect(inputs.OfType<string>(), [path]);
        return path;
    }

    /// <summary>The language that the corpus was built for, else the first whose script its commonest word is in.</summary>
    private static Language LanguageOf(string[] corpora, ImmutableArray<Language> languages)
    {
        var tags = File.Exists(Path.Combine(corpora[0], CorpusStatistics.FileName)) ? CorpusStatistics.Load(corpora[0]).Tags.Split(' ') : [];
        ImmutableArray<Language> likely = [.. languages.OrderByDescending(language => tags.Contains(language.Tag))];
        return likely[CorpusWords.Counts(corpora).Select(word => Language.IndexFor(likely.AsSpan(), word.Word)).FirstOrDefault(index => index >= 0)];
    }
}
