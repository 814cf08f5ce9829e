using System.Globalization;

namespace Paradigms.Hindustani;

/// <summary>The script of Urdu and of Shahmukhi.</summary>
internal sealed class PersoArabic : Orthography
{
    public const char Zabar = '\u064E';
    public const char Pesh = '\u064F';
    public const char Zer = '\u0650';
    public const char KharaZabar = '\u0670';
    private const char Shadda = '\u0651';
    private const char Jazm = '\u0652';
    private const char Madda = '\u0653';
    private const char HamzaAbove = '\u0654';
    private const char HamzaBelow = '\u0655';
    private const char Tanwin = '\u064B';
    private const char Tatweel = '\u0640';
    private const char ArabicHeh = 'ه';

    public static readonly PersoArabic Instance = new();

    public static readonly ImmutableArray<string> LatinLetterNames = [.. "اے بی سی ڈی ای ایف جی ایچ آئی جے کے ایل ایم این او پی کیو آر ایس ٹی یو وی ڈبلیو ایکس وائی زیڈ".Split(' ')];

    private static readonly string[] EchoOnsets = ["و", "ش", "ٹ"];

    public override string Script => "Perso-Arabic";

    /// <summary>The word with v, S or T for its first consonant, or before its first vowel.</summary>
    public static IEnumerable<string> Echoes(string word)
    {
        var rhyme = word switch
        {
            ['آ', ..] => "ا" + word[1..],
            [_, 'ھ', ..] => word[2..],
            _ => word[1..],
        };
        return rhyme.Length == 0 ? [] : EchoOnsets.Select(onset => onset + rhyme);
    }

    /// <summary>The word with the letters that Arabic keyboards lack, or with a final nasal that was left out.</summary>
    public static IEnumerable<string> Mend(string word)
    {
        string[] ends = word[^1] switch
        {
            'ن' => [word[..^1] + 'ں'],
            'ی' => [word[..^1] + 'ے', word + 'ں'],
            'و' or 'ے' => [word + 'ں'],
            _ => [],
        };
        return word[0] == 'ا' ? [.. ends, 'آ' + word[1..]] : ends;
    }

    public override bool Owns(char character) => character
        is (>= 'ؠ' and <= 'ي' and not Tatweel) or (>= 'ٮ' and <= 'ۓ' and not KharaZabar) or 'ە' or (>= 'ݐ' and <= 'ݿ') or (>= '\u08A0' and <= '\u08C8')
        or (>= '\uFB50' and <= '\uFDF9' and not ('﴾' or '﴿')) or (>= '\uFE80' and <= '\uFEFC');

    protected override int Normalize(ReadOnlySpan<char> text, Span<char> normal)
    {
        var length = 0;
        foreach (var character in text)
        {
            if (character >= '\uFB50' && PresentationForms.Letters.TryGetValue(character, out var letters))
            {
                foreach (var letter in letters)
                {
                    length = Append(normal, length, letter);
                }
            }
            else
            {
                length = Append(normal, length, character);
            }
        }

        return length;
    }

    /// <summary>Arabic has one heh for our two, so after a consonant that can be aspirated it may be either.</summary>
    protected override bool KeepDoubts(ReadOnlySpan<char> typed, Span<char> normal)
    {
        var (isArabic, hasDoubts) = (false, false);
        foreach (var character in typed)
        {
            isArabic |= character is ArabicHeh or (>= 'ﻩ' and <= 'ﻬ');
        }

        for (var index = 1; isArabic && index < normal.Length; index++)
        {
            if (normal[index] == 'ہ' && ("بپتٹجچدڈڑکگ".Contains(normal[index - 1]) || (normal[index - 1] is 'ل' or 'م' or 'ن' && index < normal.Length - 1)))
            {
                (normal[index], hasDoubts) = (ArabicHeh, true);
            }
        }

        return hasDoubts;
    }

    protected override int Fold(ReadOnlySpan<char> normal, Span<char> key)
    {
        var (length, previous) = (0, '\0');
        foreach (var character in normal)
        {
            if (IsMark(character) || Unseen.IsGap(character))
            {
                continue;
            }

            // Bari ye and nun ghunna have no form of their own inside a word; a loose hamza there stands for one on ye.
            if (previous is 'ے' or 'ں' or 'ء' && character != '-')
            {
                key[length - 1] = previous == 'ں' ? 'ن' : 'ی';
            }

            // Hamza on vao is also written as hamza on ye, then vao.
            length -= character == 'و' && previous == 'ئ' ? 1 : 0;
            previous = character;
            key[length++] = character switch
            {
                'ھ' or 'ۂ' or ArabicHeh => 'ہ',
                'ؤ' => 'و',
                'ئ' => 'ی',
                'أ' or 'إ' => 'ا',
                'ݨ' => 'ن',
                '\u08C7' => 'ل',
                _ => Unseen.Plain(character),
            };
        }

        // Before a final bari ye, writers differ on the tooth after a vowel: ہوے for ہوئے, لیئے for لیے.
        if (key[..length] is [.., 'ا' or 'آ' or 'و' or 'ی', 'ی', 'ے'])
        {
            key[--length - 1] = 'ے';
        }

        return length > 1 && key[length - 1] == 'ء' ? length - 1 : length;
    }

    protected override bool IsOftenOmitted(char character) => character is Tanwin or KharaZabar or 'ء';

    protected override bool StandsFor(char typed, char listed) => (typed, listed) is ('ن', 'ݨ') or ('ݨ', 'ن') or (ArabicHeh, 'ہ' or 'ھ');

    protected override bool IsVowelMark(char character) => IsMark(character) && character is not (Tanwin or KharaZabar or Madda or HamzaAbove or HamzaBelow);

    /// <summary>Compares short vowels letter by letter, short of the last letter that the two share, whose vowel belongs to the ending.</summary>
    protected override bool MarksAgree(ReadOnlySpan<char> typed, ReadOnlySpan<char> vowelledLemma)
    {
        while (!typed.IsEmpty && !vowelledLemma.IsEmpty && typed[0] == vowelledLemma[0])
        {
            var (mine, theirs) = (TakeLetter(ref typed), TakeLetter(ref vowelledLemma));
            var goesOnAlike = !typed.IsEmpty && !vowelledLemma.IsEmpty && typed[0] == vowelledLemma[0];
            if (goesOnAlike && mine != theirs && mine != '\0' && theirs != '\0')
            {
                return false;
            }
        }

        return true;
    }

    protected override WordBreak BreakAfter(char character) => character switch
    {
        'ے' or 'ں' or 'ء' or Unseen.NonJoiner => WordBreak.Expected,
        'ا' or 'آ' or 'د' or 'ڈ' or 'ذ' or 'ر' or 'ڑ' or 'ز' or 'ژ' or 'و' or 'ؤ' => WordBreak.Invisible,
        _ => WordBreak.Visible,
    };

    /// <summary>The everyday letters, which need no repair.</summary>
    private static bool IsPlain(char character) =>
        character is (> 'ؠ' and < Tatweel) or (>= 'ٹ' and <= 'ھ' and not 'ڪ') or (>= 'ل' and <= 'ن') or 'و' or 'ہ' or 'ی' or 'ے';

    private static bool IsMark(char character) => character is (>= Tanwin and <= '\u065F') or KharaZabar or (>= '\u0610' and <= '\u061A') or (>= '\u06D6' and <= '\u06DC');

    /// <summary>Removes a letter with its marks, and returns its short vowel, if it has one.</summary>
    private static char TakeLetter(ref ReadOnlySpan<char> text)
    {
        var vowel = '\0';
        for (text = text[1..]; !text.IsEmpty && IsMark(text[0]); text = text[1..])
        {
            vowel = text[0] is Zabar or Zer or Pesh ? text[0] : vowel;
        }

        return vowel;
    }

    private int Append(Span<char> normal, int length, char character)
    {
        if (IsPlain(character) || character == ' ')
        {
            normal[length] = character;
            return length + 1;
        }

        var letter = length - 1;
        while (letter >= 0 && letter > length - MostExpansion && IsMark(normal[letter]))
        {
            letter--;
        }

        if (Unseen.IsLayoutControl(character) || (character is Tatweel or Unseen.Joiner && letter >= 0 && Owns(normal[letter])))
        {
            return length;
        }

        if (letter >= 0 && Compose(normal[letter], character) is { } composed)
        {
            normal[letter] = composed;
            return length;
        }

        // Urdu writes hamza before bari ye on a tooth of its own.
        if (character == 'ۓ' || (character == HamzaAbove && length > 0 && normal[length - 1] == 'ے'))
        {
            length -= character == HamzaAbove ? 1 : 0;
            "ئے".CopyTo(normal[length..]);
            return length + 2;
        }

        // Unicode's order puts a vowel before shadda.
        var place = length;
        for (; character is >= Tanwin and <= Zer && place > 0 && place > letter && normal[place - 1] == Shadda; place--)
        {
            normal[place] = Shadda;
        }

        normal[place] = character switch
        {
            'ي' or 'ى' => 'ی',
            'ك' or 'ڪ' => 'ک',
            ArabicHeh or 'ە' => 'ہ',
            'ة' => 'ۃ',
            'ۀ' => 'ۂ',
            'ٱ' => 'ا',
            '\u06E1' => Jazm,
            >= '٠' and <= '٩' => (char)(character - '٠' + '۰'),
            _ => character,
        };
        return length + 1;
    }

    private static char? Compose(char letter, char mark) => (letter, mark) switch
    {
        ('ا', Madda) => 'آ',
        ('ا', HamzaAbove) => 'أ',
        ('ا', HamzaBelow) => 'إ',
        ('و', HamzaAbove) => 'ؤ',
        ('ی', HamzaAbove) => 'ئ',
        ('ہ', HamzaAbove) => 'ۂ',
        _ => null,
    };

    /// <summary>Loaded only when such a character is met. NFKC would do this work, but not without ICU.</summary>
    private static class PresentationForms
    {
        public static readonly Dictionary<char, string> Letters = Load();

        private static Dictionary<char, string> Load()
        {
            using var table = new StreamReader(typeof(PersoArabic).Assembly.GetManifestResourceStream("presentation-forms.txt")!);
            return (
                from line in table.ReadToEnd().Split('\n')
                where line.Length > 0 && line[0] != '#'
                let fields = line.Split(' ')
                from code in Enumerable.Range(Hex(fields[0]), Hex(fields[1]) - Hex(fields[0]) + 1)
                select ((char)code, fields[2])).ToDictionary();

            static int Hex(string digits) => int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        }
    }
}
