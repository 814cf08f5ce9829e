using System.Text;

namespace Paradigms.Transliteration;

/// <summary>Reads Devanagari or Gurmukhi as sounds, with every inherent vowel spelt out, and writes sounds back.</summary>
internal sealed class Abugida
{
    private const string Missing = "-";
    private const char Tippi = 'ੰ';

    private readonly Dictionary<Sound, string> spellings;
    private readonly Dictionary<string, Sound>.AlternateLookup<ReadOnlySpan<char>> sounds;
    private readonly char virama;
    private readonly char nukta;

    private Abugida(Func<Sound, string> spelling, char virama, char nukta, char zero)
    {
        (this.virama, this.nukta, Zero) = (virama, nukta, zero);
        spellings = Sound.All.Where(sound => spelling(sound) != Missing).ToDictionary(sound => sound, spelling);
        sounds = spellings.SelectMany(pair => pair.Key.IsVowel ? pair.Value.Select(part => (part.ToString(), pair.Key)) : [(pair.Value, pair.Key)])
            .Concat(IsGurmukhi ? [(Tippi.ToString(), Sound.Anusvara)] : [])
            .ToDictionary(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
    }

    public static Abugida Devanagari { get; } = new(sound => sound.Devanagari, virama: '्', nukta: '़', zero: '०');

    public static Abugida Gurmukhi { get; } = new(sound => sound.Gurmukhi, virama: '੍', nukta: '਼', zero: '੦');

    public char Zero { get; }

    public bool IsGurmukhi => Zero == '੦';

    public bool Has(Sound sound) => sound == Sound.Doubling || spellings.ContainsKey(sound);

    public bool Reads(char character) => character == virama || character == nukta || sounds.ContainsKey([character]);

    /// <summary>The sounds of a normalised word. Other characters are skipped.</summary>
    public Sound[] Read(ReadOnlySpan<char> word)
    {
        var read = new List<Sound>(word.Length * 2);
        for (var index = 0; index < word.Length; index++)
        {
            if (!(word[index..] is [_, var next, ..] && next == nukta && sounds.TryGetValue(word.Slice(index, 2), out var sound)) && !sounds.TryGetValue(word.Slice(index, 1), out sound))
            {
                if (word[index] == virama && read is [.., { IsConsonant: true }, var last] && last == Sound.InherentVowel)
                {
                    read.RemoveAt(read.Count - 1);
                }
            }
            else if (sound.IsConsonant)
            {
                if (read is [.., { IsConsonant: true } half] && half == sound.Unaspirated)
                {
                    read[^1] = Sound.Doubling;
                }

                read.AddRange(sound, Sound.InherentVowel);
            }
            else if (sound.IsVowel && word[index] != spellings[sound][0] && read is [.., { IsConsonant: true }, var vowel] && vowel == Sound.InherentVowel)
            {
                read[^1] = sound;
            }
            else
            {
                read.Add(sound);
            }
        }

        return [.. read];
    }

    public string Write(ReadOnlySpan<Sound> word)
    {
        var text = new StringBuilder();
        for (var index = 0; index < word.Length; index++)
        {
            var (sound, next) = (word[index], index + 1 < word.Length ? word[index + 1] : null);
            text.Append(sound.Kind switch
            {
                SoundKind.Vowel => word[..index] is [.., { IsConsonant: true }] ? spellings[sound][1..] : spellings[sound][..1],
                SoundKind.Consonant => next is null or { IsVowel: true } ? spellings[sound] : spellings[sound] + virama,
                SoundKind.Doubling when next is not { IsConsonant: true } => "",
                SoundKind.Doubling when !IsGurmukhi => spellings[next!.Unaspirated] + virama,
                SoundKind.Nasal when IsGurmukhi && TakesTippi(word[..index]) => Tippi.ToString(),
                _ => spellings[sound],
            });
        }

        return text.ToString();
    }

    private static bool TakesTippi(ReadOnlySpan<Sound> before) => before is [.., { Roman: "a" or "i" }] or [.., { IsConsonant: true }, { Roman: "u" or "ū" }];
}
