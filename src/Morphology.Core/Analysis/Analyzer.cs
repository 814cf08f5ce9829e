using System.Reflection;
using System.Text;

namespace Morphology;

/// <summary>
/// Analyses and inflects the words of one language or several, told apart by script. Immutable and thread-safe; each language's
/// dictionary loads when its first word is met.
/// </summary>
public sealed partial class Analyzer
{
    private readonly ImmutableArray<Vocabulary> vocabularies;
    private WordCache? cache;

    private Analyzer(ImmutableArray<Vocabulary> vocabularies, bool guesses, bool usesContext)
    {
        var languages = new Language[vocabularies.Length];
        for (var index = 0; index < languages.Length; index++)
        {
            languages[index] = vocabularies[index].Language;
        }

        (this.vocabularies, Languages, Guesses, UsesContext) = (vocabularies, [.. languages], guesses, usesContext);
    }

    /// <summary>The languages, each in its script.</summary>
    public ImmutableArray<Language> Languages { get; }

    /// <summary>Whether unknown words get guesses.</summary>
    public bool Guesses { get; }

    /// <summary>Whether a word's neighbours decide which of its readings comes first.</summary>
    public bool UsesContext { get; }

    internal WordCache Words => cache ?? Interlocked.CompareExchange(ref cache, new WordCache(this), null) ?? cache;

    /// <summary>For a language's package: an analyser over the resource <c>TAG.dict</c> of its assembly.</summary>
    public static Analyzer FromEmbedded(Language language, Assembly assembly) =>
        new([new Vocabulary(language, new(() => CompiledDictionary.LoadEmbedded(language, assembly)), [])], guesses: true, usesContext: true);

    /// <summary>An analyser that knows only this dictionary.</summary>
    public static Analyzer From(CompiledDictionary dictionary)
    {
        ArgumentNullException.ThrowIfNull(dictionary);
        return new([new Vocabulary(dictionary.Language, new(dictionary), [])], guesses: true, usesContext: true);
    }

    /// <summary>An analyser for mixed text. A word goes to the first language whose script it is in.</summary>
    public static Analyzer Combine(params ReadOnlySpan<Analyzer> analyzers)
    {
        ImmutableArray<Vocabulary> all = [];
        foreach (var analyzer in analyzers)
        {
            all = all.AddRange(analyzer.vocabularies);
        }

        return new(all, guesses: true, usesContext: true);
    }

    /// <summary>An analyser that gives an unknown word no analysis.</summary>
    public Analyzer WithoutGuesses() => new(vocabularies, guesses: false, UsesContext);

    /// <summary>An analyser that ranks each word's readings as if it stood alone.</summary>
    public Analyzer WithoutContext() => new(vocabularies, Guesses, usesContext: false);

    /// <summary>An analyser that also knows these words. They come first, and replace a lexeme of the same lemma and word class.</summary>
    /// <exception cref="ArgumentException">The dictionary is of another language.</exception>
    public Analyzer With(CompiledDictionary dictionary)
    {
        ArgumentNullException.ThrowIfNull(dictionary);
        var index = Languages.IndexOf(dictionary.Language);
        return index < 0
            ? throw new ArgumentException($"The dictionary is for {dictionary.Language}, not for {string.Join(" or ", Languages)}.", nameof(dictionary))
            : new(vocabularies.SetItem(index, vocabularies[index].With(dictionary)), Guesses, UsesContext);
    }

    /// <inheritdoc cref="With(CompiledDictionary)" path="/summary"/>
    /// <exception cref="ArgumentException">An entry does not fit its paradigm or any of the scripts.</exception>
    public Analyzer With(params IEnumerable<LexiconEntry> entries) => entries
        .Select(entry => EntryChecker.Check(entry, Languages))
        .GroupBy(row => row.Language, row => row.Entry)
        .Aggregate(this, (analyzer, group) => analyzer.With(CompiledDictionary.Compile(group.Key, group)));

    /// <summary>An analyser that also knows the words of a lexicon file or of a saved dictionary.</summary>
    /// <exception cref="BadDataException">The file cannot be used; every bad row is reported.</exception>
    public Analyzer WithFile(string path) => DictionaryFile.IsAt(path) ? With(CompiledDictionary.Load(path, Languages)) : With(Lexicon.Load(path, Languages));

    /// <summary>The language whose script the word is in, if any.</summary>
    public Language? LanguageOf(ReadOnlySpan<char> word) => VocabularyFor(word)?.Language;

    /// <summary>Every reading of one word, best first. The word may hold spaces, as a future or a name may.</summary>
    public ImmutableArray<Analysis> Analyze(string word)
    {
        ArgumentNullException.ThrowIfNull(word);
        word = Scanner.Tidy(word);
        return word.Length <= Limits.WordLength && VocabularyFor(word) is { } vocabulary ? vocabulary.Analyze(word, Guesses) : Signs.Analyze(word);
    }

    /// <summary>
    /// Writes the listed readings of a word, best first and as many as fit, and returns how many it wrote. It applies no rule,
    /// makes no guess, and allocates nothing.
    /// </summary>
    public int Lookup(ReadOnlySpan<char> word, Span<Reading> readings) => word.Length > Limits.WordLength ? 0 : VocabularyFor(word)?.Lookup(word, readings) ?? 0;

    /// <inheritdoc cref="Lookup(ReadOnlySpan{char}, Span{Reading})"/>
    public int Lookup(ReadOnlySpan<byte> utf8, Span<Reading> readings)
    {
        Span<char> word = stackalloc char[Math.Min(utf8.Length, Limits.WordLength)];
        return Encoding.UTF8.TryGetChars(utf8, word, out var length) ? Lookup(word[..length], readings) : 0;
    }

    /// <summary>The lexemes that have this lemma, commonest first; for an unknown lemma, the likeliest guess, and a verb if it can be one.</summary>
    public ImmutableArray<Lexeme> Lexemes(string lemma)
    {
        ArgumentNullException.ThrowIfNull(lemma);
        lemma = Scanner.Tidy(lemma);
        return lemma.Length > Limits.WordLength ? [] : VocabularyFor(lemma)?.Lexemes(lemma, Guesses) ?? [];
    }

    /// <summary>Every lexeme of the lexicons, causatives included.</summary>
    public IEnumerable<Lexeme> AllLexemes() => vocabularies.SelectMany(vocabulary => vocabulary.AllLexemes());

    /// <summary>
    /// The forms of a lemma that have these features: <c>Synthesize(lemma, Number.Plural, Case.Oblique)</c>. Compound tenses are
    /// given where no simple form has them.
    /// </summary>
    public Cell Synthesize(string lemma, params ReadOnlySpan<Features> features)
    {
        var wanted = Features.Of(features);
        return Lexemes(lemma).Aggregate(Cell.Empty, (forms, lexeme) => forms | lexeme.Synthesize(wanted, (table, plain) => table[plain]));
    }

    /// <summary>The same readings as <see cref="Analyze"/> where the lexicon has the last word, and otherwise none.</summary>
    internal int LookupSettled(ReadOnlySpan<char> word, Span<Reading> readings) =>
        Lookup(word, readings) is > 0 and var count && count < readings.Length && VocabularyFor(word)!.IsSettled(word, readings[0].Match) ? count : 0;

    internal Vocabulary? VocabularyFor(ReadOnlySpan<char> word) => Language.IndexFor(Languages.AsSpan(), word) is >= 0 and var index ? vocabularies[index] : null;
}
