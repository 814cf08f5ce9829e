namespace Paradigms.Cli;

/// <summary>Warns, once, about text that decodes well but cannot be what the user means.</summary>
internal sealed class InputCheck(Analyzer analyzer, string name, Terminal terminal)
{
    private const int SampleLength = 600;

    /// <summary>The commonest Hindi and Punjabi words, as fonts that draw Indic letters over ASCII codes store them.</summary>
    private static readonly (string Font, string Words)[] LegacyFonts =
    [
        ("a legacy Hindi font such as Kruti Dev or DevLys", " ds dh dk gS gSa gSA esa vkSj dks ls ij ugha Fkk Hkkjr ;g og fd fgUnh ,d "),
        ("a legacy Gurmukhi font such as AnmolLipi or GurbaniAkhar", " dy dI dw hY hY[ ivc iv`c nUM qy Aqy nhIN ieh auh nwl pMjwbI "),
    ];

    private bool hasWarned;

    public void Check(ReadOnlySpan<char> text, long line)
    {
        if (!hasWarned && Complaint(text[..Math.Min(text.Length, SampleLength)]) is { } complaint)
        {
            hasWarned = true;
            terminal.Warn($"{name}:{line}: {complaint}");
        }
    }

    private string? Complaint(ReadOnlySpan<char> sample)
    {
        var (own, latin, other, stranger) = (0, 0, 0, '\0');
        foreach (var character in sample)
        {
            if (analyzer.LanguageOf([character]) is not null)
            {
                own++;
            }
            else if (char.IsLetter(character))
            {
                (latin, other, stranger) = Scanner.IsLatin(character) ? (latin + 1, other, stranger) : (latin, other + 1, character);
            }
        }

        return other > own && other > latin ? WrongScript(stranger)
            : sample.Contains('\uFFFD') ? "the text holds replacement characters (U+FFFD), so letters were lost in an earlier conversion; convert the original again"
            : own > 0 ? null
            : NotUnicode(sample.ToString(), latin);
    }

    private string WrongScript(char letter) => Languages.Analyzer(null).LanguageOf([letter]) is { } likely
        ? $"the text is in {likely.Orthography.Script}, not in the script of {string.Join(" or ", analyzer.Languages)}; try --lang {likely.Tag[..2]}"
        : "the text is not in Perso-Arabic, Devanagari or Gurmukhi";

    private static string? NotUnicode(string sample, int latin)
    {
        if (sample.Contains("???", StringComparison.Ordinal) && sample.AsSpan().Count('?') > latin)
        {
            return "the text is question marks: a program lost the letters when it saved the file. Save the original again as UTF-8";
        }

        if (sample.AsSpan().Count("à¤") + sample.AsSpan().Count("à¨") + sample.AsSpan().Count('Ø') + sample.AsSpan().Count('Ù') > 1)
        {
            return "the text seems to be UTF-8 that was read as Windows-1252 and saved again. Undo that with: iconv -f UTF-8 -t WINDOWS-1252";
        }

        if (sample.Count(character => character is >= 'Á' and <= 'í') * 2 > latin && sample.Contains('Ç'))
        {
            return "the text seems to be Windows-1256 that was read as Windows-1252. Undo that with: iconv -f UTF-8 -t WINDOWS-1252 | iconv -f WINDOWS-1256 -t UTF-8";
        }

        var words = sample.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        foreach (var (font, common) in LegacyFonts)
        {
            if (words.Count(word => common.Contains($" {word} ", StringComparison.Ordinal)) * 8 > words.Length)
            {
                return $"the text seems to be typed in {font}, which is not Unicode. Convert it with a font-to-Unicode converter first";
            }
        }

        return latin > 1
            ? "the text is in Latin letters. Informal romanisation cannot be read, only the strict and Glassman schemes (--script, in analyze and lemmatize). If it is in a legacy font, convert it to Unicode"
            : null;
    }
}
