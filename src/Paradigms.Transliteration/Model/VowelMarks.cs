namespace Paradigms.Transliteration;

/// <summary>Decides which letters of a Perso-Arabic word carry which marks. A word's marks are a string for each letter.</summary>
internal static class VowelMarks
{
    /// <summary>The marks that show the sounds of an alignment.</summary>
    public static string[] Of(Letters letters, Graphone[] graphones)
    {
        var bare = letters.Bare;
        var marks = Enumerable.Repeat("", bare.Length).ToArray();
        var (position, previous) = (0, default(Graphone));
        foreach (var graphone in graphones)
        {
            var letter = Seat(bare, graphone, position, previous);
            (position, previous) = (position + graphone.Letters.Length, graphone);
            if (graphone.Sign is not { } sign || letter < 0 || letter >= bare.Length || bare[letter] is Mark.DoZabar or Mark.KharaZabar)
            {
                continue;
            }

            if (sign == Mark.Shadda)
            {
                // The ā of اللہ has no letter.
                marks[letter] += letter > 0 && bare.AsSpan(letter - 1).StartsWith("للہ") ? $"{sign}{Mark.KharaZabar}" : sign;
            }
            else if (!IsIdle(letters, graphone, letter, position) && marks[letter] is "" or [Mark.Shadda])
            {
                marks[letter] = sign + marks[letter];
            }
        }

        return marks;
    }

    /// <summary>
    /// Puts a lemma's listed marks in place of the others, since its twin does not show which inherent vowels are said. An inflected
    /// form takes them up to the stem's last syllable, which an ending may shorten: نَظَر, but نَظروں.
    /// </summary>
    public static void FollowLemma(string[] marks, Letters word, Letters lemma, bool hasFixedStem)
    {
        var shared = word.Bare.AsSpan().CommonPrefixLength(lemma.Bare);
        var count = word.Bare == lemma.Bare ? shared : hasFixedStem && shared >= lemma.Bare.Length - 1 && word.Bare.Length >= lemma.Bare.Length ? shared - 2 : 0;
        for (var letter = 0; letter < count; letter++)
        {
            if (!marks[letter].EndsWith(Mark.KharaZabar))
            {
                var isLast = word.EndsWord(letter);
                marks[letter] = string.Concat(lemma.MarksOn(letter).ToArray().Where(mark => mark == Mark.Shadda || (!isLast && mark is >= Mark.Zabar and <= Mark.Zer)));
            }
        }
    }

    /// <summary>The letter that takes a graphone's mark; -1 if there is none.</summary>
    private static int Seat(string bare, Graphone graphone, int position, Graphone? previous)
    {
        var followsConsonant = previous is { Sound.IsConsonant: true, Letters.Length: > 0 };
        return graphone switch
        {
            // The alif of the Arabic article is silent inside a word, and its vowel belongs to the letter before: بِالکُل.
            { Sound.IsShortVowel: true, Letters: "ا" } when followsConsonant && bare.AsSpan(position).StartsWith("ال") => position - 1,
            { Sign: Mark.Shadda, Letters: "" } when bare.AsSpan(position).StartsWith("لل") => position + 1,
            { SignOffset: < 0 } when !followsConsonant => -1,
            _ => position + graphone.SignOffset,
        };
    }

    /// <summary>A vowel mark on the last letter would be read as the izafat, and one before ا, و or ی as a long vowel. A final ی needs none.</summary>
    private static bool IsIdle(Letters letters, Graphone vowel, int letter, int next) =>
        letters.EndsWord(letter)
        || (letters.Bare.AsSpan(letter + 1) is ['آ' or 'ا', ..] and not ['ا', 'ل', ..])
        || letters.Bare.AsSpan(next).StartsWith("اً")
        || (vowel.Sound!.IsShortVowel && vowel.Letters is [.., 'و' or 'ی'])
        || (vowel.Sound.Roman == "ī" && next > 0 && letters.EndsWord(next - 1));
}
