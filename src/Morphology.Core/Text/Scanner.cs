using System.Buffers;
using System.Globalization;

namespace Morphology;

/// <summary>Cuts text into words, numbers, addresses and signs by their characters alone.</summary>
internal static class Scanner
{
    /// <summary>Full stop, question and exclamation marks, their Arabic-script forms, the dandas, and the bar that is typed for one.</summary>
    public const string SentenceEnds = ".?!۔؟।॥|";

    private const string NumberSeparators = ".,:/٫٬";
    private const string Hyphens = "-\u2010\u2011";
    private const string Apostrophes = "'’";
    private const int LongestMailbox = 64;

    private static readonly SearchValues<char> MailboxCharacters = SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._%+-");
    private static readonly Class[] CommonClasses = ClassifyUpTo('\u0B00');

    private enum Class : byte
    {
        Space,
        Invisible,
        Latin,
        Letter,
        Mark,
        Digit,
        Punctuation,
        Symbol,
    }

    public static bool IsLatin(char character) => character < '\u0250';

    /// <summary>How many spaces and invisible characters start the text.</summary>
    public static int Gap(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && ClassOf(text[length]) <= Class.Invisible)
        {
            length++;
        }

        return length;
    }

    /// <summary>The word with nothing blank around it, and with one plain space for each run of spaces inside it.</summary>
    public static string Tidy(string word)
    {
        foreach (var character in word)
        {
            if (ClassOf(character) == Class.Space || ClassOf(word[0]) == Class.Invisible)
            {
                return string.Join(' ', word[Gap(word)..].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
            }
        }

        return word;
    }

    /// <summary>The token that starts the text.</summary>
    public static (int Length, TokenKind Kind) Next(ReadOnlySpan<char> text)
    {
        text = text[..Math.Min(text.Length, Limits.TokenLength)];
        if ((char.IsAsciiLetterOrDigit(text[0]) ? AddressLength(text) : HandleLength(text)) is > 0 and var address)
        {
            return (address, TokenKind.Address);
        }

        return ClassOf(text[0]) switch
        {
            Class.Letter or Class.Mark => (WordLength(text, Class.Letter), TokenKind.Word),
            Class.Latin => (WordLength(text, Class.Latin), TokenKind.Word),
            Class.Digit => (DateOrNumberLength(text), TokenKind.Number),
            Class.Punctuation => (text.IndexOfAnyExcept(text[0]) is > 0 and var run ? run : text.Length, TokenKind.Punctuation),
            _ => (SymbolLength(text), TokenKind.Symbol),
        };
    }

    private static int WordLength(ReadOnlySpan<char> text, Class letters)
    {
        var length = 1;
        for (; length < text.Length; length++)
        {
            var next = ClassOf(text[length]);
            if (next != letters && next is not (Class.Mark or Class.Invisible) && !Links(text, length, letters))
            {
                break;
            }
        }

        return length;
    }

    /// <summary>Whether a character goes on a word: a hyphen between letters, and in Latin words digits, dots and apostrophes too.</summary>
    private static bool Links(ReadOnlySpan<char> text, int index, Class letters)
    {
        var character = text[index];
        if (character == ' ')
        {
            return false;
        }

        var next = index + 1 < text.Length ? text[index + 1] : ' ';
        return letters == Class.Latin
            ? char.IsAsciiDigit(character) || ((character == '.' || Hyphens.Contains(character) || Apostrophes.Contains(character)) && (ClassOf(next) == letters || char.IsAsciiDigit(next)))
            : Hyphens.Contains(character) && ClassOf(next) == letters;
    }

    private static int NumberLength(ReadOnlySpan<char> text)
    {
        var length = 1;
        while (length < text.Length
            && (ClassOf(text[length]) == Class.Digit || (NumberSeparators.Contains(text[length]) && length + 1 < text.Length && ClassOf(text[length + 1]) == Class.Digit)))
        {
            length++;
        }

        return length;
    }

    /// <summary>Three numbers with hyphens between them are a date, but two are a range.</summary>
    private static int DateOrNumberLength(ReadOnlySpan<char> text)
    {
        var first = NumberLength(text);
        var (length, parts) = (first, 1);
        for (; text[length..] is ['-', var next, ..] && ClassOf(next) == Class.Digit; parts++)
        {
            length += 1 + NumberLength(text[(length + 1)..]);
        }

        return parts == 3 ? length : first;
    }

    /// <summary>A handle or a hashtag in Latin letters. In our scripts a hashtag is cut into its words, so that they can be found.</summary>
    private static int HandleLength(ReadOnlySpan<char> text)
    {
        var length = text is ['@' or '#', var first, ..] && char.IsAsciiLetter(first) ? 2 : 0;
        while (length > 0 && length < text.Length && (char.IsAsciiLetterOrDigit(text[length]) || text[length] == '_'))
        {
            length++;
        }

        return length;
    }

    // An emoji is often several characters.
    private static int SymbolLength(ReadOnlySpan<char> text)
    {
        var element = text[..Math.Max(1, StringInfo.GetNextTextElementLength(text))];
        return element.IndexOf(' ') is > 0 and var space ? space : element.Length;
    }

    private static int AddressLength(ReadOnlySpan<char> text)
    {
        var head = text[..Math.Min(text.Length, LongestMailbox)].IndexOfAnyExcept(MailboxCharacters);
        var rest = head < 0 ? [] : text[head..];
        int length;
        if (rest.StartsWith("://") || text.StartsWith("www."))
        {
            for (length = 0; length < text.Length && ClassOf(text[length]) != Class.Space && !"<>\"“”۔।،؟".Contains(text[length]);)
            {
                length++;
            }
        }
        else if (rest is ['@', .. var domain] && domain[..(domain.IndexOfAnyExcept(MailboxCharacters) is >= 0 and var end ? end : domain.Length)] is var host && host.TrimEnd('.').Contains('.'))
        {
            length = head + 1 + host.Length;
        }
        else
        {
            return 0;
        }

        return text[..length].TrimEnd(text[..length].Contains('(') ? ".,;:!?'’]" : ".,;:!?'’])").Length;
    }

    private static Class ClassOf(char character) => character < CommonClasses.Length ? CommonClasses[character] : Classify(character);

    private static Class[] ClassifyUpTo(char end)
    {
        var classes = new Class[end];
        for (var character = '\0'; character < end; character++)
        {
            classes[character] = Classify(character);
        }

        return classes;
    }

    private static Class Classify(char character) => CharUnicodeInfo.GetUnicodeCategory(character) switch
    {
        _ when character == '|' => Class.Punctuation,

        // Each is a whole blessing, written directly after a name.
        _ when character is 'ﷺ' or 'ﷻ' => Class.Symbol,
        <= UnicodeCategory.OtherLetter => IsLatin(character) ? Class.Latin : Class.Letter,
        <= UnicodeCategory.EnclosingMark => Class.Mark,
        UnicodeCategory.DecimalDigitNumber => Class.Digit,
        >= UnicodeCategory.SpaceSeparator and <= UnicodeCategory.Control => Class.Space,
        UnicodeCategory.Format => character == Invisible.ZeroWidthSpace ? Class.Space : Class.Invisible,
        >= UnicodeCategory.ConnectorPunctuation and <= UnicodeCategory.OtherPunctuation => Class.Punctuation,
        _ => Class.Symbol,
    };
}
