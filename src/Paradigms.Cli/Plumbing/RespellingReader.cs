using System.Text;
using Paradigms.Transliteration;

namespace Paradigms.Cli;

/// <summary>Gives its input line for line in another spelling, as it is read.</summary>
/// <param name="input">The text, which is closed with this reader.</param>
/// <param name="respell">Rewrites a line, or a piece of a long one, without its end.</param>
/// <param name="isStrict">Whether the input is in the strict scheme, which is decoded first.</param>
/// <param name="keepsLineEnds">Whether line ends stay as they are, or each line gets a line feed.</param>
internal sealed class RespellingReader(Input input, Func<string, string> respell, bool isStrict = false, bool keepsLineEnds = false) : TextReader
{
    private readonly BlockReader blocks = new(input.Reader);
    private ReadOnlyMemory<char> ready;
    private string undecoded = "";
    private bool isLineOpen;
    private long line;

    /// <summary>Sees each block before it is rewritten.</summary>
    public Action<TextBlock>? Check { get; init; }

    public static RespellingReader Transliterating(Input input, Scheme from, Scheme to, Func<Transliterator, Func<string, string>> use, Action<TextBlock>? check = null)
    {
        var decoded = from != Scheme.Strict ? from : Route.IsPunjabi(to) ? Scheme.Shahmukhi : Scheme.Urdu;
        var isExact = Route.IsExact(from, to);
        var respell = !isExact ? use(Transliterator.Between(decoded, to)) : to == Scheme.Strict ? StrictScheme.Encode : text => text;
        return new(input, respell, isStrict: from == Scheme.Strict, keepsLineEnds: isExact) { Check = check };
    }

    public override int Peek() => Fill() ? ready.Span[0] : -1;

    public override int Read()
    {
        Span<char> one = stackalloc char[1];
        return Read(one) == 0 ? -1 : one[0];
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        var count = Fill() ? Math.Min(buffer.Length, ready.Length) : 0;
        ready.Span[..count].CopyTo(buffer);
        ready = ready[count..];
        return count;
    }

    public void CopyTo(Terminal terminal)
    {
        using var output = terminal.OpenWriter();
        for (; Fill(); ready = default)
        {
            output.Write(ready.Span);
            output.Flush();
        }
    }

    protected override void Dispose(bool disposing)
    {
        input.Dispose();
        base.Dispose(disposing);
    }

    private bool Fill()
    {
        while (ready.IsEmpty && blocks.TryRead(out var block))
        {
            Check?.Invoke(block);
            var text = new StringBuilder();
            line = block.FirstLine - 1;
            for (var rest = block.Text.Span; !rest.IsEmpty;)
            {
                var whole = rest;
                var content = LineEnds.Take(ref rest);
                line++;
                text.Append(Respell(content, block.IsCut)).Append(keepsLineEnds ? whole[content.Length..^rest.Length] : block.IsCut ? "" : "\n");
            }

            (ready, isLineOpen) = (text.ToString().AsMemory(), block.IsCut);
        }

        if (ready.IsEmpty && isLineOpen)
        {
            (ready, isLineOpen) = ((Respell([], isCut: false) + (keepsLineEnds ? "" : "\n")).AsMemory(), false);
        }

        return !ready.IsEmpty;
    }

    private string Respell(ReadOnlySpan<char> piece, bool isCut)
    {
        try
        {
            return respell(isStrict ? StrictScheme.DecodePiece(string.Concat(undecoded, piece), isLast: !isCut || piece.EndsWith(' '), out undecoded) : piece.ToString());
        }
        catch (FormatException error)
        {
            throw new BadDataException(input.Name, line, error.Message);
        }
    }
}
