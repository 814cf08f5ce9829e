using System.Buffers;
using System.Text;

namespace Paradigms.Cli;

/// <summary>Gathers output as UTF-8. With a <paramref name="drain"/> it empties itself there when full; without one it grows.</summary>
internal sealed class Utf8Output(Stream? drain = null) : IBufferWriter<byte>
{
    private byte[] buffer = new byte[1 << 16];
    private int length;

    public ReadOnlySpan<byte> Written => buffer.AsSpan(0, length);

    public void Write(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(GetSpan(bytes.Length));
        length += bytes.Length;
    }

    public void Write(ReadOnlySpan<char> text) => Advance(Encoding.UTF8.GetBytes(text, GetSpan(text.Length * 3)));

    public void Write(char ascii)
    {
        GetSpan(1)[0] = (byte)ascii;
        length++;
    }

    public void WriteLine(ReadOnlySpan<char> text = default)
    {
        Write(text);
        Write('\n');
    }

    public void Clear() => length = 0;

    public void MoveTo(Stream stream)
    {
        var written = Written;
        Clear();
        stream.Write(written);
    }

    public void Advance(int count) => length += count;

    public Span<byte> GetSpan(int sizeHint = 0)
    {
        if (buffer.Length - length <= sizeHint)
        {
            MakeRoom(sizeHint);
        }

        return buffer.AsSpan(length);
    }

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        GetSpan(sizeHint);
        return buffer.AsMemory(length);
    }

    private void MakeRoom(int size)
    {
        if (drain is not null)
        {
            MoveTo(drain);
        }

        if (buffer.Length - length <= size)
        {
            Array.Resize(ref buffer, Math.Max(buffer.Length * 2, length + size + 1));
        }
    }
}
