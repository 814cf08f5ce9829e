using System.Globalization;

namespace Paradigms.Transliteration;

/// <summary>Restores the nuktas and other signs that Devanagari and Gurmukhi writers omit, so that a word has one romanisation.</summary>
internal sealed class ListedSpeller(Analyzer analyzer)
{
    private readonly Memo<string, Segment> memo = new();

    public IEnumerable<Segment> Respell(string text) =>
        Runs.Of(text, IsInWord).Select(run => run.IsMatch ? memo.Get(run.Text, () => new(run.Text, Listed(Ligatures.SpellOut(run.Text)))) : new Segment(run.Text, run.Text));

    private bool IsInWord(char character) => analyzer.LanguageOf([character]) is not null || char.GetUnicodeCategory(character) == UnicodeCategory.Format;

    private string Listed(string word)
    {
        if (analyzer.LanguageOf(word)?.Orthography is not { } script)
        {
            return word;
        }

        var key = script.Fold(word);
        var listed = analyzer.Analyze(word).MaxBy(reading => reading.Score) is { Match: SpellingMatch.Unmarked } likeliest
            ? likeliest.Lexeme.Table[likeliest.Features].Forms.FirstOrDefault(form => script.Fold(form) == key)
            : null;
        return listed ?? script.Normalize(word);
    }
}
