namespace Paradigms.Transliteration;

/// <summary>A way of writing: a language in its script, or a romanisation.</summary>
public enum Scheme
{
    /// <summary>Urdu in the Perso-Arabic script: کتاب.</summary>
    Urdu,
    /// <summary>Hindi in Devanagari: किताब.</summary>
    Hindi,
    /// <summary>Punjabi in the Perso-Arabic script: کتاب.</summary>
    Shahmukhi,
    /// <summary>Punjabi in Gurmukhi: ਕਿਤਾਬ.</summary>
    Gurmukhi,
    /// <summary>Perso-Arabic letter for letter in ASCII, exactly reversible: ktab, or k(i)tab where the vowel is marked.</summary>
    Strict,
    /// <summary>The sounds that Urdu and Hindi share, in ASCII: kitAb.</summary>
    Glassman,
    /// <summary>The sounds in ISO 15919 letters, for readers: kitāb. It is written, never read.</summary>
    Roman,
}

/// <summary>The codes by which the command names the schemes.</summary>
public static class SchemeCodes
{
    /// <summary>Every code, in the order of <see cref="Scheme"/>.</summary>
    public static ImmutableArray<string> All { get; } = ["ur", "hi", "pa-Arab", "pa-Guru", "strict", "glassman", "roman"];

    /// <summary>The scheme's code.</summary>
    public static string ToCode(this Scheme scheme) => Enum.IsDefined(scheme) ? All[(int)scheme] : throw new ArgumentOutOfRangeException(nameof(scheme));

    /// <summary>Finds the scheme that has this code.</summary>
    public static bool TryParse(string? code, out Scheme scheme)
    {
        var index = All.IndexOf(code ?? "");
        scheme = (Scheme)Math.Max(index, 0);
        return index >= 0;
    }
}
