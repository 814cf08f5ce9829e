using System.IO.Compression;
using System.Text;

namespace Paradigms.Extraction;

/// <summary>What a corpus is made from.</summary>
public enum CorpusFormat
{
    /// <summary>Whatever the file's name and first bytes show.</summary>
    Detect,
    /// <summary>Plain text. A line end always ends a sentence.</summary>
    Text,
    /// <summary>A web page.</summary>
    Html,
    /// <summary>A MediaWiki XML dump, of which the articles are read.</summary>
    Wikipedia,
}

/// <summary>A file or a stream of raw material, gzipped or not.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Open">Opens its bytes. The stream is closed when it has been read.</param>
/// <param name="Format">What it holds.</param>
public sealed record CorpusSource(string Name, Func<Stream> Open, CorpusFormat Format = CorpusFormat.Detect)
{
    /// <summary>A file, which is opened when its turn comes.</summary>
    public static CorpusSource FromFile(string path, CorpusFormat format = CorpusFormat.Detect) => new(path, () => TextInput.OpenBytes(path), format);

    internal static bool IsGzip(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    /// <summary>Gives the plain text of each document to <paramref name="read"/>, with a way to ask how many bytes have been read so far.</summary>
    internal void ReadDocuments(Action<TextReader, Func<long>> read)
    {
        using var raw = new PeekedStream(Open());
        try
        {
            var bytes = raw.Head switch
            {
                var head when IsGzip(head) => new PeekedStream(new GZipStream(raw, CompressionMode.Decompress)),
                [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..] => throw new BadDataException(Name, 0, "this is a bzip2 file; pipe it in, as in: bzcat FILE | paradigms corpus --output FOLDER"),
                _ => raw,
            };
            using var text = TextInput.Open(bytes, Name);
            var documents = (Format == CorpusFormat.Detect ? Detect(bytes.Head) : Format) switch
            {
                CorpusFormat.Wikipedia => WikipediaDump.Articles(text, Name).Select(markup => new StringReader(WikiMarkup.ToText(markup))),
                CorpusFormat.Html => [new StringReader(WebPage.ToText(text, Name))],
                _ => (IEnumerable<TextReader>)[text],
            };
            foreach (var document in documents)
            {
                read(document, () => raw.Position);
            }
        }
        catch (InvalidDataException)
        {
            throw new BadDataException(Name, 0, "the gzip data is damaged or cut short; fetch the file again");
        }
    }

    private CorpusFormat Detect(ReadOnlySpan<byte> head)
    {
        // Markup is ASCII, so this reads it in UTF-16 too.
        var start = Encoding.Latin1.GetString(head).Replace("\0", "", StringComparison.Ordinal).TrimStart("ï»¿ÿþ \t\r\n".ToCharArray());
        var extension = Path.GetExtension(Name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? Name[..^3] : Name);
        return start.StartsWith('<') && start.Contains("<mediawiki", StringComparison.Ordinal) ? CorpusFormat.Wikipedia
            : start is ['<', '!' or '?' or (>= 'a' and <= 'z') or (>= 'A' and <= 'Z'), ..] || extension.ToUpperInvariant() is ".HTML" or ".HTM" or ".XHTML" ? CorpusFormat.Html
            : CorpusFormat.Text;
    }
}
