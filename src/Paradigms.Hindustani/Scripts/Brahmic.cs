namespace Paradigms.Hindustani;

/// <summary>What Devanagari and Gurmukhi share. Unicode lays their blocks out alike, so a sign has the same place in both.</summary>
/// <param name="block">The first code point of the script's block.</param>
internal abstract class Brahmic(char block) : Orthography
{
    private const int BlockSize = 0x80;

    protected char Anusvara { get; } = (char)(block + 0x02);

    protected char Nukta { get; } = (char)(block + 0x3C);

    protected char Virama { get; } = (char)(block + 0x4D);

    /// <summary>v, S and T.</summary>
    protected abstract IEnumerable<string> EchoOnsets { get; }

    /// <summary>Letters and signs that writers take for each other, in pairs.</summary>
    protected abstract string Confusable { get; }

    /// <summary>The word with a nasal added, dropped from its end or moved from there, or with one letter for its like.</summary>
    public virtual IEnumerable<string> Mend(string word)
    {
        var oral = IsNasalSign(word[^1]) ? word[..^1] : word;
        if (oral != word)
        {
            yield return oral;
        }

        for (var index = 0; index < oral.Length; index++)
        {
            if (IsVowelSign(word[index]) || (index > 0 && IsVowelLetter(word[index])))
            {
                yield return oral.Insert(index + 1, Anusvara.ToString());
            }

            if (Confusable.IndexOf(word[index]) is >= 0 and var place)
            {
                yield return word[..index] + Confusable[place ^ 1] + word[(index + 1)..];
            }
        }
    }

    /// <summary>The word with v, S or T for its first consonants, or before its first vowel.</summary>
    public IEnumerable<string> Echoes(string word)
    {
        var onset = 0;
        while (onset < word.Length && (word[onset] == Nukta || word[onset] == Virama || (IsConsonant(word[onset]) && (onset == 0 || word[onset - 1] == Virama))))
        {
            onset++;
        }

        // A vowel's sign lies a fixed distance after its letter; the first vowel has no sign.
        const int LetterToSign = 0x38;
        var rhyme = onset > 0 ? word[onset..] : (word[0] - block) switch
        {
            0x05 => word[1..],
            > 0x05 and <= 0x14 => (char)(word[0] + LetterToSign) + word[1..],
            _ => "",
        };
        return rhyme.Length == 0 ? [] : EchoOnsets.Select(consonant => consonant + rhyme);
    }

    public bool IsConsonant(char character) => character - block is (>= 0x15 and <= 0x39) or (>= 0x58 and <= 0x5F);

    // The dandas and the digits lie between the letters, and the abbreviation sign is punctuation.
    public override bool Owns(char character) => character - block is (>= 0 and < 0x64) or (>= 0x71 and < BlockSize) || character == 'ੰ';

    protected override int Normalize(ReadOnlySpan<char> text, Span<char> normal)
    {
        var length = 0;
        foreach (var character in text)
        {
            if (Undot(character) is { } plain)
            {
                (normal[length], normal[length + 1]) = (plain, Nukta);
                length += 2;
            }
            else if (!Unseen.IsLayoutControl(character) && !(character is Unseen.Joiner or Unseen.NonJoiner && length > 0 && Owns(normal[length - 1])))
            {
                normal[length] = character;
                length = IsSign(character) ? Settle(normal, length + 1) : length + 1;
            }
        }

        return length;
    }

    /// <summary>The consonant under a precomposed letter with nukta, which NFC also takes apart.</summary>
    protected abstract char? Undot(char character);

    /// <summary>The one character that a letter or sign and the sign after it were meant to be.</summary>
    protected abstract char? Compose(char first, char second);

    protected abstract bool IsNasalSign(char character);

    protected bool IsVowelSign(char character) => character - block is >= 0x3E and <= 0x4C;

    protected bool IsVowelLetter(char character) => character - block is >= 0x05 and <= 0x14;

    private bool IsSign(char character) => IsVowelSign(character) || IsNasalSign(character) || character == Nukta || character == Virama;

    /// <summary>Mends the last few signs until they are in order, composed and single, and returns the new length.</summary>
    private int Settle(Span<char> normal, int length)
    {
        const int MostSigns = 4;
        for (var index = length - 1; index > 0 && index > length - MostSigns; index--)
        {
            var (first, second) = (normal[index - 1], normal[index]);
            if ((first == second && IsSign(first) ? first : Compose(first, second)) is { } single)
            {
                normal[index - 1] = single;
                normal[(index + 1)..length].CopyTo(normal[index..]);
                index = --length;
            }
            else if (IsSign(first) && IsSign(second) && Place(first) > Place(second))
            {
                (normal[index - 1], normal[index]) = (second, first);
                index = length;
            }
            else if (!IsSign(first))
            {
                break;
            }
        }

        return length;
    }

    private int Place(char sign) => sign == Nukta ? 0 : IsNasalSign(sign) ? 2 : 1;
}
