namespace Paradigms.Hindustani;

/// <summary>Digits with letters after them: an ordinal, or a year with its sign.</summary>
/// <param name="ordinalSuffix">What makes a number the lemma of its ordinal.</param>
/// <param name="yearSigns">The letters that name an era.</param>
internal sealed class DigitsRule(string ordinalSuffix, params string[] yearSigns) : WordRule
{
    public override ImmutableArray<Analysis> Analyze(string word, ImmutableArray<Analysis> found, WordSource words)
    {
        var digits = 0;
        while (found.IsEmpty && digits < word.Length && char.IsDigit(word[digits]))
        {
            digits++;
        }

        return digits == 0 ? found
            : yearSigns.Contains(word[digits..]) ? words.AsFormOf(word, new LexiconEntry(word, Catalogue.Numeral))
            : words.AsFormOf(word, new LexiconEntry(word[..digits] + ordinalSuffix, Catalogue.Ordinal));
    }
}
