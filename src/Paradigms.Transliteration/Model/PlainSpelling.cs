using System.Buffers;

namespace Paradigms.Transliteration;

/// <summary>
/// The letters that spell a sound in a word that does not come from Persian or Arabic. Every consonant and long vowel is written,
/// and never with ث ح ذ ص ض ط ظ or ع. Where there are several, the character model chooses.
/// </summary>
internal static class PlainSpelling
{
    /// <summary>Against a letter for a short vowel inside a word, as a power of ten. English loans earn it back: ڈیجیٹل, but کشل.</summary>
    private const float LengtheningPenalty = 1;

    private static readonly SearchValues<char> ArabicLetters = SearchValues.Create("ثحذصضطظع");

    public static bool Allows(Graphone graphone, Sound[] word, int position)
    {
        var (before, after) = (position > 0 ? word[position - 1] : null, word[(position + 1)..]);
        var choices = graphone.Sound!.IsVowel ? Vowel(word.AsSpan(0, position), graphone.Sound, after) : Consonant(before, graphone.Sound, after);
        return choices is null
            ? graphone.Cost == 0 && !graphone.Letters.AsSpan().ContainsAny(ArabicLetters)
            : choices.Split(' ').Contains(graphone.Letters.Length == 0 ? "-" : graphone.Letters);
    }

    /// <summary>Urdu opens no word with s and a consonant: स्थान is استھان.</summary>
    public static string Prefix(Sound[] word) => word is [{ Roman: "s" }, { IsConsonant: true, Roman: not ("y" or "v" or "r") }, ..] ? "ا" : "";

    public static float Penalty(Graphone graphone, Sound[] word, int position) =>
        graphone is { Sound.IsShortVowel: true, Letters: [.., 'ی' or 'و'] } && word.AsSpan(position + 1) is [{ IsVowel: false }, ..] ? LengtheningPenalty : 0;

    /// <summary>Null where the sound's regular spellings will do.</summary>
    private static string? Consonant(Sound? before, Sound sound, Sound[] after) => (sound.Roman, before, after) switch
    {
        // समय, आय and राष्ट्रीय.
        ("y", { Roman: "a" }, [] or [{ Roman: "a" }]) => "ے",
        ("y", { Roman: "ā" or "o" or "ū" }, [] or [{ Roman: "a" }]) => "ئے",
        ("y", { Roman: "ī" or "e" or "ai" }, not [{ Roman: "e" or "ī" }, ..]) => "-",
        ("y", { IsVowel: true }, [{ Roman: "e" or "ī" or "i" }, ..]) or ("y", { Roman: "ā" }, [{ Roman: "a" }, ..]) => "ی ئ",
        ("y", _, _) => "ی",

        // प्रभाव
        ("v", { Roman: "ā" }, [] or [{ Roman: "a" }]) => "ؤ",

        // ज्ञ is said as gy.
        ("j", _, [{ Roman: "ñ" }, ..]) => "گ",
        ("ñ", { Roman: "j" }, _) => "ی",
        ("ñ" or "n", _, _) => "ن",
        ("h", { IsConsonant: true }, _) => "ھ ہ",
        ("h", _, _) or ("ḥ", _, []) => "ہ",
        ("ḥ", _, _) => "-",

        // Gurmukhi doubles a nasal with the nasal sign.
        ("ṁ", _, [{ Roman: "n" or "m" }, ..]) => "-",

        // एवं and आरंभ.
        ("ṁ", { Roman: "a" }, []) or ("ṁ", { IsShortVowel: true }, [{ Nasal.Roman: "m" }, ..]) => "م",
        ("ṁ" or "m̐", _, []) => "ں",
        ("ṁ" or "m̐", _, _) => "ن",
        _ => null,
    };

    private static string Vowel(ReadOnlySpan<Sound> before, Sound vowel, Sound[] after) => before switch
    {
        _ when vowel.Roman == "r̥" => after is [] ? "ری" : "ر",

        // न, सत्य and राष्ट्रीय keep their last vowel.
        [{ IsConsonant: true }] or [.., { IsConsonant: true } or { Roman: "ī" or "i" or "e" or ":" }, { Roman: "y" or "ñ" }] when vowel == Sound.InherentVowel && after is [] => "ہ",
        [.., { IsConsonant: true }] => AfterConsonant(vowel, after),
        [.., { IsVowel: true } other] => AfterVowel(other, vowel, after),
        _ => Opening(vowel, after),
    };

    private static string AfterConsonant(Sound vowel, Sound[] after) => (vowel.Roman, after) switch
    {
        ("a", _) or ("i", [{ Roman: "y" }, ..]) => "-",
        ("ā" or "ô", _) => "ا",
        ("i", [{ IsVowel: false }, ..]) => "- ی",
        ("u", [{ IsVowel: false }, ..]) => "- و",
        ("e" or "ai", []) => "ے",
        ("i" or "ī" or "e" or "ai" or "ê", _) => "ی",
        _ => "و",
    };

    private static string Opening(Sound vowel, Sound[] after) => (vowel.Roman, after) switch
    {
        ("ā" or "ô", _) => "آ",
        ("a", _) or ("i" or "u", [_, ..]) => "ا",
        ("e" or "ai", []) => "اے",
        ("i" or "ī" or "e" or "ai" or "ê", _) => "ای",
        _ => "او",
    };

    /// <summary>A second vowel sits on a hamza, unless the first glides into it.</summary>
    private static string AfterVowel(Sound before, Sound vowel, Sound[] after) => (vowel.Roman, before.Roman, after) switch
    {
        ("a", _, _) => "ئ",
        ("ā" or "ô", _, _) => "ا آ",
        ("i", _, [{ Roman: "ā" or "o" }, ..]) => "ی",
        ("i", _, [{ IsVowel: false }, ..]) => "ئ",
        ("e" or "ai", "i" or "ī", []) => "ے ئے",
        ("e" or "ai", _, []) => "ئے",
        ("i" or "ī" or "e" or "ai" or "ê", "i" or "ī", _) => "ئی ی",
        ("i" or "ī" or "e" or "ai" or "ê", _, _) => "ئی",
        (_, "i" or "ī" or "e", _) => "و",
        _ => "ؤ و ئو",
    };
}
