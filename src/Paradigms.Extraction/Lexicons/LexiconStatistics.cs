namespace Paradigms.Extraction;

/// <summary>The size and make-up of a lexicon. Immutable and thread-safe.</summary>
public sealed class LexiconStatistics
{
    private LexiconStatistics(Language language, List<LexiconEntry> entries)
    {
        var words = entries.SelectMany(entry => language.Inflect(entry).Family().Select(member => member.Word)).ToList();
        (Entries, Lemmas) = (entries.Count, words.Count);
        Spellings = words.Select(word => word.Lemma).Distinct(StringComparer.Ordinal).Count();
        Forms = words.SelectMany(word => word.ToTable().Rows).SelectMany(row => row.Cell.Forms).Distinct(StringComparer.Ordinal).Count();
        (Vowelled, Twinned) = (entries.Count(entry => entry.Vowelled is not null), entries.Count(entry => entry.Twin is not null));
        LemmasByClass = words.CountBy(word => word.Upos).ToImmutableSortedDictionary();
        EntriesByStatus = entries.CountBy(entry => entry.Status).ToImmutableSortedDictionary();
        EntriesByParadigm = entries.CountBy(entry => language.ParadigmOf(entry).Name).ToImmutableSortedDictionary(StringComparer.Ordinal);
    }

    /// <summary>The number of rows.</summary>
    public int Entries { get; }

    /// <summary>The number of lemmas. Each causative is one, and so is each homograph.</summary>
    public int Lemmas { get; }

    /// <summary>The number of differently spelt lemmas.</summary>
    public int Spellings { get; }

    /// <summary>The number of differently spelt forms.</summary>
    public int Forms { get; }

    /// <summary>The number of rows that give vowel marks.</summary>
    public int Vowelled { get; }

    /// <summary>The number of rows that give a twin.</summary>
    public int Twinned { get; }

    /// <summary>The number of lemmas in each word class.</summary>
    public IReadOnlyDictionary<Upos, int> LemmasByClass { get; }

    /// <summary>The number of rows with each status.</summary>
    public IReadOnlyDictionary<EntryStatus, int> EntriesByStatus { get; }

    /// <summary>The number of rows in each paradigm.</summary>
    public IReadOnlyDictionary<string, int> EntriesByParadigm { get; }

    /// <summary>Counts a lexicon.</summary>
    /// <exception cref="ArgumentException">An entry does not fit its paradigm.</exception>
    public static LexiconStatistics Of(Language language, IEnumerable<LexiconEntry> entries)
    {
        ArgumentNullException.ThrowIfNull(language);
        return new(language, [.. entries]);
    }
}
