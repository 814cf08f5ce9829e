using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Paradigms.Extraction;

/// <summary>The counts of a corpus that is being built. It remembers a sentence by a 128-bit hash, not by its text.</summary>
internal sealed class Tally(ImmutableArray<Language> languages)
{
    private readonly HashSet<UInt128> seen = [];
    private readonly Dictionary<string, int> numbers = new(StringComparer.Ordinal);
    private readonly List<(string Word, long Count)> words = [];
    private readonly Dictionary<(int First, int Second), long> pairs = [];

    public long UniqueSentences => seen.Count;

    /// <summary>Notes a sentence, and says whether this is its first time.</summary>
    public bool IsNew(string sentence) => seen.Add(XxHash128.HashToUInt128(MemoryMarshal.AsBytes(sentence.AsSpan())));

    /// <summary>Counts the words of a sentence, and the pairs with only a space between them. Minus one takes them out again.</summary>
    public void Count(string sentence, int times)
    {
        var (previous, previousEnd) = (0, -1);
        foreach (var run in WordRuns.In(sentence, languages))
        {
            var number = AddWord(sentence.AsSpan(run), times);
            if (previousEnd >= 0 && sentence.AsSpan(previousEnd..run.Start) is " ")
            {
                CollectionsMarshal.GetValueRefOrAddDefault(pairs, (previous, number), out _) += times;
            }

            (previous, previousEnd) = (number, run.End.Value);
        }
    }

    /// <summary>Adds the counts of a corpus folder, and returns how many words those are.</summary>
    public long AddCountsOf(string folder)
    {
        var added = 0L;
        foreach (var (word, count) in CountFile.Words(Path.Combine(folder, CountFile.WordsName)))
        {
            AddWord(word, count);
            added += count;
        }

        foreach (var (first, second, count) in CountFile.Pairs(Path.Combine(folder, CountFile.PairsName)))
        {
            CollectionsMarshal.GetValueRefOrAddDefault(pairs, (AddWord(first, 0), AddWord(second, 0)), out _) += count;
        }

        return added;
    }

    /// <summary>Writes the counts, then the statistics, whose file marks the corpus as finished.</summary>
    public CorpusStatistics Save(string folder, long sentencesRead, long wordsRead, long restoredSpaces)
    {
        File.Delete(Path.Combine(folder, CorpusStatistics.FileName));
        CountFile.Save(Path.Combine(folder, CountFile.WordsName), words);
        CountFile.Save(Path.Combine(folder, CountFile.PairsName), pairs.Select(pair => ($"{words[pair.Key.First].Word}\t{words[pair.Key.Second].Word}", pair.Value)));
        var statistics = new CorpusStatistics(sentencesRead, wordsRead, restoredSpaces, seen.Count, words.Sum(word => word.Count), words.Count(word => word.Count > 0));
        statistics.Save(folder, languages);
        return statistics;
    }

    private int AddWord(ReadOnlySpan<char> word, long times)
    {
        if (!numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var number))
        {
            number = words.Count;
            words.Add((word.ToString(), 0));
            numbers[words[number].Word] = number;
        }

        CollectionsMarshal.AsSpan(words)[number].Count += times;
        return number;
    }
}
