using System.Runtime.InteropServices;
using System.Text;

namespace Morphology;

/// <summary>Tells from a file's first bytes how it is encoded, or what it is instead of Unicode text.</summary>
internal static class EncodingSniffer
{
    private const int SampleSize = 4096;

    public static Encoding Detect(ReadOnlySpan<byte> head, string name) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] => Utf16(bigEndian: false),
        [0xFE, 0xFF, ..] => Utf16(bigEndian: true),
        _ when FileKinds.DescribeBinary(head, name) is { } kind => throw new BadDataException(name, 0, kind),
        _ when IsUtf16(head, highByte: 1) => Utf16(bigEndian: false),
        _ when IsUtf16(head, highByte: 0) => Utf16(bigEndian: true),
        _ => new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true),
    };

    /// <summary>What a file that is no text in any encoding is, and what to do with it; null for one that may be text.</summary>
    public static string? DescribeBinary(ReadOnlySpan<byte> head, string name) =>
        FileKinds.DescribeBinary(head, name) ?? (Detect(head, name) is UTF8Encoding && IsBinary(head) ? FileKinds.UnknownBinary : null);

    /// <summary>Says what bytes that failed to decode seem to be, and how to convert them.</summary>
    public static string Diagnose(ReadOnlySpan<byte> bytes, Encoding tried)
    {
        if (tried is not UTF8Encoding)
        {
            return $"the file starts as {tried.WebName} but is damaged or cut short here; save it again as UTF-8";
        }

        if (IsBinary(bytes))
        {
            return FileKinds.UnknownBinary;
        }

        var lenient = Encoding.UTF8.GetString(bytes).AsSpan();
        var invalid = lenient.Count('\uFFFD');
        var ascii = CountInRange(bytes, 0, 0x7F);
        if (lenient.Length - ascii - invalid >= invalid || bytes.IsEmpty)
        {
            return "the file is mostly UTF-8, but has damaged bytes here; drop them with: iconv -c -f UTF-8 -t UTF-8";
        }

        // Windows-1256 spends a byte above 127 on every letter; alif (C7) is the commonest. In ISCII that is the sign of ā (DA).
        var (high, alifs) = (bytes.Length - ascii, bytes.Count((byte)0xC7));
        var isArabicCodePage = CountInRange(bytes, 0xC1, 0xED) * 2 > high && alifs >= bytes.Count((byte)0xDA) && (alifs * 25 > high || high < 25);
        return isArabicCodePage
            ? "the file is not Unicode; it seems to be Windows-1256. Convert it with: iconv -f WINDOWS-1256 -t UTF-8"
            : "the file is not Unicode; it seems to be in a legacy code page or font (ISCII, Windows-1252, Kruti Dev). Convert it to Unicode and save it as UTF-8";
    }

    private static UnicodeEncoding Utf16(bool bigEndian) => new(bigEndian, byteOrderMark: true, throwOnInvalidBytes: true);

    // Alphabets lie low in Unicode, so in UTF-16 every other byte is a control code; tabs and line ends alone prove nothing.
    private static bool IsUtf16(ReadOnlySpan<byte> head, int highByte)
    {
        head = head[..Math.Min(head.Length, SampleSize)];
        var low = 0;
        for (var index = highByte; index < head.Length; index += 2)
        {
            low += head[index] <= 0x0D ? 1 : 0;
        }

        // A binary file can be as full of low bytes, but text has no null character.
        return CountControls(head) > 0 && low * 10 >= head.Length / 2 * 7 && !MemoryMarshal.Cast<byte, char>(head).Contains('\0');
    }

    // One random byte in nine is a control code. Text in any code page has next to none.
    private static bool IsBinary(ReadOnlySpan<byte> bytes) => bytes.Contains((byte)0) && CountControls(bytes) * 20 > bytes.Length;

    private static int CountControls(ReadOnlySpan<byte> bytes) => CountInRange(bytes, 0, 0x1F) - bytes.Count((byte)'\t') - bytes.Count((byte)'\n') - bytes.Count((byte)'\r');

    private static int CountInRange(ReadOnlySpan<byte> bytes, byte first, byte last)
    {
        var count = 0;
        foreach (var value in bytes)
        {
            count += value >= first && value <= last ? 1 : 0;
        }

        return count;
    }
}
