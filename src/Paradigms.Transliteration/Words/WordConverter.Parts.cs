using System.Globalization;

namespace Paradigms.Transliteration;

// Tokens that are one word in one script and several in the other.
internal sealed partial class WordConverter
{
    /// <summary>A pronoun and its postposition as the one word that Hindi makes of them, if it does.</summary>
    public Segment? Fuse(string both, Token pronoun, Token postposition)
    {
        // Hindi writes उन पर and किसी के apart.
        var ending = Convert(postposition.Text, postposition.Analyses).Text;
        if (ending == "पर" || pronoun.Text.EndsWith('ی'))
        {
            return null;
        }

        var fused = ByMarks(both, pronoun.Analyses.Where(analysis => analysis.Upos == Upos.Pronoun).Select(analysis => analysis.Lexeme).Distinct()
            .SelectMany(lexeme => twins.AnyForm(both, lexeme, forms => forms.Where(form => form.EndsWith(ending, StringComparison.Ordinal)))));
        return fused.Count > 0 ? new(both, fused, isGuess: false) : null;
    }

    private static string? IzafatHead(string word) => word switch
    {
        [.. var head, Mark.Zer] => head,
        [.. var head, 'ۂ'] => head + "ہ",
        [.. var head, 'ئ', 'ے'] => head,
        _ => null,
    };

    /// <summary>Hindi's उसने is two words in Urdu.</summary>
    private IEnumerable<string> Unfuse(string word, Analysis pronoun) =>
        from cut in Enumerable.Range(1, word.Length - 1)
        where direction.Source.Words.BestListed(word.AsSpan(cut)) is { Upos: Upos.Adposition }
        from spelling in twins.AnyForm(word, pronoun.Lexeme, forms => forms.Select(form => $"{form} {Convert(word[cut..])}"))
        select spelling;

    /// <summary>A word and the function word that was run together with it: کررہا.</summary>
    private IEnumerable<string> Separate(string word, Analysis first) =>
        from cut in Enumerable.Range(1, word.All(IsInWord) ? word.Length - 1 : 0)
        where direction.Source.Words.BestListed(word.AsSpan(cut)) is { Match: SpellingMatch.Exact, Upos: Upos.Verb or Upos.Auxiliary or Upos.Adposition }
        from reading in direction.Source.Analyze(word[..cut]).Where(reading => reading.Lexeme == first.Lexeme).Take(1)
        from spelling in twins.Spellings(word[..cut], reading).Take(1)
        select $"{spelling} {Convert(word[cut..])}";

    private bool IsInWord(char character) => direction.Script.Owns(character) || char.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark;

    private Segment InParts(string word)
    {
        var (text, isGuess) = ("", false);
        var runs = Runs.Of(word, IsInWord).ToList();
        for (var index = 0; index < runs.Count; index++)
        {
            var (run, isWord) = runs[index];
            if (!direction.ReadsPersoArabic && text.Length > 0 && runs[index..] is [("-", _), (var link, _), ("-", _), ..] && Link(text, link) is { } linked)
            {
                (text, index) = (linked, index + 2);
                continue;
            }

            // After digits a hamza stands for "of the Christian era".
            var part = !isWord ? new Segment(run, Punctuation.Convert(run, direction))
                : run == "ء" && index > 0 ? new Segment(run, $" {direction.Pair.Abugida.Write([Sound.Named("ī")])}.")
                : Convert(run);
            (text, isGuess) = (text + part.Text, isGuess || part.IsGuess);
        }

        return new(word, [text], isGuess);
    }

    /// <summary>The Persian links, which Devanagari and Gurmukhi write between hyphens: दर्द-ए-दिल and आब-ओ-हवा.</summary>
    private string? Link(string before, string link) =>
        link == direction.Izafat ? direction.Express(before, Features.Izafat).Form + " "
        : link == direction.Pair.Abugida.Write([Sound.Named("o")]) ? before + " و "
        : null;
}
