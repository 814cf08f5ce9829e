using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Morphology;

/// <summary>Inflects every entry and lays the result out as a dictionary file. The same entries always give the same bytes.</summary>
internal sealed class DictionaryCompiler(Language language)
{
    private readonly Orthography orthography = language.Orthography;
    private readonly RunPool<char> letters = new();
    private readonly RunPool<byte> details = new();
    private readonly Pool<Features> featureSets = new();
    private readonly Pool<ClassRecord> classes = new();
    private readonly Dictionary<(string LemmaTail, string Suffix, Features Features), int> endingNumbers = [];
    private readonly List<EndingRecord> endings = [];
    private readonly List<LexemeRecord> lexemes = [];
    private readonly Dictionary<string, List<ReadingRecord>> readings = new(StringComparer.Ordinal);
    private readonly Dictionary<string, TrieValue> phraseEnds = new(StringComparer.Ordinal);
    private readonly GuessTrainer guesses = new();

    /// <summary>Compiles entries that <see cref="EntryChecker"/> has passed.</summary>
    public byte[] Compile(IEnumerable<LexiconEntry> entries)
    {
        var members = entries.Distinct()
            .SelectMany(entry => language.Inflect(entry).Family().Select(member => (entry, member.Degree, Key: orthography.Fold(member.Word.Lemma))))
            .OrderBy(member => member.Key, StringComparer.Ordinal);
        foreach (var (entry, degree, _) in members)
        {
            // Inflecting again costs less than holding every table until the sort is done.
            AddLexeme(entry, degree, language.Inflect(entry).Causative(degree)!);
        }

        var (forms, readingRuns) = LayOutForms();
        var (suffixes, guessRuns) = guesses.Finish();
        string[] names = [language.Tag, language.Revision.ToString(CultureInfo.InvariantCulture), .. featureSets.Items.Select(set => set.ToString())];
        return DictionaryFile.Pack(
        [
            Encoding.UTF8.GetBytes(string.Join('\n', names)), letters.ToBytes(), details.ToBytes(),
            RecordBytes.Of(lexemes), RecordBytes.Of(classes.Items), RecordBytes.Of(endings),
            forms, readingRuns, suffixes, guessRuns, TrieBuilder.Build(phraseEnds),
        ]);
    }

    private void AddLexeme(LexiconEntry entry, Causation degree, Word word)
    {
        var wordClass = checked((ushort)classes.Add(
            new ClassRecord(Letters(entry.Paradigm), FeatureSet(entry.Features), (byte)(entry.Gender is { } gender ? (int)gender + 1 : 0), (byte)word.Upos)));
        var listed = entry.Forms.AllForms.ToHashSet(StringComparer.Ordinal);
        var regularForms = new List<InflectedForm>();
        foreach (var (features, cell) in word.ToTable().Rows)
        {
            foreach (var form in cell.Forms)
            {
                var stem = form.AsSpan().CommonPrefixLength(word.Lemma);
                var ending = Ending(word.Lemma[stem..], form[stem..], features);
                var key = orthography.Fold(form);
                var marks = (key == form ? ReadingMarks.Plain : 0) | (listed.Contains(form) ? ReadingMarks.Listed : 0);
                (CollectionsMarshal.GetValueRefOrAddDefault(readings, key, out _) ??= []).Add(new ReadingRecord(lexemes.Count, ending, marks));

                // In running text the conjunctive particle is a word of its own.
                if (form.LastIndexOf(' ') is >= 0 and var space && !features.Has(VerbForm.Conjunctive))
                {
                    var last = orthography.Fold(form[(space + 1)..]);
                    phraseEnds[last] = new TrieValue(Math.Max(phraseEnds.GetValueOrDefault(last).Shared, form.AsSpan().Count(' ') + 1), 0);
                }

                if (!marks.HasFlag(ReadingMarks.Listed))
                {
                    regularForms.Add(new InflectedForm(form, key, stem, ending, features));
                }
            }
        }

        if (language.ParadigmOf(entry).IsProductive && entry.Features.IsEmpty && entry.Status != EntryStatus.Extracted && !word.Lemma.Contains(' '))
        {
            guesses.Learn(word, wordClass, regularForms, orthography);
        }

        var detail = string.Join('\t', entry.Vowelled, entry.Twin, entry.Forms, entry.Lemma == word.Lemma ? "" : entry.Lemma).TrimEnd('\t');
        lexemes.Add(new LexemeRecord(
            Letters(word.Lemma), details.Add(Encoding.UTF8.GetBytes(detail + "\n")), wordClass, LexemeRecord.Encode(entry.Frequency), (byte)entry.Status, (byte)degree));
    }

    private (byte[] Trie, byte[] Readings) LayOutForms()
    {
        var runs = new RunPool<ReadingRecord>();
        var values = new Dictionary<string, TrieValue>(readings.Count, StringComparer.Ordinal);
        foreach (var (key, found) in readings)
        {
            var first = found[0].Lexeme;
            ReadingRecord[] run = [.. found.Select(reading => reading with { Lexeme = reading.Lexeme - first })];
            run[^1] = run[^1] with { Marks = run[^1].Marks | ReadingMarks.Last };
            values[key] = new TrieValue(runs.Add(run), first);
        }

        return (TrieBuilder.Build(values), runs.ToBytes());
    }

    private int Ending(string lemmaTail, string suffix, Features features)
    {
        if (endingNumbers.TryAdd((lemmaTail, suffix, features), endings.Count))
        {
            endings.Add(new EndingRecord(Letters(lemmaTail), Letters(suffix), FeatureSet(features)));
        }

        return endingNumbers[(lemmaTail, suffix, features)];
    }

    private LettersRecord Letters(string text) => new(letters.Add(text), checked((byte)text.Length));

    private ushort FeatureSet(Features features) => checked((ushort)featureSets.Add(features));
}

/// <summary>A form with its key, the length that it shares with its lemma, and the number of its <see cref="EndingRecord"/>.</summary>
internal readonly record struct InflectedForm(string Text, string Key, int StemLength, int Ending, Features Features);
