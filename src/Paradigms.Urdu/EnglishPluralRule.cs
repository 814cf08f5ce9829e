namespace Paradigms.Urdu;

/// <summary>
/// Any English loan may keep its English plural. The lexicon does not say which nouns are English, but an unknown word that is a
/// known noun with such an ending is nearly always one.
/// </summary>
internal sealed class EnglishPluralRule : WordRule
{
    private const int ShortestLoan = 3;

    public override ImmutableArray<Analysis> Analyze(string word, ImmutableArray<Analysis> found, WordSource words)
    {
        if (found.IsEmpty && word is [.., 'س' or 'ز'] && word.Length > ShortestLoan
            && words.Listed(word.AsSpan(0, word.Length - 1)) is [{ Upos: Upos.Noun, Match: SpellingMatch.Exact } noun, ..] && noun.Lemma.Length == word.Length - 1)
        {
            return words.AsFormOf(word, new LexiconEntry(noun.Lemma, "nounKlas") { Gender = noun.Features.Has(Gender.Feminine) ? Gender.Feminine : Gender.Masculine });
        }

        return found;
    }
}
