namespace Morphology;

/// <summary>Recognises, by how they start, the files that people give in the place of text or of a lexicon.</summary>
internal static class FileKinds
{
    public const string UnknownBinary = "this is a binary file, not text; open it in the program that made it, and save it as plain text or CSV, in UTF-8";

    /// <summary>What a binary file is and how to get its text; null if it has no known signature.</summary>
    public static string? DescribeBinary(ReadOnlySpan<byte> head, string name) => head switch
    {
        [0x50, 0x4B, 3, 4, ..] => Path.GetExtension(name).ToUpperInvariant() switch
        {
            ".XLSX" or ".ODS" => "this is a spreadsheet; save it as \"CSV UTF-8\"",
            ".DOCX" or ".ODT" => "this is a word processor's document; save it as plain text, in UTF-8",
            _ => "this is a zip archive or an Office file (DOCX, XLSX); unpack it, or save it as plain text or CSV, in UTF-8",
        },
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "this is an InPage or an old Office file (DOC, XLS); save it as plain text or CSV, in UTF-8",
        [0x25, 0x50, 0x44, 0x46, 0x2D, ..] => "this is a PDF file; extract its text with pdftotext",
        [0x1F, 0x8B, ..] => Packed("a gzip", "gunzip"),
        [0x42, 0x5A, 0x68, _, 0x31, 0x41, ..] => Packed("a bzip2", "bunzip2"),
        [0xFD, 0x37, 0x7A, 0x58, ..] => Packed("an xz", "unxz"),
        [0x28, 0xB5, 0x2F, 0xFD, ..] => Packed("a Zstandard", "unzstd"),
        [0x89, 0x50, 0x4E, 0x47, ..] => Image("PNG"),
        [0xFF, 0xD8, 0xFF, ..] => Image("JPEG"),
        [0x47, 0x49, 0x46, 0x38, 0x37 or 0x39, 0x61, ..] => Image("GIF"),
        [0x49, 0x49, 0x2A, 0, ..] or [0x4D, 0x4D, 0, 0x2A, ..] => Image("TIFF"),
        [_, _, _, _, _, 0, 0, 0, ..] when head.StartsWith(DictionaryFile.Magic) =>
            "this is a compiled dictionary, which --lexicon and lexicon stats open; here, give text or the CSV lexicon that it was compiled from",
        _ => null,
    };

    /// <summary>Whether text starts as an XML or JSON export does.</summary>
    public static bool IsExport(ReadOnlySpan<char> start) => start.TrimStart() switch
    {
        ['{', .. var rest] => rest.TrimStart() is [] or ['"', ..],
        var text => text.StartsWith("<?xml", StringComparison.Ordinal) || text.StartsWith("<lexicon", StringComparison.Ordinal),
    };

    private static string Packed(string kind, string tool) => $"this is {kind} file; unpack it with {tool}";

    private static string Image(string kind) => $"this is a {kind} image, not text; if it shows text, read that with an OCR program such as tesseract";
}
