namespace Paradigms.Extraction;

/// <summary>How far the building of a corpus has come.</summary>
/// <param name="Source">The name of the source that is being read.</param>
/// <param name="BytesRead">The bytes read from it, before unpacking.</param>
/// <param name="UniqueSentences">The sentences kept from all sources so far.</param>
public readonly record struct CorpusProgress(string Source, long BytesRead, long UniqueSentences);

/// <summary>
/// Builds corpus folders: <c>sentences.txt</c> with each clean sentence once, their word and pair counts in <c>counts.tsv</c> and
/// <c>pairs.tsv</c>, and the statistics in <c>corpus.tsv</c>.
/// </summary>
public static class Corpus
{
    internal const string SentencesName = "sentences.txt";
    private const int SentencesBetweenReports = 1_000;

    /// <summary>The files of a corpus in this folder.</summary>
    internal static IEnumerable<string> FilesIn(string folder) =>
        ((string[])[SentencesName, CountFile.WordsName, CountFile.PairsName, CorpusStatistics.FileName]).Select(name => Path.Combine(folder, name));

    /// <summary>Streams the sources into a corpus. Memory grows with the different words and pairs, not with the text.</summary>
    /// <param name="analyzer">Decides the scripts to keep. No space is put inside a word that it knows.</param>
    /// <param name="sources">The raw material.</param>
    /// <param name="folder">Where to write. It is made if need be.</param>
    /// <param name="progress">Hears, on the calling thread, of every thousandth sentence.</param>
    /// <exception cref="BadDataException">A source cannot be read, or none has a sentence in the scripts. An earlier corpus in the folder stays whole.</exception>
    public static CorpusStatistics Build(Analyzer analyzer, IEnumerable<CorpusSource> sources, string folder, Action<CorpusProgress>? progress = null)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        var (cleaner, tally) = (new SentenceCleaner(analyzer), new Tally(analyzer.Languages));
        var (sentences, words, restored) = (0L, 0L, 0L);
        WriteSentences(folder, writer =>
        {
            foreach (var source in sources)
            {
                source.ReadDocuments((document, bytesRead) =>
                {
                    foreach (var (sentence, spaces) in cleaner.Clean(document))
                    {
                        (sentences, words, restored) = (sentences + 1, words + WordRuns.In(sentence, analyzer.Languages).Count(), restored + spaces);
                        if (tally.IsNew(sentence))
                        {
                            tally.Count(sentence, 1);
                            writer.WriteLine(sentence);
                        }

                        if (sentences % SentencesBetweenReports == 0)
                        {
                            progress?.Invoke(new(source.Name, bytesRead(), tally.UniqueSentences));
                        }
                    }
                });
            }

            if (sentences == 0)
            {
                var scripts = string.Join(" or ", analyzer.Languages.Select(language => language.Orthography.Script));
                throw new BadDataException(folder, 0, $"nothing is written, since the input has no sentence in {scripts} script; check the language, and that the text is Unicode");
            }
        });
        return tally.Save(folder, sentences, words, restored);
    }

    /// <summary>Joins corpora into the very files that one run over all their sources, in this order, would have given.</summary>
    /// <param name="parts">Folders that <see cref="Build"/> or this method wrote, all for the same languages.</param>
    /// <param name="folder">Where to write. It may be one of the parts.</param>
    /// <param name="languages">The languages that the parts may be for.</param>
    /// <exception cref="BadDataException">A part is unfinished, altered or of another language.</exception>
    public static CorpusStatistics Merge(IEnumerable<string> parts, string folder, params IEnumerable<Language> languages)
    {
        var loaded = parts.Select(part => (Folder: part, Summary: CorpusStatistics.Load(part))).ToList();
        ArgumentOutOfRangeException.ThrowIfZero(loaded.Count, nameof(parts));
        var tags = loaded[0].Summary.Tags;
        if (loaded.Find(part => part.Summary.Tags != tags) is { Folder: not null } stray)
        {
            throw new BadDataException(stray.Folder, 0, $"this corpus is for '{stray.Summary.Tags}', but {loaded[0].Folder} is for '{tags}'; build both for the same language");
        }

        var tally = new Tally([.. tags.Split(' ').Select(tag => languages.FirstOrDefault(language => language.Tag == tag) ?? throw new BadDataException(loaded[0].Folder, 0, $"the language '{tag}' is unknown"))]);
        WriteSentences(folder, writer => loaded.ForEach(part => Absorb(part.Folder, part.Summary.Statistics, tally, writer)));
        var all = loaded.ConvertAll(part => part.Summary.Statistics);
        return tally.Save(folder, all.Sum(part => part.Sentences), all.Sum(part => part.Words), all.Sum(part => part.RestoredSpaces));
    }

    /// <summary>Adds a part's counts, less those of the sentences that an earlier part had too.</summary>
    private static void Absorb(string part, CorpusStatistics expected, Tally tally, TextWriter writer)
    {
        var (path, count) = (Path.Combine(part, SentencesName), 0L);
        var words = tally.AddCountsOf(part);
        using var text = TextInput.Open(path);
        for (; text.ReadLine() is { } sentence; count++)
        {
            if (tally.IsNew(sentence))
            {
                writer.WriteLine(sentence);
            }
            else
            {
                tally.Count(sentence, -1);
            }
        }

        if (count != expected.UniqueSentences || words != expected.WordsInUniqueSentences)
        {
            throw new BadDataException(part, 0, $"the files no longer agree with {CorpusStatistics.FileName}, so they cannot be merged exactly; build this part again");
        }
    }

    private static void WriteSentences(string folder, Action<TextWriter> write)
    {
        var isNew = !Directory.Exists(folder);
        AtomicFile.CreateFolder(folder);
        try
        {
            AtomicFile.WriteText(Path.Combine(folder, SentencesName), write);
        }
        catch (BadDataException) when (isNew)
        {
            if (!Directory.EnumerateFileSystemEntries(folder).Any())
            {
                Directory.Delete(folder);
            }

            throw;
        }
    }
}
