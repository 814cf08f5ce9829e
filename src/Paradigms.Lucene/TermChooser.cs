using System.Globalization;
using Morphology;

namespace Paradigms.Lucene;

/// <summary>Decides which terms stand for a word. Immutable and thread-safe.</summary>
internal sealed class TermChooser
{
    private readonly LemmaOptions options;
    private readonly HashSet<string> stopWords;
    private readonly HashSet<string> keywords;

    public TermChooser(Analyzer morphology, LemmaOptions? options)
    {
        ArgumentNullException.ThrowIfNull(morphology);
        (Morphology, this.options) = (morphology, options ?? new());
        stopWords = new(this.options.StopWords.Select(Plain), StringComparer.OrdinalIgnoreCase);
        keywords = new(this.options.Keywords.Select(Plain), StringComparer.OrdinalIgnoreCase);
    }

    public Analyzer Morphology { get; }

    /// <summary>The word's own term first, then its lemmas; none for a stop word.</summary>
    public IEnumerable<(string Text, bool IsLemma)> Terms(string word, ImmutableArray<Analysis> readings)
    {
        var surface = Plain(word);
        if (keywords.Contains(surface))
        {
            return [(surface, false)];
        }

        // An unknown word has many guesses, and all but the first are more likely to mislead than to help.
        var chosen = readings.Where((reading, rank) => rank == 0 || (options.AllLemmas && reading.Source != Source.Guess));
        List<string> lemmas = [.. chosen.Select(reading => Plain(reading.Lemma)).DefaultIfEmpty(surface).Distinct()];
        if (stopWords.Contains(surface) || stopWords.Contains(lemmas[0]))
        {
            return [];
        }

        return (options.KeepSurface ? lemmas.Prepend(surface).Distinct() : lemmas).Where(term => !stopWords.Contains(term)).Select(term => (term, term != surface));
    }

    /// <summary>The word in standard encoding, with ASCII digits, and without vowel marks or invisible characters.</summary>
    private string Plain(string word)
    {
        if (Morphology.LanguageOf(word)?.Orthography is { } script)
        {
            word = script.WithoutVowelMarks(script.Normalize(word));
        }

        return word.Any(character => IsInvisible(character) || IsNativeDigit(character))
            ? string.Concat(word.Where(character => !IsInvisible(character)).Select(character => IsNativeDigit(character) ? (char)('0' + char.GetNumericValue(character)) : character))
            : word;
    }

    private static bool IsInvisible(char character) => char.GetUnicodeCategory(character) == UnicodeCategory.Format;

    private static bool IsNativeDigit(char character) => char.IsDigit(character) && !char.IsAscii(character);
}
