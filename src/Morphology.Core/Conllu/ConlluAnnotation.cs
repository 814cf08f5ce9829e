using System.Globalization;

namespace Morphology;

/// <summary>Puts analyses into CoNLL-U.</summary>
public static class ConlluAnnotation
{
    private const string GuessMark = "Source=Guess";
    private const string NoSpaceMark = "SpaceAfter=No";

    /// <summary>The sentence with each word's best reading as its LEMMA, UPOS and FEATS. Everything else stays as it is.</summary>
    /// <param name="analyzer">The analyser, which sees only the FORM column.</param>
    /// <param name="sentence">The sentence.</param>
    /// <param name="markGuesses">Whether MISC may change too, so that a guessed word has <c>Source=Guess</c> there.</param>
    public static ConlluSentence Annotate(this Analyzer analyzer, ConlluSentence sentence, bool markGuesses = false)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        ArgumentNullException.ThrowIfNull(sentence);
        var readings = new Queue<ImmutableArray<Analysis>>(analyzer.AnalyzeTokens(sentence.Words.Select(word => word.Form)));
        return new(sentence.Comments, [.. sentence.Rows.Select(row => row.IsWord ? Fill(row, readings.Dequeue(), markGuesses) : row)], sentence.Line);
    }

    /// <summary>Analysed text as CoNLL-U, with <c># sent_id</c> from 1, <c># text</c>, <c>SpaceAfter=No</c> and <c>Source=Guess</c>.</summary>
    public static IEnumerable<ConlluSentence> ToConllu(this IEnumerable<Sentence> sentences)
    {
        ArgumentNullException.ThrowIfNull(sentences);
        return WithoutIds(sentences).Select((sentence, index) => new ConlluSentence([$"# sent_id = {Digits(index + 1)}", .. sentence.Comments], sentence.Rows));
    }

    /// <summary>The same for a piece of a text, whose sentences cannot be numbered yet.</summary>
    internal static IEnumerable<ConlluSentence> WithoutIds(IEnumerable<Sentence> sentences)
    {
        Sentence? waiting = null;
        foreach (var next in sentences.Append(null))
        {
            if (waiting is not null)
            {
                yield return Convert(waiting, touchesNext: next?.Tokens[0].Start == waiting.Tokens[^1].End);
            }

            waiting = next;
        }
    }

    private static ConlluSentence Convert(Sentence sentence, bool touchesNext)
    {
        var tokens = sentence.Tokens;
        var words = tokens.Select((token, index) =>
        {
            var isSpaced = index + 1 < tokens.Length ? HasSpaceBetween(token, tokens[index + 1], sentence) : !touchesNext;
            var row = new ConlluRow(Digits(index + 1), Column(token.Text)) { Misc = isSpaced ? ConlluRow.Unset : NoSpaceMark };
            return (Row: Fill(row, token.Analyses, markGuesses: true), Space: isSpaced ? " " : "");
        }).ToList();

        // Validators rebuild the text from the forms, so it cannot keep the tabs and double spaces of the input.
        var text = string.Concat(words.Select(word => word.Row.Form + word.Space)).TrimEnd(' ');
        return new([$"# text = {text}"], [.. words.Select(word => word.Row)]);
    }

    private static bool HasSpaceBetween(Token first, Token second, Sentence sentence) =>
        sentence.Text.Substring((int)(first.End - sentence.Tokens[0].Start), (int)(second.Start - first.End))
            .Any(character => char.IsWhiteSpace(character) || character == Invisible.ZeroWidthSpace);

    private static ConlluRow Fill(ConlluRow row, ImmutableArray<Analysis> readings, bool markGuesses)
    {
        var best = readings.FirstOrDefault();
        return row with
        {
            Lemma = Column(best?.Lemma ?? ""),
            Upos = (best?.Upos ?? Upos.Other).ToTag(),
            Feats = (best?.Features ?? Features.None).ToString(),
            Misc = markGuesses ? Marked(row.Misc, best?.Source == Source.Guess) : row.Misc,
        };
    }

    // An earlier run may have marked a word that the lexicon now has.
    private static string Marked(string misc, bool isGuess)
    {
        var others = misc.Split('|').Where(item => item is not (GuessMark or ConlluRow.Unset or ""));
        return string.Join('|', (isGuess ? others.Prepend(GuessMark) : others).DefaultIfEmpty(ConlluRow.Unset));
    }

    private static string Column(string text) => Scanner.Tidy(text) is { Length: > 0 } tidy ? tidy : ConlluRow.Unset;

    private static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);
}
