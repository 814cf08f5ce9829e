using System.Text.RegularExpressions;
using Paradigms.Hindi;

namespace Paradigms.Transliteration;

/// <summary>Reads Glassman's letters as Hindi. They omit silent vowels and merge some letters, so the lexicon picks the spelling.</summary>
internal sealed partial class GlassmanReader(Analyzer hindi)
{
    private const int MostSpellings = 512;

    private static readonly Romanizer Writer = new(Abugida.Devanagari, isGlassman: true);
    private static readonly ILookup<string, Sound> Sounds = Sound.All.OrderBy(sound => sound.Roman is "ṅ" or "ñ" or "ṇ").ToLookup(sound => sound.Glassman);

    private readonly Memo<string, Segment> memo = new();

    /// <summary>A word that has other letters, as English words mostly do, passes through.</summary>
    public IEnumerable<Segment> Read(string text, Func<string, string> convertSign)
    {
        var isAfterWord = false;
        foreach (Match match in Token().Matches(text))
        {
            var token = match.Value;
            var segment = match.Groups["word"].Success ? memo.Get(token, () => ReadWord(token)) : new(token, isAfterWord ? convertSign(token) : token);
            isAfterWord = char.IsLetter(token[0]) ? segment.Text != token : isAfterWord;
            yield return segment;
        }
    }

    [GeneratedRegex(@"(?:https?://|www\.)\S+|[\w.+-]{1,64}@[\w.-]+\w|(?<word>\p{L}+)|\d+(?:[.,:]\d+)*|\.+|\s+|[^\s\p{L}\d.]", RegexOptions.ExplicitCapture)]
    private static partial Regex Token();

    /// <summary>What each letter may stand for, the plainest reading first; null if one stands for nothing.</summary>
    private static List<Sound[][]>? Choices(string word)
    {
        string[] letters = [.. Letter().Matches(word).Select(match => match.Value)];
        var choices = new List<Sound[][]>();
        foreach (var (index, letter) in letters.Index())
        {
            if (Sounds[letter].FirstOrDefault() is not { } plain)
            {
                return null;
            }

            var (before, next, beyond) = (At(index - 1), At(index + 1), At(index + 2));
            IEnumerable<Sound[]> readings = Sounds[letter].Select(sound => new[] { sound });
            if (plain.IsConsonant && next is not { IsVowel: true })
            {
                var withSchwa = readings.Where(reading => reading[0].IsConsonant).Select(reading => new[] { reading[0], Sound.InherentVowel });

                // Verbs are the commonest words with a silent vowel before a consonant: dEkHnA, but sabzI.
                var isSchwaLikely = before is not null && beyond is { IsVowel: true } && next != plain && next?.Roman is "n" or "t" or "k" or "l" or "ṛ" && plain.Roman is not ("s" or "ś");
                readings = next is null || isSchwaLikely ? withSchwa.Concat(readings) : readings.Concat(withSchwa);
                readings = before is { IsShortVowel: true } && next is { IsConsonant: true } && letter is "n" or "m"
                    ? (next.Nasal?.Glassman == letter ? readings.Prepend([Sound.Anusvara]) : readings.Append([Sound.Anusvara]))
                    : readings;
            }

            choices.Add([.. readings]);
        }

        return choices;

        Sound? At(int index) => index < 0 || index >= letters.Length ? null : Sounds[letters[index]].FirstOrDefault();
    }

    [GeneratedRegex(".H?")]
    private static partial Regex Letter();

    /// <summary>The spellings that depart least from the plainest one come first.</summary>
    private static IEnumerable<string> Spellings(List<Sound[][]> choices)
    {
        List<(Sound[] Sounds, int Departure)> starts = [([], 0)];
        foreach (var readings in choices)
        {
            starts = [.. starts.SelectMany(start => readings.Select((reading, rank) => ((Sound[])[.. start.Sounds, .. reading], start.Departure + Math.Min(rank, 1))))
                .OrderBy(spelling => spelling.Item2).Take(MostSpellings)];
        }

        // Two letters may also be one vowel or one conjunct.
        return starts.Select(spelling => Abugida.Devanagari.Write(spelling.Sounds))
            .SelectMany(spelling => new[] { spelling, spelling.Replace("्रि", "ृ", StringComparison.Ordinal).Replace("रि", "ऋ", StringComparison.Ordinal), spelling.Replace("ग्य", "ज्ञ", StringComparison.Ordinal) })
            .Distinct();
    }

    private Segment ReadWord(string word)
    {
        if (word.Length > Limits.WordLength || Choices(word) is not { } choices)
        {
            return new(word, [word], isGuess: true);
        }

        var spellings = Spellings(choices).ToList();
        var known = spellings.Select(spelling => (spelling, reading: hindi.Words.BestListed(spelling)))
            .Where(candidate => candidate.reading is not null)
            .OrderBy(candidate => Writer.Write(candidate.spelling) != word)
            .ThenBy(candidate => candidate.reading!.Value.Match)
            .ThenByDescending(candidate => candidate.reading!.Value.Score)
            .Select(candidate => candidate.spelling).DistinctBy(HindiMorphology.Language.Orthography.Fold).ToList();
        return known.Count > 0 ? new(word, known, isGuess: false) : new(word, spellings, isGuess: true);
    }
}
