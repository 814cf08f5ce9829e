using System.Globalization;

namespace Paradigms.Extraction;

/// <summary>The size of a corpus before and after cleaning. Only sentences and words in the corpus's script count.</summary>
/// <param name="Sentences">The sentences that were read.</param>
/// <param name="Words">Their words.</param>
/// <param name="RestoredSpaces">The spaces that were put between words that ran together.</param>
/// <param name="UniqueSentences">The sentences, each counted once.</param>
/// <param name="WordsInUniqueSentences">Their words, which are the ones in the counts.</param>
/// <param name="UniqueWords">The differently spelt words.</param>
public sealed record CorpusStatistics(long Sentences, long Words, long RestoredSpaces, long UniqueSentences, long WordsInUniqueSentences, long UniqueWords)
{
    internal const string FileName = "corpus.tsv";

    private const string Version = "1";

    /// <summary>Each figure under its name in <c>corpus.tsv</c>.</summary>
    internal IEnumerable<(string Name, long Value)> Figures =>
    [
        ("sentences", Sentences), ("words", Words), ("restored spaces", RestoredSpaces),
        ("unique sentences", UniqueSentences), ("words in unique sentences", WordsInUniqueSentences), ("unique words", UniqueWords),
    ];

    internal void Save(string folder, ImmutableArray<Language> languages) => AtomicFile.WriteText(Path.Combine(folder, FileName), writer =>
    {
        writer.WriteLine($"version\t{Version}");
        writer.WriteLine($"languages\t{string.Join(' ', languages.Select(language => language.Tag))}");
        foreach (var (name, value) in Figures)
        {
            writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{name}\t{value}"));
        }
    });

    internal static (CorpusStatistics Statistics, string Tags) Load(string folder)
    {
        var path = Path.Combine(folder, FileName);
        using var text = File.Exists(path) ? TextInput.Open(path) : throw new BadDataException(folder, 0, $"this is no finished corpus: it has no {FileName}. Make one with: paradigms corpus");
        var lines = BlockReader.WholeLines(text, path).Select(line => (Fields: line.Text.Split('\t', StringSplitOptions.TrimEntries), line.Number)).ToList();
        if (Field("version") is var (version, versionLine) && version != Version)
        {
            throw new BadDataException(path, versionLine, $"this release reads version {Version}, not {version}; upgrade Paradigms");
        }

        var figures = new CorpusStatistics(0, 0, 0, 0, 0, 0).Figures.Select(figure => Number(figure.Name)).ToList();
        return (new(figures[0], figures[1], figures[2], figures[3], figures[4], figures[5]), Field("languages").Value);

        (string Value, long Line) Field(string name) => lines.Find(line => line.Fields[0] == name) is ([_, var value, ..], var number)
            ? (value, number)
            : throw new BadDataException(path, 0, $"the line '{name}' is missing; build the corpus again");

        long Number(string name) => long.TryParse(Field(name).Value, NumberStyles.None, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw new BadDataException(path, Field(name).Line, $"'{name}' should be a whole number");
    }
}
