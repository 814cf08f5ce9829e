using System.Text.RegularExpressions;

namespace Paradigms.Transliteration;

/// <summary>Adds the vowel marks that Perso-Arabic text leaves out. Immutable and thread-safe.</summary>
/// <example><code>Vocalizer.Urdu.Vocalize("کتابیں").Text // کِتابیں</code></example>
public sealed partial class Vocalizer
{
    private readonly Direction direction;
    private readonly TextConverter converter;

    private Vocalizer(ScriptPair pair, Analyzer? analyzer)
    {
        direction = new(pair, readsPersoArabic: true, analyzer);
        converter = new(direction, new WordConverter(direction, followsUsage: false));
    }

    /// <summary>The shared vocaliser for Urdu.</summary>
    public static Vocalizer Urdu => field ??= new(ScriptPair.Hindustani, null);

    /// <summary>The shared vocaliser for Punjabi in Shahmukhi.</summary>
    public static Vocalizer Shahmukhi => field ??= new(ScriptPair.Punjabi, null);

    /// <summary>A vocaliser that reads with this analyser, and so follows the <c>vowelled</c> and <c>twin</c> columns of a user's lexicon.</summary>
    public Vocalizer With(Analyzer analyzer) => new(direction.Pair, analyzer ?? throw new ArgumentNullException(nameof(analyzer)));

    /// <summary>Adds zabar, zer, pesh and shadda. Marks that are already there stay, and help to choose the reading.</summary>
    public TransliteratedText Vocalize(string text) => new(converter.Convert(text ?? throw new ArgumentNullException(nameof(text)))
        .Select(segment => direction.IsWord(segment.Source) ? segment.Map(twin => Mark(segment.Source, twin)) : new Segment(segment.Source, segment.Source)));

    /// <summary>Hindi's pronouns have other vowels than Urdu's, and Gurmukhi's ਸ਼ਹਿਰ writes a vowel after h that only colours the one before it.</summary>
    private static string AsSaid(string twin) => twin switch
    {
        "वह" => "वुह",
        "यह" => "यिह",
        _ => ColouringVowel().Replace(twin, "ਹ੍"),
    };

    [GeneratedRegex(@"(?<=[ਅਕ-ਹੜ]਼?)ਹਿ(?=[ਕ-ਹੜ])")]
    private static partial Regex ColouringVowel();

    /// <summary>The word with the vowels that its twin spells out.</summary>
    private string Mark(string word, string twin)
    {
        var letters = new Letters(word);
        Sound[] sounds = [.. twin.Split(' ', '-').SelectMany(part => Schwa.Delete(direction.Pair.Abugida.Read(AsSaid(part))))];
        return Aligner.Align(letters, sounds) is { } alignment ? letters.WithMarks(alignment.Graphones) : word;
    }
}
