namespace Paradigms.Hindustani;

/// <summary>The string operations that paradigms are written in. All compare ordinally.</summary>
internal static class Spelt
{
    public static string DropLast(this string word, int letters) => word[..^letters];

    public static bool EndsIn(this string word, params ReadOnlySpan<string> endings) => word.EndingOf(endings) is not null;

    /// <summary>The word less the first of these endings that it has.</summary>
    /// <exception cref="ArgumentException">It has none of them, or nothing before it.</exception>
    public static string Minus(this string word, params ReadOnlySpan<string> endings) =>
        word.EndingOf(endings) is { } ending && ending.Length < word.Length
            ? word.DropLast(ending.Length)
            : throw new ArgumentException($"the word should end in {string.Join(" or ", endings)}");

    /// <summary>The word itself, if it has one of these endings.</summary>
    /// <exception cref="ArgumentException">It has none of them.</exception>
    public static string EndingIn(this string word, params ReadOnlySpan<string> endings)
    {
        _ = word.Minus(endings);
        return word;
    }

    /// <summary>The stem with each of several spellings of an ending.</summary>
    public static Cell Plus(this string stem, params IEnumerable<string> endings) => Cell.Of(endings.Select(ending => stem + ending));

    /// <summary>A cell written as its forms with slashes between them.</summary>
    public static Cell Either(string forms) => Cell.Of(forms.Split('/'));

    /// <summary>Each form of one cell, a space, and each form of the other.</summary>
    public static Cell Then(this Cell first, Cell second) => first.Bind(start => second.Map(end => $"{start} {end}"));

    private static string? EndingOf(this string word, ReadOnlySpan<string> endings)
    {
        foreach (var ending in endings)
        {
            if (word.EndsWith(ending, StringComparison.Ordinal))
            {
                return ending;
            }
        }

        return null;
    }
}
