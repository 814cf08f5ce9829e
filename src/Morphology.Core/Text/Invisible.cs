namespace Morphology;

/// <summary>Characters that take no room on the page.</summary>
internal static class Invisible
{
    public const char ZeroWidthSpace = '\u200B';
    public const char Joiner = '\u200D';
    public const char LeftToRightMark = '\u200E';
    public const char RightToLeftMark = '\u200F';
    public const char ByteOrderMark = '\uFEFF';
}
