using System.IO.Hashing;
using System.Text;

namespace Paradigms.Extraction;

/// <summary>A lexicon as the answer key for an extractor that may see only its closed classes.</summary>
internal sealed class Reference
{
    private const int SharedStart = 2;

    private readonly Language language;
    private readonly ILookup<string, Word> checkedWords;
    private readonly HashSet<string> checkedForms;
    private readonly HashSet<string> uncheckedForms;

    public Reference(Language language, IEnumerable<LexiconEntry> lexicon)
    {
        this.language = language;
        var entries = lexicon.ToList();
        var open = entries.Where(entry => language.ParadigmOf(entry).Upos.IsOpen())
            .SelectMany(entry => language.Inflect(entry).Family(), (entry, member) => (entry.Status, member.Word))
            .ToLookup(pair => pair.Status != EntryStatus.Extracted, pair => pair.Word);
        checkedWords = open[true].ToLookup(word => language.Orthography.Fold(word.Lemma), StringComparer.Ordinal);
        (checkedForms, uncheckedForms) = (Keys(open[true]), Keys(open[false]));
        ClosedClasses = ClosedClassesOf(language, entries);
    }

    public Analyzer ClosedClasses { get; }

    public static Analyzer ClosedClassesOf(Language language, IEnumerable<LexiconEntry> lexicon) =>
        Analyzer.From(CompiledDictionary.Compile(language, lexicon.Where(entry => !language.ParadigmOf(entry).Upos.IsOpen())));

    /// <summary>Half of the words tune the weights and half measure them. The first letters decide, so a word's forms stay together.</summary>
    public static bool IsHeldOut(CorpusWord word) => XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(word.Key[..Math.Min(word.Key.Length, SharedStart)])) % 2 == 1;

    /// <summary>Whether the word is a form of a checked entry.</summary>
    public bool Knows(CorpusWord word) => checkedForms.Contains(word.Key);

    public bool HasLemma(CorpusWord word) => checkedWords.Contains(word.Key);

    /// <summary>An extracted entry is no answer key, so a word that only such entries have is left out.</summary>
    public bool CanJudge(CorpusWord word) => Knows(word) || !uncheckedForms.Contains(word.Key);

    /// <summary>Whether a checked entry has the candidate's lemma, class and gender, and its forms.</summary>
    public bool Confirms(Candidate candidate) => checkedWords[candidate.Lemma.Key].Any(word =>
        word.Upos == candidate.Rule.Paradigm.Upos && candidate.FitsWithin(word.ToTable(), language.Orthography));

    private HashSet<string> Keys(IEnumerable<Word> words) =>
        [.. words.SelectMany(word => word.ToTable().Rows).Where(row => !row.Features.Has(Case.Vocative)).SelectMany(row => row.Cell.Forms).Select(language.Orthography.Fold)];
}
