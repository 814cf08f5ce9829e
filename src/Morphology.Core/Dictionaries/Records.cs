using System.Runtime.InteropServices;

namespace Morphology;

// These structs are the file format: a change to one needs a new format version and a reader for the old one.

/// <summary>A stretch of <see cref="Section.Letters"/>.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct LettersRecord(int Start, byte Length);

/// <summary>A lemma. <paramref name="Frequency"/> is in twentieths of a Zipf step plus one, or 0 where the entry gave none.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct LexemeRecord(LettersRecord Lemma, int Details, ushort Class, byte Frequency, byte Status, byte Causation)
{
    private const float StepsPerZipf = 20;

    public float Zipf => Frequency == 0 ? Lexeme.UsualFrequency : (Frequency - 1) / StepsPerZipf;

    public static byte Encode(double? zipf) => zipf is { } value ? (byte)(Math.Round(Math.Clamp(value, 0, 9) * StepsPerZipf) + 1) : (byte)0;
}

/// <summary>What many entries share. <paramref name="Gender"/> is 0 for none, else the gender plus one.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct ClassRecord(LettersRecord Paradigm, ushort Features, byte Gender, byte Upos);

/// <summary>A form as an edit of its lemma: take <paramref name="LemmaTail"/> off the end, and put <paramref name="Suffix"/> on.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct EndingRecord(LettersRecord LemmaTail, LettersRecord Suffix, ushort Features);

[Flags]
internal enum ReadingMarks : byte
{
    None = 0,
    /// <summary>The key has no more readings.</summary>
    Last = 1,
    /// <summary>The form is spelt exactly like its key.</summary>
    Plain = 2,
    /// <summary>The entry lists the form, so the lemma's vowels say nothing about it.</summary>
    Listed = 4,
}

/// <summary>One reading of a key. <paramref name="Lexeme"/> counts from the key's offset in the trie.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct ReadingRecord(int Lexeme, int Ending, ReadingMarks Marks);

/// <summary>One reading of an unknown word. <paramref name="Cost"/> is minus the logarithm of its probability, in fiftieths.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct GuessRecord(int Ending, ushort Class, byte Cost, ReadingMarks Marks)
{
    private const float StepsPerDecade = 50;

    public float Score => -Cost / StepsPerDecade;

    public static byte Encode(double probability) => (byte)Math.Clamp(Math.Round(-Math.Log10(probability) * StepsPerDecade), 0, byte.MaxValue);
}
