using System.Globalization;
using System.Text;

namespace Paradigms.Transliteration;

/// <summary>
/// Perso-Arabic letter for letter in ASCII: کِتاب is <c>k(i)tab</c>. Latin text goes in braces, and any other character is written
/// as <c>(U+0915)</c>, so decoding an encoded string always gives it back. Thread-safe.
/// </summary>
public static class StrictScheme
{
    /// <summary>No code that <see cref="Encode"/> writes is longer.</summary>
    private const int LongestCode = 128;

    /// <summary>Writes any text in the scheme.</summary>
    public static string Encode(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var strict = new StringBuilder(text.Length * 2);
        for (var index = 0; index < text.Length;)
        {
            var start = index++;
            if (StrictTable.Codes.TryGetValue(text[start], out var code))
            {
                strict.Append(code);
            }
            else if (FitsBraces(text[start]))
            {
                while (index < text.Length && index - start < LongestCode - 2 && FitsBraces(text[index]))
                {
                    index++;
                }

                strict.Append('{').Append(text, start, index - start).Append('}');
            }
            else
            {
                var point = char.IsSurrogatePair(text, start) ? char.ConvertToUtf32(text[start], text[index++]) : text[start];
                strict.Append(CultureInfo.InvariantCulture, $"(U+{point:X4})");
            }
        }

        return strict.ToString();
    }

    /// <summary>Reads text that is written in the scheme.</summary>
    /// <exception cref="FormatException">The text holds something that is no code; the message says what.</exception>
    public static string Decode(string strict)
    {
        ArgumentNullException.ThrowIfNull(strict);
        return DecodePiece(strict, isLast: true, out _);
    }

    /// <summary>Reads a lexicon file whose Perso-Arabic rows may be written in the scheme, as in <c>l(a)R'ka,n1</c>.</summary>
    /// <exception cref="BadDataException">The file cannot be read; every bad row is reported.</exception>
    public static ImmutableArray<LexiconEntry> LoadLexicon(string path, params IEnumerable<Language> languages) =>
        [.. StrictLexicon.LoadRows(path, [.. languages]).Select(row => row.Entry)];

    /// <summary>Unless the piece is the last, its end may lie inside a code, and is left for the next piece to start with.</summary>
    internal static string DecodePiece(ReadOnlySpan<char> strict, bool isLast, out string left)
    {
        var text = new StringBuilder(strict.Length);
        while (strict.Length > (isLast ? 0 : LongestCode))
        {
            var code = strict[..CodeLength(strict)];
            strict = strict[code.Length..];
            if (StrictTable.Characters.TryGetValue(code, out var character))
            {
                text.Append(character);
            }
            else
            {
                text.Append(Unescape(code));
            }
        }

        left = strict.ToString();
        return text.ToString();
    }

    private static bool FitsBraces(char character) => character is > ' ' and <= '~' and not '}';

    private static int CodeLength(ReadOnlySpan<char> strict)
    {
        if (strict[0] is not ('(' or '{'))
        {
            return strict.Length > 1 && (StrictTable.Modifiers.Contains(strict[1]) || char.IsSurrogatePair(strict[0], strict[1])) ? 2 : 1;
        }

        var closer = strict[0] == '(' ? ')' : '}';
        var end = strict.IndexOfAny([closer, ' ', '\t', '\r', '\n']);
        return end > 0 && strict[end] == closer ? end + 1 : throw new FormatException($"'{strict[0]}' is not closed by '{closer}' within its word");
    }

    private static ReadOnlySpan<char> Unescape(ReadOnlySpan<char> code) => code switch
    {
        ['{', .. var latin, '}'] => latin,
        ['(', 'U', '+', .. var digits, ')'] when uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var point) && point <= 0x10FFFF =>
            point <= char.MaxValue ? ((char)point).ToString() : char.ConvertFromUtf32((int)point),
        _ => throw new FormatException(
            $"'{code[..Math.Min(code.Length, 12)]}' is no code of the strict scheme; "
            + (char.IsAscii(code[0]) ? "write short vowels as (a), (i) and (o), and Latin text as {text}" : "strict text is all ASCII")),
    };
}
