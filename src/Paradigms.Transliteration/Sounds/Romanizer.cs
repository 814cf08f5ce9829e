using System.Text;

namespace Paradigms.Transliteration;

/// <summary>Writes Devanagari or Gurmukhi as it is said, in Glassman's letters or in those of ISO 15919.</summary>
internal sealed class Romanizer(Abugida script, bool isGlassman)
{
    public string Write(string text)
    {
        var latin = new StringBuilder();
        foreach (var (run, isWord) in Runs.Of(text, script.Reads))
        {
            latin.Append(isWord ? Write(script.Read(run)) : Punctuation.ToLatin(run, script));
        }

        return latin.ToString();
    }

    public string Write(Sound[] written)
    {
        var said = Schwa.Delete(written);
        var latin = new StringBuilder();
        for (var index = 0; index < said.Length; index++)
        {
            var sound = Heard(index > 0 ? said[index - 1] : null, said[index], index + 1 < said.Length ? said[index + 1] : null);
            latin.Append(isGlassman ? sound?.Glassman : sound?.Roman);
        }

        return latin.ToString();
    }

    /// <summary>The sound as its neighbours make it.</summary>
    private Sound? Heard(Sound? before, Sound sound, Sound? next) => (sound.Roman, next) switch
    {
        (":", _) => next is { IsConsonant: true } ? next.Unaspirated : null,
        ("ṁ", { IsConsonant: true }) when before is { IsShortVowel: true } => next.Nasal ?? Sound.Named(next.Roman is "m" ? "m" : "n"),
        ("ṁ", { Nasal: { } nasal }) when !isGlassman => nasal,
        ("j", { Roman: "ñ" }) when isGlassman => Sound.Named("g"),
        ("ñ", _) when isGlassman && before?.Roman == "j" => Sound.Named("y"),
        _ => sound,
    };
}
