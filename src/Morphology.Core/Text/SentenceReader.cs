using System.Runtime.InteropServices;

namespace Morphology;

/// <summary>A token in a line that is being read. <see cref="Chosen"/> is the index of its best reading.</summary>
internal record struct TokenSlot(int Start, int End, TokenKind Kind, WordInfo Word, int Chosen = 0)
{
    public string Lemma { get; set; } = Word.FirstLemma;

    /// <summary>The readings with the chosen one first.</summary>
    public readonly ImmutableArray<Analysis> Ranked => Chosen == 0 ? Word.Analyses : Word.Analyses.RemoveAt(Chosen).Insert(0, Word.Analyses[Chosen]);
}

/// <summary>Reads a line a sentence at a time, with the lexicon's help. It reuses its buffers, so each thread needs its own.</summary>
internal sealed class SentenceReader(Analyzer analyzer)
{
    private const string Closers = "\"'”’»)]}";
    private const string Apostrophes = "'’‘`";

    private readonly WordCache words = analyzer.Words;
    private readonly List<TokenSlot> tokens = [];
    private readonly ContextRanker ranker = new();

    /// <summary>The next sentence from <paramref name="position"/> on; empty at the end of the line. It is valid until the next call.</summary>
    public ReadOnlySpan<TokenSlot> Next(ReadOnlySpan<char> line, scoped ref int position)
    {
        tokens.Clear();
        var hasEnded = false;
        while ((position += Scanner.Gap(line[position..])) < line.Length && tokens.Count < Limits.SentenceTokens)
        {
            var (length, kind) = Scanner.Next(line[position..]);
            var isAdjacent = tokens.Count > 0 && tokens[^1].End == position;
            var isEnd = kind == TokenKind.Punctuation && Scanner.SentenceEnds.Contains(line[position]);
            if (hasEnded && !isEnd && !(isAdjacent && Closers.Contains(line[position])))
            {
                break;
            }

            if (isEnd && isAdjacent && length == 1 && IsAbbreviationStop(line, position))
            {
                tokens[^1] = Slot(line, tokens[^1].Start, position + 1, TokenKind.Word);
            }
            else if (isAdjacent && line[position] == ':' && EndOfWordWithColon(line, position) is > 0 and var end)
            {
                tokens[^1] = Slot(line, tokens[^1].Start, end, TokenKind.Word);
                length = end - position;
            }
            else
            {
                Add(line, position, position + length, kind, isAdjacent);
                hasEnded |= isEnd;
            }

            position += length;
        }

        var sentence = CollectionsMarshal.AsSpan(tokens);
        return Rank(sentence[..PhraseJoiner.Join(line, sentence, words)]);
    }

    /// <summary>Ranks the readings of tokens that the caller has cut.</summary>
    public ReadOnlySpan<TokenSlot> Rank(Span<TokenSlot> sentence)
    {
        for (var start = 0; analyzer.UsesContext && start < sentence.Length; start += Limits.SentenceTokens)
        {
            ranker.Rank(sentence.Slice(start, Math.Min(Limits.SentenceTokens, sentence.Length - start)), words);
        }

        return sentence;
    }

    /// <summary>Copies a sentence out of the buffers. <paramref name="offset"/> is where the line starts in the input.</summary>
    public Sentence ToSentence(ReadOnlySpan<char> line, long offset, ReadOnlySpan<TokenSlot> sentence)
    {
        var copies = ImmutableArray.CreateBuilder<Token>(sentence.Length);
        foreach (var slot in sentence)
        {
            copies.Add(new Token(slot.Word.Text, offset + slot.Start, slot.Kind, slot.Ranked, analyzer));
        }

        return new Sentence(line[sentence[0].Start..sentence[^1].End].ToString(), copies.MoveToImmutable());
    }

    private void Add(ReadOnlySpan<char> line, int start, int end, TokenKind kind, bool isAdjacent)
    {
        // A number takes its ordinal ending, and a clipped word its apostrophe.
        if (isAdjacent && kind == TokenKind.Word && (tokens[^1].Kind == TokenKind.Number || Apostrophes.Contains(line[start - 1]))
            && Slot(line, tokens[^1].Start, end, kind) is { Word: { IsKnown: true, Language: not null } } glued)
        {
            tokens[^1] = glued;
            return;
        }

        var slot = Slot(line, start, end, kind);
        if (kind == TokenKind.Word && slot.Word.MissingSpace is > 0 and var cut)
        {
            tokens.Add(Slot(line, start, start + cut, kind));
            slot = Slot(line, start + cut, end, kind);
        }

        tokens.Add(slot);
    }

    /// <summary>Where a listed word ends that has a colon typed for a sign of the same shape, or 0.</summary>
    private int EndOfWordWithColon(ReadOnlySpan<char> line, int colon)
    {
        var rest = line[(colon + 1)..];
        var longer = colon + 1 + (!rest.IsEmpty && char.IsLetter(rest[0]) ? Scanner.Next(rest).Length : 0);
        foreach (var end in (ReadOnlySpan<int>)[longer, colon + 1])
        {
            if (tokens[^1].Kind == TokenKind.Word && words.BestListed(line[tokens[^1].Start..end]) is not null)
            {
                return end;
            }
        }

        return 0;
    }

    private bool IsAbbreviationStop(ReadOnlySpan<char> line, int stop)
    {
        var (word, isDot) = (tokens[^1].Word, line[stop] == '.');
        if (isDot && (word.IsAbbreviation || IsLatinAbbreviation(word.Text)))
        {
            return true;
        }

        if (!word.IsInitial || line[stop] is not ('.' or '۔'))
        {
            return false;
        }

        // Many letter names are also words that end sentences, so one counts only beside another.
        var rest = line[(stop + 1)..];
        var next = rest[Scanner.Gap(rest)..];
        var length = next.IsEmpty ? 0 : Scanner.Next(next).Length;
        var follows = tokens is [.., { Kind: TokenKind.Word } before, _] && before.Word.Text[^1] == line[stop];
        var leads = length > 0 && words[next[..length]].IsInitial && (isDot || next.Length == rest.Length || next[length..].StartsWith(line[stop]));
        return follows || leads;
    }

    private static bool IsLatinAbbreviation(string word) => word is "Dr" or "Mr" or "Mrs" or "Ms" or "Prof" or "Rs" or "St" or [>= 'A' and <= 'Z'] or [.., '.', >= 'A' and <= 'Z'];

    private TokenSlot Slot(ReadOnlySpan<char> line, int start, int end, TokenKind kind) => new(start, end, kind, words[line[start..end]]);
}
