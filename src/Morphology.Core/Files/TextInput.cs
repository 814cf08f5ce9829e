using System.Text;

namespace Morphology;

/// <summary>
/// Opens text as people save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Reading anything else throws a
/// <see cref="BadDataException"/> that says what the file seems to be.
/// </summary>
public static class TextInput
{
    /// <summary>Opens a file.</summary>
    /// <exception cref="BadDataException">There is no such file.</exception>
    public static TextReader Open(string path) => Open(OpenBytes(path), path);

    /// <summary>Reads from a stream, which is closed with the reader. Messages call it <paramref name="name"/>.</summary>
    public static TextReader Open(Stream stream, string name) => new DecodingReader(stream, name);

    internal static FileStream OpenBytes(string path) =>
        Directory.Exists(NotEmpty(path)) ? throw new BadDataException(path, 0, "this is a folder, not a file")
        : File.Exists(path) ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0)
        : throw new BadDataException(path, 0, "no such file");

    /// <summary>An empty path is what an unset shell variable leaves.</summary>
    internal static string NotEmpty(string path) => path is "" ? throw new BadDataException("\"\"", 0, "the path is empty") : path;

    private sealed class DecodingReader(Stream stream, string name) : TextReader
    {
        private const int BufferSize = 1 << 16;
        private readonly byte[] bytes = new byte[BufferSize];
        private readonly char[] characters = new char[BufferSize + 4];
        private Encoding? encoding;
        private Decoder? decoder;
        private int start;
        private int end;
        private long line = 1;
        private bool isAfterReturn;
        private bool isFinished;

        public override int Peek() => Fill() ? characters[start] : -1;

        public override int Read() => Fill() ? characters[start++] : -1;

        public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

        public override int Read(Span<char> buffer)
        {
            var count = Fill() ? Math.Min(buffer.Length, end - start) : 0;
            characters.AsSpan(start, count).CopyTo(buffer);
            start += count;
            return count;
        }

        protected override void Dispose(bool disposing)
        {
            stream.Dispose();
            base.Dispose(disposing);
        }

        private bool Fill()
        {
            while (start == end && !isFinished)
            {
                var read = bytes.AsSpan(0, stream.ReadAtLeast(bytes, decoder is null ? 4 : 1, throwOnEndOfStream: false));
                isFinished = read.IsEmpty;
                if (decoder is null)
                {
                    encoding = EncodingSniffer.Detect(read, name);
                    decoder = encoding.GetDecoder();
                    read = read.StartsWith(encoding.Preamble) ? read[encoding.Preamble.Length..] : read;
                }

                try
                {
                    (start, end) = (0, decoder.GetChars(read, characters, flush: isFinished));
                }
                catch (DecoderFallbackException error)
                {
                    var before = Encoding.GetEncoding(encoding!.CodePage).GetString(read[..Math.Clamp(error.Index, 0, read.Length)]);
                    throw new BadDataException(name, line + LineEnds.Count(before), EncodingSniffer.Diagnose(read, encoding));
                }

                var text = characters.AsSpan(0, end);
                line += LineEnds.Count(text) - (isAfterReturn && text.StartsWith('\n') ? 1 : 0);
                isAfterReturn = text.EndsWith('\r');
            }

            return start < end;
        }
    }
}
