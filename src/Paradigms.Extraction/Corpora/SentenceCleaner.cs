using System.Text;

namespace Paradigms.Extraction;

/// <summary>Cuts text into sentences in standard encoding, with single spaces and with missing spaces restored.</summary>
internal sealed class SentenceCleaner(Analyzer analyzer)
{
    private const int ShortestHalf = 2;
    private const char NonJoiner = '\u200C';

    private readonly Analyzer plain = analyzer.WithoutGuesses().WithoutContext();
    private readonly StringBuilder clean = new();

    /// <summary>The sentences that are mostly in the analyser's scripts, each with the number of spaces that it gained.</summary>
    public IEnumerable<(string Text, int RestoredSpaces)> Clean(TextReader text) => plain.AnalyzeText(text).Where(IsMostlyOwn).Select(Clean);

    private bool IsMostlyOwn(Sentence sentence)
    {
        var own = sentence.Tokens.Count(token => token.Kind == TokenKind.Word && plain.LanguageOf(token.Text) is not null);
        return own > 0 && own * 2 >= sentence.Tokens.Count(token => token.Kind == TokenKind.Word);
    }

    private (string Text, int RestoredSpaces) Clean(Sentence sentence)
    {
        var (restored, previous) = (0, (Token?)null);
        clean.Clear();
        foreach (var token in sentence.Tokens)
        {
            // The tokeniser's other repairs are guesses, which would break up the very words that a lexicon lacks.
            var ranTogether = previous?.End == token.Start && plain.LanguageOf(token.Text) is { } language && MustBreak(previous.Text[^1], token.Text[0], language.Orthography);
            clean.Append(ranTogether || previous?.End < token.Start ? " " : "");
            restored += (ranTogether ? 1 : 0) + Append(token);
            previous = token;
        }

        return (Scanner.Tidy(clean.ToString()), restored);
    }

    /// <summary>Adds a token, and returns how many spaces it put inside it.</summary>
    private int Append(Token token)
    {
        var (word, restored, start) = (plain.Normalize(token.Text), 0, 0);
        var script = token.Kind == TokenKind.Word && token.Analyses.IsEmpty ? plain.LanguageOf(word)?.Orthography : null;
        for (var index = 0; index < word.Length; index++)
        {
            if (script is not null && index - start >= ShortestHalf && word.Length - index >= ShortestHalf && MustBreak(word[index - 1], word[index], script))
            {
                (restored, start) = (restored + 1, index);
                clean.Append(' ');
            }

            // In Perso-Arabic a non-joiner stands for a narrow space.
            clean.Append(word[index] == NonJoiner ? ' ' : word[index]);
        }

        return restored;
    }

    /// <summary>Some letters only end a word, and alif never stands before alif with madda inside one.</summary>
    private static bool MustBreak(char before, char after, Orthography script) =>
        script.Owns(before) && script.Owns(after) && (script.BreakAfter(before) == WordBreak.Expected || (before, after) is ('ا', 'آ'));
}
