using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Morphology;

/// <summary>Reads the records of a dictionary file where they lie. See <see cref="DictionaryFile"/> for the layout.</summary>
internal sealed class DictionaryReader
{
    private readonly Range[] sections;
    private readonly Features[] featureSets;
    private readonly Lexeme?[] lexemes;

    public DictionaryReader(byte[] bytes, string name, ImmutableArray<Language> languages, Source source)
    {
        (Bytes, Source, sections) = (bytes, source, DictionaryFile.Unpack(bytes, name));
        var names = Encoding.UTF8.GetString(this[Section.Names]).Split('\n');
        Language = languages.FirstOrDefault(language => language.Tag == names[0])
            ?? throw new BadDataException(name, 0, $"the dictionary is for the language '{names[0]}', not for {string.Join(" or ", languages)}");
        Revision = int.Parse(names[1], CultureInfo.InvariantCulture);
        featureSets = new Features[names.Length - 2];
        for (var index = 0; index < featureSets.Length; index++)
        {
            if (!Features.TryParse(names[index + 2], out featureSets[index], out var problem))
            {
                throw new BadDataException(name, 0, $"the dictionary needs a newer release: {problem}");
            }
        }

        lexemes = new Lexeme?[LexemeRecords.Length];
    }

    public byte[] Bytes { get; }

    public Language Language { get; }

    public Source Source { get; }

    public int Revision { get; }

    public int LexemeCount => lexemes.Length;

    public ReadOnlySpan<LexemeRecord> LexemeRecords => MemoryMarshal.Cast<byte, LexemeRecord>(this[Section.Lexemes]);

    public ReadOnlySpan<ClassRecord> Classes => MemoryMarshal.Cast<byte, ClassRecord>(this[Section.Classes]);

    public ReadOnlySpan<EndingRecord> Endings => MemoryMarshal.Cast<byte, EndingRecord>(this[Section.Endings]);

    public ReadOnlySpan<byte> this[Section section] => Bytes.AsSpan(sections[(int)section]);

    public Features FeatureSet(ushort number) => featureSets[number];

    public ReadOnlySpan<char> Letters(LettersRecord stretch) => MemoryMarshal.Cast<byte, char>(this[Section.Letters]).Slice(stretch.Start, stretch.Length);

    public ReadOnlySpan<char> Lemma(int lexeme) => Letters(LexemeRecords[lexeme].Lemma);

    /// <summary>The lexeme's line in UTF-8: vowelled lemma, twin, principal parts and the entry's whole lemma, separated by tabs.</summary>
    public ReadOnlySpan<byte> Details(int lexeme)
    {
        var rest = this[Section.Details][LexemeRecords[lexeme].Details..];
        return rest[..rest.IndexOf((byte)'\n')];
    }

    // Two threads may each make the lexeme; the first to store it wins.
    public Lexeme LexemeAt(int number) =>
        lexemes[number] ?? Interlocked.CompareExchange(ref lexemes[number], new StoredLexeme(this, number), null) ?? lexemes[number]!;

    public IEnumerable<LexiconEntry> Entries() =>
        Enumerable.Range(0, LexemeCount).Where(number => LexemeRecords[number].Causation == (byte)Causation.None).Select(EntryAt);

    public LexiconEntry EntryAt(int lexeme)
    {
        var record = LexemeRecords[lexeme];
        var details = Encoding.UTF8.GetString(Details(lexeme)).Split('\t');
        return EntryOfClass(Detail(3) ?? Lemma(lexeme).ToString(), record.Class) with
        {
            Vowelled = Detail(0),
            Twin = Detail(1),
            Forms = Detail(2) is { } parts ? PrincipalParts.Parse(parts) : default,
            Frequency = record.Frequency == 0 ? null : Math.Round(record.Zipf, 2),
            Status = (EntryStatus)record.Status,
        };

        string? Detail(int index) => index < details.Length && details[index].Length > 0 ? details[index] : null;
    }

    public LexiconEntry EntryOfClass(string lemma, ushort wordClass)
    {
        var record = Classes[wordClass];
        return new LexiconEntry(lemma, Letters(record.Paradigm).ToString())
        {
            Gender = record.Gender == 0 ? null : (Gender)(record.Gender - 1),
            Features = featureSets[record.Features],
        };
    }

    /// <summary>The lexemes whose lemma has this key.</summary>
    public IEnumerable<Lexeme> WithLemmaKey(string key)
    {
        var (low, high) = (0, LexemeCount);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = string.CompareOrdinal(KeyAt(middle), key) < 0 ? (middle + 1, high) : (low, middle);
        }

        return Enumerable.Range(low, LexemeCount - low).TakeWhile(number => KeyAt(number) == key).Select(LexemeAt);
    }

    private string KeyAt(int lexeme) => Language.Orthography.Fold(Lemma(lexeme).ToString());
}
