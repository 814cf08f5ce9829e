namespace Morphology;

/// <summary>Finds where an unknown word is two known ones with no space between them.</summary>
internal static class SpaceRepair
{
    // Short rare words would confirm the halves of almost any unknown name, so the less a break is expected, the commoner both must be.
    private const float CommonScore = 3.6f;
    private const float FunctionWordScore = 5.2f;
    private const int ShortestHalf = 2;
    private const int ShortestContentWord = 4;

    /// <summary>The length of the first word, or 0.</summary>
    public static int Find(string word, Vocabulary vocabulary)
    {
        var (best, bestScore) = (0, float.NegativeInfinity);
        var readings = new Reading[2];
        var orthography = vocabulary.Language.Orthography;
        for (var cut = ShortestHalf; cut <= word.Length - ShortestHalf && !word.AsSpan().ContainsAny(' ', '-'); cut++)
        {
            if (char.IsLetter(word[cut]) && IsListed(word.AsSpan(cut), 1) && IsListed(word.AsSpan(0, cut), 0)
                && readings[0].Score + readings[1].Score is var score && score > bestScore
                && IsLikely(orthography.BreakAfter(word[cut - 1]), readings[0], cut, readings[1], word.Length - cut))
            {
                (best, bestScore) = (cut, score);
            }
        }

        return best > 0 ? best : AfterBuiltWord();

        // Where a word plainly ends, the first may itself be two that are run together.
        int AfterBuiltWord()
        {
            for (var cut = ShortestContentWord; cut <= word.Length - ShortestHalf; cut++)
            {
                if (orthography.BreakAfter(word[cut - 1]) == WordBreak.Expected && char.IsLetter(word[cut]) && IsListed(word.AsSpan(cut), 1)
                    && vocabulary.Analyze(word[..cut], guess: false) is [{ Match: SpellingMatch.Exact }, ..])
                {
                    return cut;
                }
            }

            return 0;
        }

        bool IsListed(ReadOnlySpan<char> half, int place) =>
            vocabulary.Lookup(half, readings.AsSpan(place, 1)) > 0 && readings[place].Match != SpellingMatch.Variant;
    }

    private static bool IsLikely(WordBreak gap, Reading first, int firstLength, Reading second, int secondLength) => gap switch
    {
        WordBreak.Expected => true,
        _ when Math.Min(first.Score, second.Score) < CommonScore => false,
        WordBreak.Invisible => (IsFunctionWord(first) && (IsFunctionWord(second) || secondLength >= ShortestContentWord))
            || (IsFunctionWord(second) && firstLength >= ShortestContentWord)
            || (first.Features.HasAny(Features.Of(VerbForm.Root, VerbForm.Participle)) && second.Upos is Upos.Verb or Upos.Auxiliary),
        _ => firstLength >= ShortestContentWord && IsFunctionWord(second) && Governs(second, first),
    };

    private static bool Governs(Reading second, Reading first) => second.Upos switch
    {
        Upos.Adposition => first.Upos is not (Upos.ProperNoun or Upos.Verb) || first.Features.Has(Features.Of(VerbForm.Infinitive, Case.Oblique)),
        Upos.Auxiliary => first.Features.Has(VerbForm.Participle),
        _ => false,
    };

    private static bool IsFunctionWord(Reading reading) => reading.Score >= FunctionWordScore && (!reading.Upos.IsOpen() || reading.Upos == Upos.Verb);
}
