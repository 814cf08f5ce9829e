namespace Paradigms.Hindustani;

/// <summary>Any adjective can be used as a noun, and then takes a noun's plural: "the poor", "the Palestinians".</summary>
internal sealed class ConversionRule : WordRule
{
    private const int ShortestAdjective = 3;

    public override ImmutableArray<Analysis> Analyze(string word, ImmutableArray<Analysis> found, WordSource words)
    {
        // Only the oblique plural, in its nasal, differs from an adjective's own forms.
        if (!found.IsEmpty || word is not [.., 'ں' or 'ं' or 'ਂ'])
        {
            return found;
        }

        foreach (var guess in words.Guessed(word))
        {
            if (guess is { Upos: Upos.Noun, Lemma.Length: >= ShortestAdjective } && guess.Features.Has(Features.Of(Gender.Masculine, Number.Plural, Case.Oblique))
                && words.Listed(guess.Lemma).Any(adjective => adjective.Upos == Upos.Adjective && adjective.Lemma == guess.Lemma))
            {
                return words.AsFormOf(word, guess.Lexeme.Entry!);
            }
        }

        return found;
    }
}
