namespace Paradigms.Transliteration;

/// <summary>Each script's own stops and digits. ASCII digits are at home in all of them.</summary>
internal static class Punctuation
{
    private const char PersoArabicZero = '۰';
    private const char ArabicZero = '٠';

    public static string Convert(string signs, Direction direction) =>
        ConvertNumber(direction.ReadsPersoArabic ? Swap(signs, "۔،؟؛٪", "।,?;%") : ToPersoArabic(signs), direction);

    public static string ConvertNumber(string number, Direction direction) => direction.ReadsPersoArabic
        ? Swap(Digits(Digits(number, ArabicZero, PersoArabicZero), PersoArabicZero, direction.Pair.Abugida.Zero), "٫٬", ".,")
        : Digits(number, direction.Pair.Abugida.Zero, PersoArabicZero);

    // Several dots are an ellipsis.
    public static string ToPersoArabic(string signs) => signs == "." ? "۔" : signs.Any(char.IsDigit) ? signs : Swap(signs, "।॥॰,?;", "۔۔۔،؟؛");

    public static string ToLatin(string signs, Abugida script) => Digits(Swap(signs, "।॥॰", "..."), script.Zero, '0');

    private static string Swap(string text, string from, string to) => string.Concat(text.Select(sign => from.IndexOf(sign) is >= 0 and var index ? to[index] : sign));

    private static string Digits(string text, char from, char to) => string.Concat(text.Select(sign => sign - from is >= 0 and <= 9 ? (char)(sign - from + to) : sign));
}
