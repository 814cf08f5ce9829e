namespace Paradigms.Transliteration;

/// <summary>The inherent vowel, which is written after every consonant but often not said.</summary>
internal static class Schwa
{
    /// <summary>Drops it at the end of a word, and then, from the right, between two consonants that have vowels on their far sides.</summary>
    public static Sound[] Delete(Sound[] written)
    {
        var said = new List<Sound>(written);

        // Satya and tattva keep their last vowel, and so does a word that has no other.
        if (written is [.. var stem, { IsConsonant: true } last, { Roman: "a" }] && Array.Exists(stem, sound => sound.IsVowel)
            && !(last.Roman is "y" or "v" && stem[^1].IsConsonant && stem[^1].Roman != "r") && !(last.Roman == "y" && stem[^1].Roman == "r"))
        {
            said.RemoveAt(said.Count - 1);
        }

        // Before a last syllable that is no verb's ending, the earlier of two goes: markazī and zalzalā, but samajhnā and sunahrā.
        if (said is [.., { IsVowel: true }, { IsConsonant: true }, { Roman: "a" }, { IsConsonant: true, Roman: not "h" }, { Roman: "a" }, { IsConsonant: true } onset, { IsVowel: true } end]
            && (onset.Roman, end.Roman) is not (("t" or "d" or "n" or "ṇ" or "k", _) or ("v", "ā")))
        {
            said.RemoveAt(said.Count - 5);
        }

        for (var index = said.Count - 3; index >= 2; index--)
        {
            if (said[index] == Sound.InherentVowel && said[index - 1].IsConsonant && said[index + 1].IsConsonant && said[index + 2].IsVowel
                && AllowsCluster(said, index))
            {
                said.RemoveAt(index);
            }
        }

        return [.. said];
    }

    // After two consonants it goes only before the endings of verbs: kharcnā and maṅgdā, but zindagī and antarikṣ.
    private static bool AllowsCluster(List<Sound> said, int schwa) =>
        said[schwa - 2].IsVowel
        || (said[schwa - 2].Kind == SoundKind.Nasal && said[schwa + 1].Roman != "g" && said[schwa - 1].Roman != "t")
        || (schwa > 2 && said[schwa + 1].Roman is "n" or "ṇ" or "d" && (said[schwa - 2] == Sound.Doubling || said[schwa - 2].Roman == "r"));
}
