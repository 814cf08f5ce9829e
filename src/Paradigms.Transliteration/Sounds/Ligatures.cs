namespace Paradigms.Transliteration;

/// <summary>The sacred signs that stand for whole words, and that other scripts spell out.</summary>
internal static class Ligatures
{
    public static string SpellOut(string word) => word.AsSpan().ContainsAny('ॐ', 'ੴ')
        ? word.Replace("ॐ", " ओम ", StringComparison.Ordinal).Replace("ੴ", " ਇੱਕ ਓਂਕਾਰ ", StringComparison.Ordinal).Trim(' ')
        : word;
}
