namespace Paradigms.Transliteration;

/// <summary>Tells a word from an unrelated Perso-Arabic one that its sounds could spell: سمع is समअ, and so it is not समय.</summary>
internal sealed class Namesakes(Direction direction)
{
    private readonly TwinFinder back = new(new(direction.Pair, readsPersoArabic: true, analyzer: null), followsUsage: false);

    /// <summary>Whether a listed spelling belongs to some other word. Where it has no twin to show that, only a listed word is kept from it.</summary>
    public bool IsAnotherWord(string word, string spelling)
    {
        // A listed word is no careless spelling of another, so its vowels count too: अनुसार is not अंसार.
        var isListed = direction.Source.Words.BestListed(word) is { Match: SpellingMatch.Exact };
        var outline = Outline(word, isListed);
        var twins = direction.Target.Analyze(spelling).Where(reading => reading.Source == Source.Lexicon).SelectMany(reading => back.Spellings(spelling, reading)).ToList();
        return (isListed || twins.Count > 0) && !twins.Exists(twin => Outline(twin, isListed) == outline);
    }

    /// <summary>What the spellings of one word have in common. They differ in nuktas, doubling, nasals, glides and most vowels.</summary>
    private string Outline(string word, bool withVowels)
    {
        var sounds = direction.Pair.Abugida.Read(word);
        return string.Concat(sounds.Select((sound, index) => (sound.Roman, Next: sounds[(index + 1)..]) switch
        {
            ("ṁ", [{ Roman: "n" or "m" }, ..]) => "",
            ("ṁ" or "m̐", [{ Nasal.Roman: "m" }, ..]) => "m",
            ("ṁ" or "m̐" or "ṇ" or "ṅ" or "ñ", _) => "n",
            ("y", [{ Roman: not "a" }, ..] or [_, _, ..]) when index > 0 => "",
            ("ś" or "ṣ", _) => "s",
            ("ḷ", _) => "l",
            ("ī" or "ū", []) when withVowels => sound.Roman,
            ("i" or "ī" or "e" or "ai", _) when withVowels || index == 0 => "e",
            ("u" or "ū" or "o" or "au", _) when withVowels || index == 0 => "o",
            ("i" or "ī", []) => "i",
            ("u" or "ū", []) => "u",
            ("ā" or "ô", _) => "a",
            _ => sound.IsConsonant ? sound.Undotted.Roman : "",
        }));
    }
}
