namespace Paradigms.Extraction;

/// <summary>All the spellings of a corpus that have one dictionary key, with their count and their neighbours.</summary>
internal sealed class CorpusWord(string key, string spelling, long count)
{
    private long[]? after;
    private long[]? before;

    public string Key => key;

    /// <summary>The commonest spelling, without vowel marks.</summary>
    public string Spelling => spelling;

    public long Count => count;

    /// <summary>How often it stands beside its commonest neighbour that is in no named set. A piece of a longer word has only one.</summary>
    public long Partner { get; private set; }

    /// <summary>The count of the commonest word that it could be a misprint of.</summary>
    public long Lookalike { get; set; }

    /// <summary>How often it comes right after a word of this set.</summary>
    public long After(int set) => after?[set] ?? 0;

    /// <summary>How often it comes right before a word of this set.</summary>
    public long Before(int set) => before?[set] ?? 0;

    public void Meet(string neighbourKey, bool isAfterIt, long times, NeighbourSets neighbours)
    {
        var counts = isAfterIt ? after ??= new long[neighbours.Names.Count] : before ??= new long[neighbours.Names.Count];
        foreach (var set in neighbours.SetsOf(neighbourKey))
        {
            counts[set] += times;
            Partner = set == NeighbourSets.Others ? Math.Max(Partner, times) : Partner;
        }
    }
}

/// <summary>Reads the word and pair counts of corpus folders, and adds them up.</summary>
internal static class CorpusWords
{
    public static Dictionary<string, CorpusWord> Load(IReadOnlyList<string> folders, ExtractionRules rules, int leastCount)
    {
        var script = rules.Language.Orthography;
        var words = Counts(folders)
            .Where(word => word.Count > 0 && word.Word.Length <= Limits.WordLength && IsOneWord(word.Word, script))
            .AggregateBy(word => script.WithoutVowelMarks(script.Normalize(word.Word)), 0L, (sum, word) => sum + word.Count)
            .GroupBy(spelling => script.Fold(spelling.Key))
            .ToDictionary(alike => alike.Key, alike => new CorpusWord(alike.Key, alike.MaxBy(spelling => spelling.Value).Key, alike.Sum(spelling => spelling.Value)));
        if (words.Count == 0)
        {
            throw new BadDataException(Path.Combine(folders[0], CountFile.WordsName), 0, $"there is no word in {script.Script} script; is this the right language?");
        }

        var lookalikes = new Lookalikes(words.Values);
        foreach (var word in words.Values.Where(word => word.Count >= leastCount))
        {
            word.Lookalike = lookalikes.CountFor(word);
        }

        foreach (var (first, second, count) in folders.Select(folder => Path.Combine(folder, CountFile.PairsName)).Where(File.Exists).SelectMany(CountFile.Pairs))
        {
            var (firstKey, secondKey) = (script.Fold(first), script.Fold(second));
            words.GetValueOrDefault(firstKey)?.Meet(secondKey, isAfterIt: false, count, rules.Neighbours);
            words.GetValueOrDefault(secondKey)?.Meet(firstKey, isAfterIt: true, count, rules.Neighbours);
        }

        return words;
    }

    public static IEnumerable<(string Word, long Count)> Counts(IEnumerable<string> folders) => folders.SelectMany(folder =>
        !Directory.Exists(folder) ? throw new BadDataException(folder, 0, $"{(File.Exists(folder) ? "this is a file, not a corpus folder" : "no such folder")}; make one with: paradigms corpus")
        : CountFile.Words(Path.Combine(folder, CountFile.WordsName)));

    private static bool IsOneWord(string text, Orthography script) =>
        char.IsLetter(text[0]) && script.Owns(text[0]) && text.All(character => script.Owns(character) || WordRuns.IsMark(character));
}
