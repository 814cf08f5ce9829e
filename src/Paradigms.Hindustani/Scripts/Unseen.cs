namespace Paradigms.Hindustani;

/// <summary>Characters that take no room on the page.</summary>
internal static class Unseen
{
    public const char NonJoiner = '\u200C';
    public const char Joiner = '\u200D';
    private const char NoBreakSpace = '\u00A0';
    private const char ThinSpace = '\u2009';
    private const char ZeroWidthSpace = '\u200B';
    private const char NarrowSpace = '\u202F';

    /// <summary>Soft hyphen, Arabic letter mark, direction marks and embeddings, word joiner, isolates and the byte-order mark.</summary>
    public static bool IsLayoutControl(char character) =>
        character is '\u00AD' or '\u061C' or '\u200E' or '\u200F' or (>= '\u202A' and <= '\u202E') or '\u2060' or (>= '\u2066' and <= '\u2069') or '\uFEFF';

    /// <summary>A space or joiner, which a key leaves out since writers disagree on them.</summary>
    public static bool IsGap(char character) => character is ' ' or NoBreakSpace or ThinSpace or NarrowSpace or ZeroWidthSpace or NonJoiner or Joiner;

    /// <summary>The plain form of an apostrophe or hyphen.</summary>
    public static char Plain(char character) => character switch
    {
        '’' or '‘' or '`' => '\'',
        '\u2010' or '\u2011' => '-',
        _ => character,
    };
}
