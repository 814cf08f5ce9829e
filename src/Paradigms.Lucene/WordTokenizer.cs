using System.Globalization;
using System.Text;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
using Morphology;
using Analyzer = Morphology.Analyzer;
using Token = Morphology.Token;

namespace Paradigms.Lucene;

/// <summary>
/// Cuts text into words, numbers and addresses, as they were typed. Unlike Lucene's own tokenisers it has a lexicon, and so
/// separates words that were typed with no space between them.
/// </summary>
public sealed class WordTokenizer : Tokenizer
{
    private readonly Analyzer morphology;
    private readonly ICharTermAttribute term;
    private readonly IOffsetAttribute offset;
    private readonly ITypeAttribute type;
    private readonly char[] buffer = new char[4096];
    private IEnumerator<(Range Place, TokenKind Kind)>? words;
    private string text = "";

    /// <summary>Reads <paramref name="input"/> with the lexicon of <paramref name="morphology"/>.</summary>
    public WordTokenizer(TextReader input, Analyzer morphology)
        : base(input)
    {
        ArgumentNullException.ThrowIfNull(morphology);
        this.morphology = morphology;
        (term, offset, type) = (AddAttribute<ICharTermAttribute>(), AddAttribute<IOffsetAttribute>(), AddAttribute<ITypeAttribute>());
    }

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        if (words is null)
        {
            text = ReadAll();
            words = morphology.AnalyzeText(text).SelectMany(sentence => sentence.Tokens).SelectMany(Words).GetEnumerator();
        }

        if (!words.MoveNext())
        {
            return false;
        }

        var (start, length) = words.Current.Place.GetOffsetAndLength(text.Length);
        ClearAttributes();
        term.Append(text, start, length);
        offset.SetOffset(CorrectOffset(start), CorrectOffset(start + length));
        type.Type = words.Current.Kind switch
        {
            TokenKind.Number => "<NUM>",
            TokenKind.Address => "<URL>",
            _ => "<ALPHANUM>",
        };
        return true;
    }

    /// <inheritdoc/>
    public override void End()
    {
        base.End();
        offset.SetOffset(CorrectOffset(text.Length), CorrectOffset(text.Length));
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        (text, words) = ("", null);
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        words?.Dispose();
        (text, words) = ("", null);
        base.Dispose(disposing);
    }

    // Lucene's readers end with -1, as Java's do, which breaks ReadToEnd.
    private string ReadAll()
    {
        var all = new StringBuilder();
        for (int count; (count = m_input.Read(buffer, 0, buffer.Length)) > 0;)
        {
            all.Append(buffer, 0, count);
        }

        return all.ToString();
    }

    // A search must find each word of a name or a compound, so a word has its own position even where the analyser joins several.
    private static IEnumerable<(Range Place, TokenKind Kind)> Words(Token token)
    {
        if (token.Kind is TokenKind.Punctuation or TokenKind.Symbol)
        {
            yield break;
        }

        var (word, origin, start) = (token.Kind == TokenKind.Word ? token.Text.TrimEnd('.', '۔') : token.Text, (int)token.Start, 0);
        for (var end = 0; end <= word.Length; end++)
        {
            if (end == word.Length || (token.Kind == TokenKind.Word && IsSeparator(word[end])))
            {
                if (end > start)
                {
                    yield return ((origin + start)..(origin + end), token.Kind);
                }

                start = end + 1;
            }
        }
    }

    private static bool IsSeparator(char character) =>
        char.IsWhiteSpace(character) || char.GetUnicodeCategory(character) == UnicodeCategory.DashPunctuation;
}
