namespace Paradigms.Extraction;

/// <summary>A word of the corpus, and the cells of a table that it would fill.</summary>
internal sealed record AttestedForm(CorpusWord Word, List<Features> Cells)
{
    /// <summary>Vocatives are too rare in print to explain a word.</summary>
    public bool IsClaimed => Cells.Exists(cell => !cell.Has(Case.Vocative));

    public bool StandsIn(Features features)
    {
        foreach (var cell in Cells)
        {
            if (cell.Has(features))
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>A corpus word taken as the lemma of one paradigm: what conditions are asked about.</summary>
internal sealed class Trial(CorpusWord lemma, Word word, Gender? gender, TrialBench bench)
{
    public CorpusWord Lemma => lemma;

    /// <summary>The forms of the table that the corpus has.</summary>
    public List<AttestedForm> Forms => field ??= bench.Attested(word);

    public long Total => Sum((_, form) => form.IsClaimed, attested => attested.Count);

    /// <summary>What every form of the table starts with.</summary>
    public string Stem => field ??= word.Lemma[..word.ToTable()[Features.None].Forms.Min(form => form.AsSpan().CommonPrefixLength(word.Lemma))];

    public long Sum(Func<Trial, AttestedForm, bool> isMeant, Func<CorpusWord, long> count)
    {
        var sum = 0L;
        foreach (var form in Forms)
        {
            sum += isMeant(this, form) ? count(form.Word) : 0;
        }

        return sum;
    }

    /// <summary>Whether another paradigm gives the lemma the same table.</summary>
    public bool IsLike(Paradigm other) => word == bench.Inflect(word.Lemma, other, gender);

    public bool AlsoIn(Paradigm other, AttestedForm form) =>
        bench.Inflect(word.Lemma, other, gender) is { } plainer && bench.Attested(plainer).Exists(shared => shared.Word == form.Word);
}

/// <summary>Tries words in paradigms and looks their forms up. It serves one thread.</summary>
/// <param name="script">The corpus's script.</param>
/// <param name="find">Gives the word with a key, if it is there to be explained.</param>
internal sealed class TrialBench(Orthography script, Func<string, CorpusWord?> find)
{
    /// <summary>No productive paradigm looks further back than this to refuse a word.</summary>
    private const int LongestEnding = 3;

    // A paradigm refuses by throwing, which is too slow to repeat for every word.
    private readonly HashSet<(Paradigm, Gender?, string Ending)> refused = [];

    public Word? Inflect(string lemma, Paradigm paradigm, Gender? gender)
    {
        var attempt = (paradigm, gender, paradigm.IsProductive && lemma.Length > LongestEnding ? lemma[^LongestEnding..] : " " + lemma);
        try
        {
            return refused.Contains(attempt) ? null : paradigm.Inflect(new(lemma, paradigm.Name) { Gender = gender });
        }
        catch (ArgumentException)
        {
            refused.Add(attempt);
            return null;
        }
    }

    public List<AttestedForm> Attested(Word word)
    {
        var found = new List<AttestedForm>(2);
        foreach (var (features, cell) in word.ToTable().Rows)
        {
            foreach (var form in cell.Forms)
            {
                if (find(script.Fold(form)) is not { } attested)
                {
                    continue;
                }

                if (found.Find(known => known.Word == attested) is { } known)
                {
                    known.Cells.Add(features);
                }
                else
                {
                    found.Add(new AttestedForm(attested, [features]));
                }
            }
        }

        return found;
    }
}
