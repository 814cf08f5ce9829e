namespace Paradigms.Transliteration;

/// <summary>Adds the vowel marks that Perso-Arabic text leaves out. Immutable and thread-safe.</summary>
/// <example><code>Vocalizer.Urdu.Vocalize("کتابیں").Text // کِتابیں</code></example>
public sealed class Vocalizer
{
    private readonly Direction direction;
    private readonly TextConverter converter;
    private readonly TwinFinder twins;
    private readonly Memo<(string Word, string Twin), string> memo = new();

    private Vocalizer(ScriptPair pair, Analyzer? analyzer)
    {
        direction = new(pair, readsPersoArabic: true, analyzer);
        converter = new(direction, new WordConverter(direction, followsUsage: false));
        twins = new(direction, followsUsage: false);
    }

    /// <summary>The shared vocaliser for Urdu.</summary>
    public static Vocalizer Urdu => field ??= new(ScriptPair.Hindustani, null);

    /// <summary>The shared vocaliser for Punjabi in Shahmukhi.</summary>
    public static Vocalizer Shahmukhi => field ??= new(ScriptPair.Punjabi, null);

    /// <summary>A vocaliser that reads with this analyser, and so follows the <c>vowelled</c> and <c>twin</c> columns of a user's lexicon.</summary>
    public Vocalizer With(Analyzer analyzer) => new(direction.Pair, analyzer ?? throw new ArgumentNullException(nameof(analyzer)));

    /// <summary>Adds zabar, zer, pesh and shadda. Marks that are already there stay, and help to choose the reading.</summary>
    public TransliteratedText Vocalize(string text) => new(converter.Convert(text ?? throw new ArgumentNullException(nameof(text)))
        .Select(segment => direction.IsWord(segment.Source) ? segment.Map(twin => memo.Get((segment.Source, twin), () => Mark(segment.Source, twin))) : new Segment(segment.Source, segment.Source)));

    /// <summary>The word with the vowels that its twin spells out, or that its entry lists.</summary>
    private string Mark(string word, string twin)
    {
        var letters = new Letters(word);
        var marks = VowelMarks.Of(letters, Aligner.Align(letters, Pronunciation.Of(letters.Bare, twin, direction.Pair.Abugida))?.Graphones ?? []);
        if (LexemeOf(word, twin) is { Vowelled: { } vowelled } lexeme)
        {
            VowelMarks.FollowLemma(marks, letters, new(vowelled), hasFixedStem: lexeme.Upos is Upos.Noun or Upos.ProperNoun or Upos.Adjective);
        }

        return letters.WithMarks(marks);
    }

    /// <summary>Which of the word's homographs the twin spells.</summary>
    private Lexeme? LexemeOf(string word, string twin) => direction.Source.Analyze(word)
        .Where(reading => reading.Source is Source.Lexicon or Source.User && twins.Spellings(word, reading).Contains(twin))
        .Select(reading => reading.Lexeme).FirstOrDefault();
}
