namespace Paradigms.Transliteration;

/// <summary>Takes running text across to the other script, and joins or parts words as that script does. Thread-safe.</summary>
internal sealed class TextConverter(Direction direction, WordConverter words)
{
    /// <summary>Two words above this score are likelier to be themselves than the halves of an unknown one.</summary>
    private const float CommonScore = 5;

    private const int MostPieces = 3;

    public List<Segment> Convert(string text)
    {
        var segments = new List<Segment>();
        var position = 0;
        foreach (var tokens in direction.Source.AnalyzeText(text).Select(sentence => sentence.Tokens))
        {
            // A comma in an English phrase is not ours to convert.
            var isNative = tokens.FirstOrDefault(token => token.Kind == TokenKind.Word) is { } first && direction.IsWord(first.Text);
            for (var index = 0; index < tokens.Length; index++)
            {
                var token = tokens[index];
                var gap = text[position..(int)token.Start];
                isNative = token.Kind == TokenKind.Word ? direction.IsWord(token.Text) : isNative;
                var isWord = token.Kind == TokenKind.Word && isNative;
                var newGap = isWord && index > 0 ? Gap(gap, tokens[index - 1], segments[^1]) : gap;
                if (newGap.Length > 0)
                {
                    segments.Add(new(gap, newGap));
                }

                var (segment, count) = isWord ? Word(tokens, index, text) : (new(token.Text, Sign(token, isNative)), 1);
                segments.Add(segment);
                index += count - 1;
                position = (int)tokens[index].End;
            }
        }

        return position == text.Length ? segments : [.. segments, new(text[position..], text[position..])];
    }

    /// <summary>The word that starts at a token, and how many tokens it takes.</summary>
    private (Segment Word, int Count) Word(ImmutableArray<Token> tokens, int index, string text)
    {
        var token = tokens[index];
        for (var count = Math.Min(MostPieces, tokens.Length - index); count > 1 && direction.ReadsPersoArabic; count--)
        {
            if (Mend(tokens.Slice(index, count), text) is { } whole)
            {
                return (whole, count);
            }
        }

        return index + 1 < tokens.Length && Join(token, tokens[index + 1], text) is { } joined ? (joined, 2)
            : tokens.Length == 1 ? (words.Convert(token.Text), 1)
            : (words.Convert(token.Text, direction.ReadsPersoArabic ? ReadingChooser.Readings(tokens, index) : token.Analyses), 1);
    }

    /// <summary>A listed word that is typed in pieces, one of which is no word by itself: ان شاء اللہ.</summary>
    private Segment? Mend(ImmutableArray<Token> pieces, string text)
    {
        if (pieces.Any(piece => piece.Kind != TokenKind.Word) || pieces.All(piece => piece.Analyses is [{ Source: not Source.Guess }, ..]))
        {
            return null;
        }

        var (typed, whole) = (text[(int)pieces[0].Start..(int)pieces[^1].End], string.Concat(pieces.Select(piece => piece.Text)));
        return typed == string.Join(' ', pieces.Select(piece => piece.Text)) && direction.Source.Words.BestListed(whole) is { } listed && listed.Lemma.SequenceEqual(whole)
            ? words.Convert(whole).WithSource(typed)
            : null;
    }

    private bool AreRunTogether(Token first, Token second, string both) =>
        first.Text[^1] is 'ے' or 'ں' or 'ء' or '.' or '۔' or Mark.NonJoiner
        || (second.Analyses is [var best, ..] && !best.Upos.IsOpen())
        || (direction.ReadsPersoArabic && first.Analyses is [{ Score: > CommonScore }, ..] && second.Analyses is [{ Score: > CommonScore }, ..])
        || direction.Source.Analyze(both) is [{ Source: Source.Rule }, ..];

    private string Sign(Token token, bool isNative) => token.Kind switch
    {
        TokenKind.Number => Punctuation.ConvertNumber(token.Text, direction),
        TokenKind.Punctuation when isNative || !char.IsAscii(token.Text[0]) => Punctuation.Convert(token.Text, direction),
        _ => token.Text,
    };

    /// <summary>What stands before a word: a hyphen after an izafat, and a space where the writer ran two words together.</summary>
    private string Gap(string typed, Token before, Segment written) =>
        before.Kind != TokenKind.Word || !direction.IsWord(before.Text) ? typed
        : typed == " " && direction.ReadsPersoArabic && written.Text.EndsWith("-" + direction.Izafat, StringComparison.Ordinal) ? "-"
        : typed.Length == 0 && before.Text[^1] is not ('.' or '۔') ? " "
        : typed;

    /// <summary>Two tokens as one word, where they are one.</summary>
    private Segment? Join(Token first, Token second, string text)
    {
        if (second.Kind != TokenKind.Word || !direction.IsWord(second.Text))
        {
            return null;
        }

        // An unknown word may only seem to be two known ones.
        var both = text[(int)first.Start..(int)second.End];
        if (first.End == second.Start)
        {
            return AreRunTogether(first, second, both) ? null : words.Convert(both);
        }

        if (!direction.ReadsPersoArabic || both != $"{first.Text} {second.Text}")
        {
            return null;
        }

        return IsEcho(first, second, both) ? words.Convert(both)
            : !direction.Pair.Abugida.IsGurmukhi && first.Analyses is [{ Upos: Upos.Pronoun or Upos.Determiner }, ..] && second.Analyses is [{ Upos: Upos.Adposition }, ..]
                ? words.Fuse(both, first, second)
            : null;
    }

    /// <summary>An echo has its word's vowels, even where a rarer word happens to be spelt like it.</summary>
    private bool IsEcho(Token first, Token second, string both) =>
        first.Text[^1] == second.Text[^1] && first.Analyses is [var word, ..] && second.Analyses is [var echo, ..] && echo.Score < word.Score
        && direction.Source.Analyze(both) is [var pair, ..] && pair.Features.Has(Echo.Rhyming);
}
