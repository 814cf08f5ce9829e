namespace Paradigms.Extraction;

/// <summary>Shows the first bytes of a stream that cannot seek, such as a pipe, and counts the bytes that are read.</summary>
internal sealed class PeekedStream(Stream inner) : Stream
{
    private const int HeadSize = 4096;

    private byte[]? head;
    private long position;

    public ReadOnlySpan<byte> Head => head ??= ReadHead();

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => position; set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        var count = (int)Math.Clamp(Head.Length - position, 0, buffer.Length);
        if (count > 0)
        {
            Head.Slice((int)position, count).CopyTo(buffer);
        }
        else
        {
            count = inner.Read(buffer);
        }

        position += count;
        return count;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }

    private byte[] ReadHead()
    {
        var bytes = new byte[HeadSize];
        return bytes[..inner.ReadAtLeast(bytes, HeadSize, throwOnEndOfStream: false)];
    }
}
