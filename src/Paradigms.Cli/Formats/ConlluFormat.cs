using System.Globalization;

namespace Paradigms.Cli;

/// <summary>CoNLL-U for input that is not CoNLL-U already.</summary>
internal sealed class ConlluFormat : AnalysisFormat, ISpacedFormat
{
    /// <summary>Stands for a sentence's number, which a thread cannot know. UTF-8 never holds this byte.</summary>
    private const byte NumberToCome = 0xFF;

    public override void Write(Sentence sentence, Utf8Output output) => Write([sentence], output);

    public void Write(TextBlock block, List<Sentence> sentences, Utf8Output output) => Write(sentences, output);

    /// <summary>The stream that the output must pass through on its way to <paramref name="output"/>.</summary>
    public static Stream Numbering(Stream output) => new NumberingStream(output);

    private static void Write(List<Sentence> sentences, Utf8Output output)
    {
        foreach (var sentence in ConlluAnnotation.WithoutIds(sentences))
        {
            output.Write("# sent_id = "u8);
            output.Write([NumberToCome, (byte)'\n']);
            output.Write(sentence.ToString());
        }
    }

    /// <summary>Puts the numbers in, once the threads' output is in order.</summary>
    private sealed class NumberingStream(Stream output) : Stream
    {
        private readonly Utf8Output numbered = new();
        private long count;

        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            for (int place; (place = buffer.IndexOf(NumberToCome)) >= 0; buffer = buffer[(place + 1)..])
            {
                numbered.Write(buffer[..place]);
                numbered.Write((++count).ToString(CultureInfo.InvariantCulture));
            }

            numbered.Write(buffer);
            numbered.MoveTo(output);
        }

        public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

        public override void Flush() => output.Flush();

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
