using System.Globalization;
using System.Text;

namespace Morphology;

/// <summary>The records of a dictionary file, copied into flat arrays and never parsed. See <see cref="DictionaryFile"/> for the layout.</summary>
internal sealed class DictionaryReader
{
    private const int WordClasses = (int)Upos.Other + 1;

    private readonly Features[] featureSets;
    private readonly Lexeme?[] lexemes;
    private readonly float[]?[] priors;
    private readonly char[] letters;
    private readonly ReadOnlyMemory<byte> details;

    public DictionaryReader(byte[] bytes, string name, ImmutableArray<Language> languages, Source source)
    {
        var sections = DictionaryFile.Unpack(bytes, name, isEmbedded: source == Source.Lexicon);
        var names = Encoding.UTF8.GetString(Part(Section.Names)).Split('\n');
        (Bytes, Source, Revision) = (bytes, source, int.Parse(names[1], CultureInfo.InvariantCulture));
        Language = languages.FirstOrDefault(language => language.Tag == names[0])
            ?? throw new BadDataException(name, 0, $"the dictionary is for the language '{names[0]}', not for {string.Join(" or ", languages)}");
        featureSets = new Features[names.Length - 2];
        for (var index = 0; index < featureSets.Length; index++)
        {
            if (!Features.TryParse(names[index + 2], out featureSets[index], out var problem))
            {
                throw new BadDataException(name, 0, $"the dictionary needs a newer release: {problem}");
            }
        }

        priors = new float[WordClasses][];
        letters = RecordBytes.Read<char>(Part(Section.Letters));
        details = bytes.AsMemory(sections[(int)Section.Details]);
        LexemeRecords = RecordBytes.Read<LexemeRecord>(Part(Section.Lexemes));
        Classes = RecordBytes.Read<ClassRecord>(Part(Section.Classes));
        Endings = RecordBytes.Read<EndingRecord>(Part(Section.Endings));
        Readings = RecordBytes.Read<ReadingRecord>(Part(Section.Readings));
        Guesses = RecordBytes.Read<GuessRecord>(Part(Section.Guesses));
        Forms = new Trie(Part(Section.Forms));
        Suffixes = new Trie(Part(Section.Suffixes));
        PhraseEnds = new Trie(Part(Section.PhraseEnds));
        lexemes = new Lexeme?[LexemeRecords.Length];

        ReadOnlySpan<byte> Part(Section section) => bytes.AsSpan(sections[(int)section]);
    }

    public byte[] Bytes { get; }

    public Language Language { get; }

    public Source Source { get; }

    public int Revision { get; }

    public int LexemeCount => lexemes.Length;

    public LexemeRecord[] LexemeRecords { get; }

    public ClassRecord[] Classes { get; }

    public EndingRecord[] Endings { get; }

    public ReadingRecord[] Readings { get; }

    public GuessRecord[] Guesses { get; }

    public Trie Forms { get; }

    public Trie Suffixes { get; }

    public Trie PhraseEnds { get; }

    public Features FeatureSet(ushort number) => featureSets[number];

    /// <summary>The <see cref="CellPrior"/>, worked out once for each word class. Threads that race store the same values.</summary>
    public float Prior(Upos upos, ushort featureSet) => (priors[(int)upos] ??= PriorsOf(upos))[featureSet];

    public ReadOnlySpan<char> Letters(LettersRecord stretch) => new(letters, stretch.Start, stretch.Length);

    public ReadOnlySpan<char> Lemma(int lexeme) => Letters(LexemeRecords[lexeme].Lemma);

    public Upos UposOf(int lexeme) => (Upos)Classes[LexemeRecords[lexeme].Class].Upos;

    /// <summary>The lexeme's line in UTF-8: vowelled lemma, twin, principal parts and the entry's whole lemma, separated by tabs.</summary>
    public ReadOnlySpan<byte> Details(int lexeme)
    {
        var rest = details.Span[LexemeRecords[lexeme].Details..];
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
        var fields = Encoding.UTF8.GetString(Details(lexeme)).Split('\t');
        return EntryOfClass(Detail(3) ?? Lemma(lexeme).ToString(), record.Class) with
        {
            Vowelled = Detail(0),
            Twin = Detail(1),
            Forms = Detail(2) is { } parts ? PrincipalParts.Parse(parts) : default,
            Frequency = record.Frequency == 0 ? null : Math.Round(record.Zipf, 2),
            Status = (EntryStatus)record.Status,
        };

        string? Detail(int index) => index < fields.Length && fields[index].Length > 0 ? fields[index] : null;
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

    private float[] PriorsOf(Upos upos) => Array.ConvertAll(featureSets, features => CellPrior.Of(upos, features));

    private string KeyAt(int lexeme) => Language.Orthography.Fold(Lemma(lexeme).ToString());
}
