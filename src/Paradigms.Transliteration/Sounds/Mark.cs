namespace Paradigms.Transliteration;

/// <summary>The signs of the Perso-Arabic script that cannot be shown alone.</summary>
internal static class Mark
{
    public const char Sallallahu = '\u0610';
    public const char Alayhissalam = '\u0611';
    public const char Rahmatullah = '\u0612';
    public const char Raziallah = '\u0613';
    public const char Takhallus = '\u0614';
    public const char Tatweel = '\u0640';
    public const char DoZabar = '\u064B';
    public const char DoPesh = '\u064C';
    public const char DoZer = '\u064D';
    public const char Zabar = '\u064E';
    public const char Pesh = '\u064F';
    public const char Zer = '\u0650';
    public const char Shadda = '\u0651';
    public const char Jazm = '\u0652';
    public const char Madda = '\u0653';
    public const char HamzaAbove = '\u0654';
    public const char HamzaBelow = '\u0655';
    public const char KhariZer = '\u0656';
    public const char UltaPesh = '\u0657';
    public const char Ghunna = '\u0658';
    public const char KharaZabar = '\u0670';
    public const char NonJoiner = '\u200C';
    public const char Joiner = '\u200D';
}
