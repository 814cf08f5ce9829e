using System.Text;

namespace Morphology;

/// <summary>Finds a word's readings in dictionaries and keeps them ranked in the caller's buffer, without allocating.</summary>
internal ref struct FormLookup(ReadOnlySpan<char> normal, ReadOnlySpan<char> key, Span<Reading> readings)
{
    private const float UnmarkedPenalty = 1;
    private const float UserBonus = 20;

    private readonly ReadOnlySpan<char> normal = normal;
    private readonly ReadOnlySpan<char> key = key;
    private readonly Span<Reading> readings = readings;
    private readonly bool isPlain = normal.SequenceEqual(key);
    private int count;

    /// <summary>How many readings there are. Other spellings count only where nothing matches better.</summary>
    public readonly int Count
    {
        get
        {
            var kept = count;
            while (kept > 0 && readings[kept - 1].Match == SpellingMatch.Variant && readings[0].Match != SpellingMatch.Variant)
            {
                kept--;
            }

            return kept;
        }
    }

    /// <summary>Adds the readings of one dictionary, but for lexemes that one of <paramref name="overriding"/> redefines.</summary>
    public void Search(DictionaryReader dictionary, ReadOnlySpan<DictionaryReader> overriding)
    {
        if (!dictionary.Forms.TryFind(key, out var found))
        {
            return;
        }

        for (var index = found.Shared; ; index++)
        {
            var record = dictionary.Readings[index];
            var number = found.Offset + record.Lexeme;
            ref readonly var lexeme = ref dictionary.LexemeRecords[number];
            var upos = dictionary.UposOf(number);
            var match = isPlain && (record.Marks & ReadingMarks.Plain) != 0 ? SpellingMatch.Exact : Compare(dictionary, number, record);
            if (match is { } spelling && (overriding.IsEmpty || !IsRedefined(dictionary.Lemma(number), upos, overriding)))
            {
                var cell = dictionary.Endings[record.Ending].Features;
                var score = lexeme.Zipf + dictionary.Prior(upos, cell)
                    - (spelling == SpellingMatch.Unmarked ? UnmarkedPenalty : 0)
                    - CellPrior.Of((Causation)lexeme.Causation)
                    + (dictionary.Source == Source.User ? UserBonus : 0);
                Insert(new Reading(dictionary, number, upos, dictionary.FeatureSet(cell), spelling, score), dictionary);
            }

            if ((record.Marks & ReadingMarks.Last) != 0)
            {
                return;
            }
        }
    }

    /// <summary>Whether a dictionary has this lemma in this word class.</summary>
    public static bool IsRedefined(ReadOnlySpan<char> lemma, Upos upos, ReadOnlySpan<DictionaryReader> dictionaries)
    {
        Span<char> lemmaKey = stackalloc char[lemma.Length];
        foreach (var dictionary in dictionaries)
        {
            if (!dictionary.Forms.TryFind(lemmaKey[..dictionary.Language.Orthography.Fold(lemma, lemmaKey)], out var found))
            {
                continue;
            }

            foreach (var record in dictionary.Readings.AsSpan(found.Shared))
            {
                var number = found.Offset + record.Lexeme;
                if (dictionary.Lemma(number).SequenceEqual(lemma) && dictionary.UposOf(number) == upos)
                {
                    return true;
                }

                if ((record.Marks & ReadingMarks.Last) != 0)
                {
                    break;
                }
            }
        }

        return false;
    }

    /// <summary>How well the typed word matches the listed form; null if its vowel marks rule the form out.</summary>
    private readonly SpellingMatch? Compare(DictionaryReader dictionary, int number, ReadingRecord record)
    {
        var ending = dictionary.Endings[record.Ending];
        var stem = dictionary.Lemma(number)[..^ending.LemmaTail.Length];
        if (normal.Length == stem.Length + ending.Suffix.Length && normal.StartsWith(stem) && normal.EndsWith(dictionary.Letters(ending.Suffix)))
        {
            return SpellingMatch.Exact;
        }

        Span<char> listed = stackalloc char[stem.Length + ending.Suffix.Length];
        stem.CopyTo(listed);
        dictionary.Letters(ending.Suffix).CopyTo(listed[stem.Length..]);
        return !HasVowelMarks(dictionary.Language.Orthography) || (record.Marks & ReadingMarks.Listed) != 0 || MarksAgree(dictionary, number)
            ? dictionary.Language.Orthography.Match(normal, listed)
            : null;
    }

    private readonly bool HasVowelMarks(Orthography orthography)
    {
        // A key has no marks, so only a word that is longer than its key can have any.
        foreach (var character in normal.Length > key.Length ? normal : [])
        {
            if (orthography.IsVowelMark(character))
            {
                return true;
            }
        }

        return false;
    }

    private readonly bool MarksAgree(DictionaryReader dictionary, int number)
    {
        var details = dictionary.Details(number);
        var spelt = details.IndexOf((byte)'\t') is >= 0 and var tab ? details[..tab] : details;
        Span<char> buffer = stackalloc char[spelt.Length];
        ReadOnlySpan<char> vowelled = buffer[..Encoding.UTF8.GetChars(spelt, buffer)];

        // A causative's spelling is the family's last, or the one after the base verb's.
        var causation = (Causation)dictionary.LexemeRecords[number].Causation;
        vowelled = causation == Causation.None ? vowelled : vowelled[((causation == Causation.Direct ? vowelled.IndexOf(' ') : vowelled.LastIndexOf(' ')) + 1)..];
        return dictionary.Language.Orthography.MarksAgree(normal, vowelled.IsEmpty ? dictionary.Lemma(number) : vowelled);
    }

    private void Insert(in Reading reading, DictionaryReader dictionary)
    {
        // Two spellings in one cell may share a key; the closer one stays.
        for (var index = 0; index < count; index++)
        {
            ref readonly var other = ref readings[index];
            if (other.Lexeme == reading.Lexeme && other.Features == reading.Features && other.IsFrom(dictionary))
            {
                if (!reading.Outranks(other))
                {
                    return;
                }

                readings[(index + 1)..count--].CopyTo(readings[index..]);
                break;
            }
        }

        var place = count;
        for (; place > 0 && reading.Outranks(readings[place - 1]); place--)
        {
            if (place < readings.Length)
            {
                readings[place] = readings[place - 1];
            }
        }

        if (place < readings.Length)
        {
            readings[place] = reading;
            count = Math.Min(count + 1, readings.Length);
        }
    }
}
