using System.Globalization;

namespace Paradigms.Extraction;

/// <summary>Finds the words of a clean sentence by their letters alone, so that counting needs no lexicon and can be undone exactly.</summary>
internal static class WordRuns
{
    public static bool IsMark(char character) => CharUnicodeInfo.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>The runs of letters and marks in the languages' scripts. Hyphens, digits and punctuation end a run.</summary>
    public static IEnumerable<Range> In(string sentence, ImmutableArray<Language> languages)
    {
        for (var start = 0; start < sentence.Length; start++)
        {
            if (char.IsLetter(sentence[start]) && Language.IndexFor(languages.AsSpan(), sentence.AsSpan(start, 1)) is >= 0 and var index)
            {
                var (script, end) = (languages[index].Orthography, start + 1);
                while (end < sentence.Length && (script.Owns(sentence[end]) || IsMark(sentence[end])))
                {
                    end++;
                }

                if (end - start <= Limits.WordLength)
                {
                    yield return start..end;
                }

                start = end - 1;
            }
        }
    }
}
