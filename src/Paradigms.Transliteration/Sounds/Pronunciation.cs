using System.Text.RegularExpressions;

namespace Paradigms.Transliteration;

/// <summary>The sounds that a Perso-Arabic word is said with, where its twin's spelling suggests others.</summary>
internal static partial class Pronunciation
{
    private const string GurmukhiVirama = "੍";

    public static Sound[] Of(string word, string twin, Abugida script)
    {
        var parted = word.Contains("ال", StringComparison.Ordinal) ? ArabicArticle().Replace(twin, "$0 ") : twin;
        return [.. parted.Split(' ', '-').SelectMany(part => Schwa.Delete(script.Read(Respell(part))))];
    }

    // Hindi's pronouns have other vowels than Urdu's.
    private static string Respell(string twin) => twin switch
    {
        "वह" or "वे" => "वुह",
        "यह" or "ये" => "यिह",
        _ => UnwrittenCluster().Replace(ColouringVowel().Replace(twin, "ਹ" + GurmukhiVirama), "$0" + GurmukhiVirama),
    };

    /// <summary>The l of अब्दुलकलाम and अलजज़ीरा, after which a new word starts.</summary>
    [GeneratedRegex(@"(?<=^[अਅ]|.[ुिੁਿ])[लਲ](?=[अ-हਅ-ਹ][^्੍].)")]
    private static partial Regex ArabicArticle();

    /// <summary>ਸ਼ਹਿਰ writes a vowel after h that only colours the one before it.</summary>
    [GeneratedRegex(@"(?<=[ਅਕ-ਹੜ]਼?)ਹਿ(?=[ਕ-ਹੜ])")]
    private static partial Regex ColouringVowel();

    /// <summary>Gurmukhi writes few clusters. This finds the first consonant of those in ਦੋਸਤ, ਸਖ਼ਤ, ਲਿਸਟ, ਗਿਫ਼ਟ and ਬੋਰਡ.</summary>
    [GeneratedRegex(@"(?<=[ੋੁਿੇ])ਸ਼?(?=ਤ$)|(?<=.)(ਖ਼(?=ਤ$)|(ਸ|ਫ਼)(?=ਟ)|ਰ(?=[ਟਡ]$))")]
    private static partial Regex UnwrittenCluster();
}
