using System.Text;

namespace Morphology;

public sealed partial class Analyzer
{
    /// <summary>Cuts text into sentences and tokens, and analyses each token. A line end always ends a sentence.</summary>
    public IEnumerable<Sentence> AnalyzeText(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.Length < Limits.LineLength ? Sentences(new TextBlock(text.AsMemory(), 0, 1, IsCut: false), new SentenceReader(this)) : Stream(() => new StringReader(text));
    }

    /// <summary>The same for a stream of any length, which is read as the sentences are asked for.</summary>
    public IEnumerable<Sentence> AnalyzeText(TextReader text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Stream(() => text);
    }

    /// <summary>Analyses one sentence that is already cut into tokens: for each token its readings, best first.</summary>
    public ImmutableArray<ImmutableArray<Analysis>> AnalyzeTokens(params IEnumerable<string> tokens)
    {
        TokenSlot[] slots = [.. tokens.Select(token => new TokenSlot(0, token.Length, TokenKind.Word, Words[token]))];
        new SentenceReader(this).Rank(slots);
        return [.. slots.Select(slot => slot.Ranked)];
    }

    /// <summary>The best lemma of each token of the text. Punctuation, and a word with no analysis, stand as they were typed.</summary>
    public ImmutableArray<string> Lemmatize(string text) => [.. AnalyzeText(text).SelectMany(sentence => sentence.Tokens).Select(token => token.Lemma)];

    /// <summary>Repairs the text's encoding and leaves its spelling alone. Where a character stands for two letters, the lexicon decides.</summary>
    public string Normalize(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var settled = new StringBuilder(text.Length);
        for (var position = 0; position < text.Length;)
        {
            var gap = Scanner.Gap(text.AsSpan(position));
            var piece = text.Substring(position, gap > 0 ? gap : Scanner.Next(text.AsSpan(position)).Length);
            settled.Append(gap == 0 && piece.Length <= Limits.WordLength ? VocabularyFor(piece)?.Normalize(piece) ?? piece : piece);
            position += piece.Length;
        }

        return Languages.Aggregate(settled.ToString(), (normal, language) => language.Orthography.Normalize(normal));
    }

    internal static List<Sentence> Sentences(TextBlock block, SentenceReader reader)
    {
        var sentences = new List<Sentence>();
        for (var rest = block.Text.Span; !rest.IsEmpty;)
        {
            var offset = block.Offset + block.Text.Length - rest.Length;
            var line = LineEnds.Take(ref rest);
            for (var position = 0; reader.Next(line, ref position) is { IsEmpty: false } tokens;)
            {
                sentences.Add(reader.ToSentence(line, offset, tokens));
            }
        }

        return sentences;
    }

    private IEnumerable<Sentence> Stream(Func<TextReader> open)
    {
        var (blocks, reader) = (new BlockReader(open()), new SentenceReader(this));
        while (blocks.TryRead(out var block))
        {
            foreach (var sentence in Sentences(block, reader))
            {
                yield return sentence;
            }
        }
    }
}
