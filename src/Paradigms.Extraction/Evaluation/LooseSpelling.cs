using System.Text.RegularExpressions;

namespace Paradigms.Extraction;

/// <summary>
/// Makes the accepted spellings of a word compare equal. It is not the dictionary's key, so that a change to the analyser cannot
/// change what counts as right.
/// </summary>
internal static partial class LooseSpelling
{
    private const char Tatweel = '\u0640';
    private const char FirstHaraka = '\u064B';
    private const char LastHaraka = '\u0652';
    private const char SubscriptAlif = '\u0656';
    private const char NunGhunnaMark = '\u0658';
    private const char KharaZabar = '\u0670';
    private const char DevanagariNukta = '\u093C';
    private const char GurmukhiNukta = '\u0A3C';
    private const char Addak = '\u0A71';

    /// <summary>Lemmas on which the treebanks are inconsistent, or whose difference the script does not show.</summary>
    private static readonly Dictionary<string, string> SameLemma = new(StringComparer.Ordinal)
    {
        ["ہے"] = "ہونا",
        ["تھا"] = "ہونا",
        ["کہہنا"] = "کہنا",
        ["کے"] = "کا",
        ["وہ"] = "یہ",
        ["है"] = "होना",
        ["था"] = "होना",
        ["हैना"] = "होना",
        ["थाना"] = "होना",
        ["के"] = "का",
    };

    /// <summary>The word without vowel marks, nukta, addak and spaces, and with one way to write nasals and glides.</summary>
    public static string Of(string word, Analyzer analyzer)
    {
        var letters = string.Concat(analyzer.Normalize(word).Where(character => !IsIgnored(character)).Select(Plain));
        return Glide().Replace(HalfNasal().Replace(InnerBariYe().Replace(letters, "ی"), "ं"), glide => glide.Value == "ये" ? "ए" : "ई");
    }

    public static string OfLemma(string lemma, Analyzer analyzer) => SameLemma.GetValueOrDefault(Of(lemma, analyzer)) ?? Of(lemma, analyzer);

    private static bool IsIgnored(char character) => character is ' ' or '_' or Tatweel or KharaZabar or DevanagariNukta or GurmukhiNukta or Addak
        or (>= FirstHaraka and <= LastHaraka) or (>= SubscriptAlif and <= NunGhunnaMark) or (>= Invisible.ZeroWidthSpace and <= Invisible.RightToLeftMark);

    private static char Plain(char character) => character switch
    {
        'ۂ' => 'ہ',
        'ݨ' => 'ن',
        'ँ' => 'ं',
        'ੰ' => 'ਂ',
        _ => character,
    };

    [GeneratedRegex("ے(?=.)")]
    private static partial Regex InnerBariYe();

    [GeneratedRegex("[ङञणनम]्(?=[कखगघचछजझटठडढतथदधपफबभ])")]
    private static partial Regex HalfNasal();

    [GeneratedRegex("(?<=[अ-औा-ौ])य[ेी]")]
    private static partial Regex Glide();
}
