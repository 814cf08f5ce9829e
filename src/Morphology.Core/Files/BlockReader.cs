using System.Buffers;

namespace Morphology;

/// <summary>Whole lines of text, or a piece of a line that is longer than <see cref="Limits.LineLength"/>.</summary>
/// <param name="Text">The characters, with their line ends.</param>
/// <param name="Offset">Where they start in the input.</param>
/// <param name="FirstLine">The number of the first line.</param>
/// <param name="IsCut">Whether the last line goes on in the next block.</param>
internal readonly record struct TextBlock(ReadOnlyMemory<char> Text, long Offset, long FirstLine, bool IsCut);

/// <summary>Lines end in a line feed, a carriage return or both.</summary>
internal static class LineEnds
{
    public static int Count(ReadOnlySpan<char> text) => text.Count('\n') + (text.Contains('\r') ? text.Count('\r') - text.Count("\r\n") : 0);

    /// <summary>Removes the first line from <paramref name="text"/> and returns it without its end.</summary>
    public static ReadOnlySpan<char> Take(scoped ref ReadOnlySpan<char> text)
    {
        var end = text.IndexOfAny('\n', '\r');
        var line = end < 0 ? text : text[..end];
        text = end < 0 ? [] : text[(text[end..] is ['\r', '\n', ..] ? end + 2 : end + 1)..];
        return line;
    }
}

/// <summary>
/// Reads text in blocks of bounded size. Where a long line is cut depends only on that line, so any split of a file at line ends
/// gives the same pieces.
/// </summary>
/// <param name="reader">The text.</param>
/// <param name="byParagraph">Whether blocks should end at empty lines.</param>
internal sealed class BlockReader(TextReader reader, bool byParagraph = false)
{
    // Here and not in the scanner, since building it costs start-up time and only an overlong line needs it.
    private static readonly SearchValues<char> SentenceEnds = SearchValues.Create(Scanner.SentenceEnds);

    private readonly char[] buffer = new char[Limits.LineLength];
    private int start;
    private int end;
    private long offset;
    private long line = 1;
    private bool isFinished;

    /// <summary>Gives the next block, which is valid until the next call.</summary>
    public bool TryRead(out TextBlock block)
    {
        buffer.AsSpan(start..end).CopyTo(buffer);
        (start, end) = (0, end - start);
        while (start == 0 && !isFinished && end < buffer.Length)
        {
            var read = reader.Read(buffer.AsSpan(end));
            isFinished = read == 0;
            end += read;
            start = byParagraph ? AfterLastParagraph(buffer.AsSpan(0, end)) : AfterLastLine(buffer.AsSpan(0, end));
        }

        var text = buffer.AsSpan(0, end);
        start = isFinished ? end : start > 0 ? start : AfterLastLine(text);
        var isCut = start == 0 && end > 0;
        start = isCut ? AfterLastWord(text) : start;
        block = new TextBlock(buffer.AsMemory(0, start), offset, line, isCut);
        offset += start;
        line += LineEnds.Count(text[..start]);
        return start > 0;
    }

    /// <summary>Every line with its number. One that is too long is refused.</summary>
    public static IEnumerable<(string Text, long Number)> WholeLines(TextReader reader, string name)
    {
        var blocks = new BlockReader(reader);
        while (blocks.TryRead(out var block))
        {
            RefuseCut(block, name);
            var lines = new List<(string, long)>();
            for (var text = block.Text.Span; !text.IsEmpty;)
            {
                lines.Add((LineEnds.Take(ref text).ToString(), block.FirstLine + lines.Count));
            }

            foreach (var whole in lines)
            {
                yield return whole;
            }
        }
    }

    public static void RefuseCut(TextBlock block, string name)
    {
        if (block.IsCut)
        {
            throw new BadDataException(name, block.FirstLine, $"the line is longer than the limit of {Limits.LineLength} characters");
        }
    }

    // A final carriage return may be half of a line end.
    private static int AfterLastLine(ReadOnlySpan<char> text) => (text.EndsWith('\r') ? text[..^1] : text).LastIndexOfAny('\n', '\r') + 1;

    private static int AfterLastParagraph(ReadOnlySpan<char> text)
    {
        for (var after = AfterLastLine(text); after > 0;)
        {
            var before = text[..(after - (text[..after] is [.., '\r', '\n'] ? 2 : 1))].LastIndexOfAny('\n', '\r') + 1;
            if (text[before..after].IsWhiteSpace())
            {
                return after;
            }

            after = before;
        }

        return 0;
    }

    private static int AfterLastWord(ReadOnlySpan<char> text)
    {
        var sentenceEnd = text[..^1].LastIndexOfAny(SentenceEnds);
        return sentenceEnd > text.Length / 2 && text[sentenceEnd + 1] == ' ' ? sentenceEnd + 2
            : text.LastIndexOfAny(' ', '\t') is > 0 and var space ? space + 1
            : text.Length - (char.IsHighSurrogate(text[^1]) || text[^1] == '\r' ? 1 : 0);
    }
}
