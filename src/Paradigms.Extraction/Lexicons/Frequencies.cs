namespace Paradigms.Extraction;

/// <summary>Estimates how common each entry is from the counts of its forms.</summary>
public static class Frequencies
{
    /// <summary>The frequency of a word that the counts do not attest.</summary>
    internal const double RarestZipf = 1.5;

    private const int Rounds = 4;
    private const double Billion = 1e9;
    private const double ShadowingZipf = 6.3;
    private const double ShadowedZipf = 4.6;

    /// <summary>
    /// Gives each entry a frequency. The count of a form that several entries share is divided among them by expectation
    /// maximisation, so an entry's unshared forms decide its part. Where nothing tells two entries apart, the ratio of the
    /// frequencies that they came with is kept.
    /// </summary>
    /// <param name="language">The entries' language.</param>
    /// <param name="entries">The whole lexicon.</param>
    /// <param name="wordCounts">One list of counts for each corpus. The corpora weigh the same, whatever their sizes.</param>
    public static ImmutableArray<LexiconEntry> Estimate(Language language, ImmutableArray<LexiconEntry> entries, IEnumerable<IEnumerable<(string Word, long Count)>> wordCounts)
    {
        ArgumentNullException.ThrowIfNull(language);
        var shares = ShareOfEachForm(language, entries);
        var words = Observe(language, wordCounts).ToList();
        var ceilings = new HomographCeilings(
            shares,
            words.AggregateBy(word => word.Key, 0.0, (sum, word) => sum + word.Count).ToDictionary(),
            [.. entries.Select(entry => language.ParadigmOf(entry).Upos is Upos.Verb or Upos.Auxiliary)]);
        var observed = (
            from word in words
            where shares.ContainsKey(word.Key)
            let readings = Closest(word.Text, shares[word.Key], language)
            select (word.Count, Readings: readings.Zip(ceilings.Of(word.Key, readings), (reading, ceiling) => (reading.Entry, reading.Share, Ceiling: ceiling)).ToList())).ToList();
        var frequency = entries.Select(entry => Math.Pow(10, entry.Frequency ?? Lexeme.UsualFrequency)).ToArray();
        for (var round = 0; round < Rounds; round++)
        {
            var expected = new double[frequency.Length];
            foreach (var (count, readings) in observed)
            {
                var total = readings.Sum(Claim);
                readings.ForEach(reading => expected[reading.Entry] += count * Claim(reading) / total);
            }

            frequency = Array.ConvertAll(expected, count => Math.Max(count, Math.Pow(10, RarestZipf)));
        }

        CapShadowedWords(language, entries, shares, frequency);
        return [.. entries.Select((entry, index) => entry with { Frequency = Math.Round(Math.Log10(frequency[index]), 1) })];

        double Claim((int Entry, double Share, double Ceiling) reading) => Math.Min(frequency[reading.Entry], reading.Ceiling) * reading.Share;
    }

    /// <summary>
    /// The commonest verbs and function words use some cells far more than other words do. The surplus would all go to any noun or
    /// adjective that is spelt like such a cell, as "released" is like the progressive auxiliary.
    /// </summary>
    private static void CapShadowedWords(Language language, ImmutableArray<LexiconEntry> entries, Dictionary<string, List<FormShare>> shares, double[] frequency)
    {
        var isContent = entries.Select(entry => language.ParadigmOf(entry).Upos is Upos.Noun or Upos.ProperNoun or Upos.Adjective).ToArray();
        foreach (var (index, entry) in entries.Index().Where(entry => isContent[entry.Index]))
        {
            var rivals = shares[language.Orthography.Fold(entry.Lemma)];
            if (rivals.Exists(rival => !isContent[rival.Entry] && rival.Form == entry.Lemma && frequency[rival.Entry] > Math.Pow(10, ShadowingZipf)))
            {
                frequency[index] = Math.Min(frequency[index], Math.Pow(10, ShadowedZipf));
            }
        }
    }

    /// <summary>For each key, the entries that have a form with it, and the part of the entry's use that the form takes.</summary>
    private static Dictionary<string, List<FormShare>> ShareOfEachForm(Language language, ImmutableArray<LexiconEntry> entries)
    {
        var shares = new Dictionary<string, List<FormShare>>();
        foreach (var (index, entry) in entries.Index())
        {
            var forms = (
                from member in language.Inflect(entry).Family()
                from row in member.Word.ToTable().Rows
                from form in row.Cell.Forms.Index()
                let weight = Math.Pow(10, CellPrior.Of(member.Word.Upos, row.Features) - CellPrior.Of(member.Degree) - (form.Index == 0 ? 0 : 0.5))
                select (Form: form.Item, Weight: weight)).ToList();
            var total = forms.Sum(form => form.Weight);
            foreach (var (form, weight) in forms)
            {
                var key = language.Orthography.Fold(form);
                shares.TryAdd(key, []);
                shares[key].Add(new FormShare(index, form, weight / total));
            }
        }

        return shares;
    }

    private static List<FormShare> Closest(string word, List<FormShare> readings, Language language) =>
        readings.FindAll(share => language.Orthography.Match(word, share.Form) != SpellingMatch.Variant) is { Count: > 0 } close ? close : readings;

    private static IEnumerable<(string Text, string Key, double Count)> Observe(Language language, IEnumerable<IEnumerable<(string Word, long Count)>> wordCounts)
    {
        var corpora = wordCounts.Select(corpus => corpus.Where(word => word.Count > 0).ToList()).ToList();
        return from corpus in corpora
               let total = corpus.Sum(word => (double)word.Count)
               from word in corpus
               select (language.Orthography.Normalize(word.Word), language.Orthography.Fold(word.Word), word.Count / total * Billion / corpora.Count);
    }
}
