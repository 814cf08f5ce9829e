using System.Buffers.Binary;
using System.IO.Hashing;

namespace Morphology;

/// <summary>The parts of a dictionary file, in their order.</summary>
internal enum Section
{
    /// <summary>UTF-8 lines: the language's tag, its revision, then each feature set that the file uses.</summary>
    Names,
    /// <summary>UTF-16: lemmas, endings and paradigm names.</summary>
    Letters,
    /// <summary>UTF-8: for each lexeme a line with the rest of its entry.</summary>
    Details,
    /// <summary><see cref="LexemeRecord"/>s, sorted by the lemma's key.</summary>
    Lexemes,
    /// <summary><see cref="ClassRecord"/>s.</summary>
    Classes,
    /// <summary><see cref="EndingRecord"/>s.</summary>
    Endings,
    /// <summary>A trie from a form's key to its first <see cref="ReadingRecord"/> and its first lexeme.</summary>
    Forms,
    /// <summary><see cref="ReadingRecord"/>s.</summary>
    Readings,
    /// <summary>A trie from a reversed suffix to its first <see cref="GuessRecord"/>.</summary>
    Suffixes,
    /// <summary><see cref="GuessRecord"/>s.</summary>
    Guesses,
    /// <summary>A trie from the key of a word that ends forms of several words to the most words in one of them.</summary>
    PhraseEnds,
}

/// <summary>
/// The frame of a dictionary file. Numbers are little-endian.
/// <code>
/// 0   "PRDM"
/// 4   format version (int)
/// 8   XXH3 checksum of all that follows it (ulong)
/// 16  the file's length (int)
/// 20  for each section: its length (int), its bytes, and padding to a multiple of four
/// </code>
/// </summary>
internal static class DictionaryFile
{
    public const int FormatVersion = 1;
    private const int VersionAt = 4;
    private const int ChecksumAt = 8;
    private const int LengthAt = 16;
    private const int HeaderSize = 20;
    private const int SectionCount = (int)Section.PhraseEnds + 1;

    public static ReadOnlySpan<byte> Magic => "PRDM"u8;

    /// <summary>Whether a file starts as a dictionary does. A pipe has no length, and is left unread since it can be read only once.</summary>
    public static bool IsAt(string path)
    {
        using var file = File.Exists(path) && new FileInfo(path).Length > 0 ? TextInput.OpenBytes(path) : null;
        return file is { CanSeek: true } && Magic.SequenceEqual(new BinaryReader(file).ReadBytes(Magic.Length));
    }

    public static byte[] Pack(IReadOnlyList<byte[]> sections)
    {
        var file = new byte[HeaderSize + sections.Sum(section => sizeof(int) + Padded(section.Length))];
        var position = HeaderSize;
        foreach (var section in sections)
        {
            BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(position), section.Length);
            section.CopyTo(file, position + sizeof(int));
            position += sizeof(int) + Padded(section.Length);
        }

        Magic.CopyTo(file);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(VersionAt), FormatVersion);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(LengthAt), file.Length);
        BinaryPrimitives.WriteUInt64LittleEndian(file.AsSpan(ChecksumAt), XxHash3.HashToUInt64(file.AsSpan(LengthAt)));
        return file;
    }

    /// <summary>Checks the frame and says where each section lies.</summary>
    /// <param name="file">The bytes.</param>
    /// <param name="name">What messages call the file.</param>
    /// <param name="isEmbedded">Whether it is part of an assembly. That is as sound as the code beside it, so its checksum, which would slow every start, is skipped.</param>
    public static Range[] Unpack(ReadOnlySpan<byte> file, string name, bool isEmbedded)
    {
        if (Fault(file, isEmbedded) is { } fault)
        {
            throw new BadDataException(name, 0, fault);
        }

        var sections = new Range[SectionCount];
        for (int index = 0, position = HeaderSize; index < sections.Length; index++)
        {
            var start = position + sizeof(int);
            var length = start <= file.Length ? BinaryPrimitives.ReadInt32LittleEndian(file[position..]) : -1;
            sections[index] = length >= 0 && length <= file.Length - start
                ? start..(start + length)
                : throw new BadDataException(name, 0, "the dictionary lacks a section; compile it again from its lexicon");
            position = start + Padded(length);
        }

        return sections;
    }

    private static string? Fault(ReadOnlySpan<byte> file, bool isEmbedded)
    {
        const string Remedy = "copy it again, or compile it again from its lexicon";
        if (!file.StartsWith(Magic))
        {
            return "this is not a compiled dictionary";
        }

        if (file.Length >= HeaderSize && BinaryPrimitives.ReadInt32LittleEndian(file[VersionAt..]) is not FormatVersion and var version)
        {
            return $"the dictionary has format version {version}, and this release reads version {FormatVersion}; use a newer release, or {Remedy}";
        }

        if (file.Length < HeaderSize || file.Length < BinaryPrimitives.ReadInt32LittleEndian(file[LengthAt..]))
        {
            return $"the dictionary is truncated after {file.Length} bytes; {Remedy}";
        }

        return isEmbedded || BinaryPrimitives.ReadUInt64LittleEndian(file[ChecksumAt..]) == XxHash3.HashToUInt64(file[LengthAt..])
            ? null
            : $"the dictionary has been altered, since its checksum is wrong; {Remedy}";
    }

    private static int Padded(int length) => (length + 3) & ~3;
}
