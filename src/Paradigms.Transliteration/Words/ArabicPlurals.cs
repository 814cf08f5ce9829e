namespace Paradigms.Transliteration;

/// <summary>The vowels of Arabic plurals, which the other script's tables seldom list.</summary>
internal static class ArabicPlurals
{
    /// <summary>A broken plural with the marks of its pattern; as it is, if it has none of the common ones.</summary>
    public static string WithMarks(string plural) => plural switch
    {
        // ع colours the vowel beside it.
        [_, 'ع', ..] or [.., 'ع'] => plural,

        // اَرکان
        ['ا', _, _, 'ا', _] => $"ا{Mark.Zabar}{plural[1..]}",

        // مَقاصِد and خَواتِین
        [_, _, 'ا', _, _] or [_, _, 'ا', _, 'ی', _] => $"{plural[0]}{Mark.Zabar}{plural[1..4]}{Mark.Zer}{plural[4..]}",
        _ => plural,
    };

    /// <summary>A plural in ین or ات, spelt on its singular's twin: ماہرین and ہدایات. Null for any other word.</summary>
    public static string? OnTwin(string plural, string singular, string twin, Abugida script)
    {
        var ending = plural == singular + "ین" ? "ī n a" : plural == singular + "ات" || (singular is [.., 'ت'] && plural == singular[..^1] + "ات") ? "ā t a" : null;
        var dropped = plural.StartsWith(singular, StringComparison.Ordinal) ? 1 : 3;
        return ending is not null && script.Read(twin) is [_, _, _, .., { Roman: "a" }] sounds && sounds[^(dropped + 1)].IsConsonant
            ? script.Write([.. sounds[..^dropped], .. ending.Split(' ').Select(Sound.Named)])
            : null;
    }
}
