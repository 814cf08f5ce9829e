using System.Text.RegularExpressions;

namespace Paradigms.Transliteration;

/// <summary>
/// The steps from one scheme to another. Strict hangs on the Perso-Arabic script, and the romanisations on the script that
/// writes its vowels: <c>strict ↔ Perso-Arabic ↔ Devanagari or Gurmukhi ↔ glassman, roman</c>.
/// </summary>
internal sealed partial record Route(Func<string, IEnumerable<Segment>> Text, Func<Lexeme, string> Lemma)
{
    public static bool IsPunjabi(Scheme scheme) => scheme is Scheme.Shahmukhi or Scheme.Gurmukhi;

    /// <summary>Whether the way is letter for letter, and needs no lexicon.</summary>
    public static bool IsExact(Scheme from, Scheme to) => IsPersoArabic(from) && IsPersoArabic(to);

    public static Route Between(Scheme from, Scheme to, Analyzer? analyzer) => IsExact(from, to)
        ? WordByWord(to == Scheme.Strict ? StrictScheme.Encode : StrictScheme.Decode)
        : Through(IsPunjabi(from) || IsPunjabi(to) ? ScriptPair.Punjabi : ScriptPair.Hindustani, from, to, analyzer);

    private static Route Through(ScriptPair pair, Scheme from, Scheme to, Analyzer? analyzer)
    {
        var direction = new Direction(pair, IsPersoArabic(from), analyzer);
        var romanizer = new Romanizer(pair.Abugida, isGlassman: to == Scheme.Glassman);
        var isLatin = to is Scheme.Glassman or Scheme.Roman;
        var route = from == Scheme.Glassman ? FromGlassman(direction, crosses: to != Scheme.Hindi)
            : isLatin && !direction.ReadsPersoArabic ? new(new ListedSpeller(direction.Source).Respell, lexeme => lexeme.Lemma)
            : Across(direction);
        route = isLatin ? route.Then(romanizer.Write) : to == Scheme.Strict ? route.Then(StrictScheme.Encode) : route;
        return from != Scheme.Strict ? route
            : route with { Text = text => route.Text(StrictScheme.Decode(text)).Select(segment => segment.WithSource(StrictScheme.Encode(segment.Source))) };
    }

    private static bool IsPersoArabic(Scheme scheme) => scheme is Scheme.Urdu or Scheme.Shahmukhi or Scheme.Strict;

    private static Route WordByWord(Func<string, string> respell) => new(
        text => WordOrSpace().Matches(text).Select(match => new Segment(match.Value, respell(match.Value))),
        lexeme => respell(lexeme.Lemma));

    private static Route Across(Direction direction)
    {
        var words = new WordConverter(direction);
        return new(new TextConverter(direction, words).Convert, words.ConvertLemma);
    }

    private static Route FromGlassman(Direction hindiToUrdu, bool crosses)
    {
        var (reader, words) = (new GlassmanReader(hindiToUrdu.Source), new WordConverter(hindiToUrdu));
        IEnumerable<Segment> Read(string text) => crosses
            ? reader.Read(text, Punctuation.ToPersoArabic).Select(hindi => hindiToUrdu.IsWord(hindi.Text) ? words.Convert(hindi.Text).WithSource(hindi.Source) : hindi)
            : reader.Read(text, sign => sign == "." ? "।" : sign);
        return new(Read, lexeme => new TransliteratedText(Read(lexeme.Lemma)).Text);
    }

    [GeneratedRegex(@"[^ \t\r\n]+|[ \t\r\n]+")]
    private static partial Regex WordOrSpace();

    private Route Then(Func<string, string> respell) => new(text => Text(text).Select(segment => segment.Map(respell)), lexeme => respell(Lemma(lexeme)));
}
