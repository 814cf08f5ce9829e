namespace Paradigms.Hindustani;

/// <summary>An unknown word that is one everyday slip away from a common word, such as a nasal left out, is that word.</summary>
/// <param name="mend">Gives what the writer of a word may have meant.</param>
internal sealed class SlipRule(Func<string, IEnumerable<string>> mend) : WordRule
{
    /// <summary>Below this, an unknown name is likelier than a slip.</summary>
    private const float CommonScore = 3.7f;

    public override ImmutableArray<Analysis> Analyze(string word, ImmutableArray<Analysis> found, WordSource words)
    {
        if (!found.IsEmpty || word.Length < 2)
        {
            return found;
        }

        var bestScore = CommonScore;
        foreach (var meant in mend(word))
        {
            if (words.Listed(meant) is [{ Match: not SpellingMatch.Variant } first, ..] listed && first.Score > bestScore)
            {
                (found, bestScore) = (listed, first.Score);
            }
        }

        return found.IsEmpty ? found : [.. found.Select(analysis => analysis.AsMisspelt())];
    }
}
