namespace Morphology;

/// <summary>Makes one token of neighbouring words that the lexicon lists together, or that are a word and its echo.</summary>
internal static class PhraseJoiner
{
    /// <summary>What may stand between the words of one token. A tab may not, since tab-separated output could not hold it.</summary>
    public const string Spaces = " \u00A0\u2009\u202F";

    private const int LongestOnset = 2;

    /// <summary>The score above which a word is itself, even where it rhymes with the word before it.</summary>
    private const float CommonScore = 3.3f;

    /// <summary>Joins in place and returns how many tokens are left.</summary>
    public static int Join(ReadOnlySpan<char> line, Span<TokenSlot> tokens, WordCache words)
    {
        var count = 0;
        for (var index = 0; index < tokens.Length; index++)
        {
            var token = tokens[index];
            if (count > 0 && token.Kind == TokenKind.Word && (token.Word.PhraseLength > 1 || Rhymes(tokens[count - 1].Word.Text, token.Word.Text))
                && !LeansForward(tokens[index..]))
            {
                count -= Absorb(line, tokens[..count], ref token, words);
            }

            tokens[count++] = token;
        }

        return count;
    }

    /// <summary>Extends a token over the most words before it that make a phrase, and returns how many those are.</summary>
    private static int Absorb(ReadOnlySpan<char> line, ReadOnlySpan<TokenSlot> before, ref TokenSlot token, WordCache words)
    {
        var (last, absorbed, next) = (token, 0, token.Start);
        for (var back = 1; back <= Math.Min(before.Length, Math.Max(last.Word.PhraseLength - 1, 1)); back++)
        {
            var first = before[^back];
            if (first.Kind != TokenKind.Word || last.End - first.Start > Limits.WordLength || line[first.End..next].ContainsAnyExcept(Spaces))
            {
                break;
            }

            next = first.Start;
            var text = line[first.Start..last.End];
            if ((last.Word.PhraseLength > 1 && IsListed(text, words)) || (back == 1 && IsEcho(text, first.Word, last.Word, words)))
            {
                (token, absorbed) = (new TokenSlot(first.Start, last.End, TokenKind.Word, words[text]), back);
            }
        }

        return absorbed;
    }

    // A match that only ignores the space is two words that happen to spell a third.
    private static bool IsListed(ReadOnlySpan<char> text, WordCache words) => words.BestListed(text) is { } reading
        && !reading.Features.Has(VerbForm.Conjunctive)
        && (reading.Match != SpellingMatch.Variant || reading.Features.Has(Tense.Future) || reading.Lemma.Contains(' '));

    private static bool IsEcho(ReadOnlySpan<char> text, WordInfo first, WordInfo second, WordCache words) =>
        first.IsKnown && first.Analyses[0].Upos is var upos && upos.IsOpen() && Rhymes(first.Text, second.Text)
        && (first.Text == second.Text || second.Analyses is not [{ Source: Source.Lexicon or Source.User, Score: > CommonScore }, ..])
        && words[text].Analyses is [var best, ..] && best.Features.HasAny(Features.Of(Echo.Full, Echo.Rhyming));

    private static bool Rhymes(string first, string second)
    {
        var shared = Math.Max(Math.Max(first.Length, second.Length) - LongestOnset, 1);
        return first[^1] == second[^1] && Math.Min(first.Length, second.Length) >= Math.Max(shared, 2)
            && first.AsSpan(first.Length - shared).SequenceEqual(second.AsSpan(second.Length - shared));
    }

    private static bool LeansForward(ReadOnlySpan<TokenSlot> rest) =>
        rest is [{ Word.Language: { } language } token, var next, ..] && language.LeansForward(token.Word.Analyses, next.Word.Analyses);
}
