namespace Morphology;

/// <summary>
/// A productive way to build words from words, which no dictionary could list. Implementations are stateless.
/// A rule is not asked about a word that is listed as it is spelt and has no space, hyphen or vowel mark.
/// </summary>
public abstract class WordRule
{
    /// <summary>The feature values that only this rule gives.</summary>
    public virtual Features Adds => Features.None;

    /// <summary>Returns the word's readings: <paramref name="found"/> itself where the rule has nothing to say.</summary>
    /// <param name="word">The normalised word.</param>
    /// <param name="found">The readings from the lexicon and from earlier rules.</param>
    /// <param name="words">Looks up the word's parts.</param>
    public abstract ImmutableArray<Analysis> Analyze(string word, ImmutableArray<Analysis> found, WordSource words);

    /// <summary>The forms that the rule builds from <paramref name="form"/> to express its part of <paramref name="features"/>.</summary>
    public virtual Cell Generate(string form, Features features) => form;
}

/// <summary>What a <see cref="WordRule"/> may ask of the analyser.</summary>
public readonly record struct WordSource
{
    private readonly Vocabulary vocabulary;
    private readonly bool mayGuess;

    internal WordSource(Vocabulary vocabulary, bool mayGuess) => (this.vocabulary, this.mayGuess) = (vocabulary, mayGuess);

    /// <summary>The script of the word.</summary>
    public Orthography Orthography => vocabulary.Language.Orthography;

    /// <summary>The readings that the lexicons list for a normalised word.</summary>
    public ImmutableArray<Analysis> Listed(ReadOnlySpan<char> word) => vocabulary.Listed(word);

    /// <summary>What the guesser makes of a normalised word, for a rule that can confirm a guess.</summary>
    public ImmutableArray<Analysis> Guessed(string word) => Guesser.Guess(vocabulary.Own, word);

    /// <summary>The listed readings, else the guesses if they are turned on.</summary>
    public ImmutableArray<Analysis> ListedOrGuessed(string word) =>
        Listed(word) is { IsEmpty: false } listed ? listed : mayGuess ? Guessed(word) : [];

    /// <summary>The readings that a word would have as a form of an entry that no lexicon lists.</summary>
    public ImmutableArray<Analysis> AsFormOf(string word, LexiconEntry entry)
    {
        var (orthography, key) = (Orthography, Orthography.Fold(word));
        var lexeme = EntryLexeme.Define(vocabulary.Language, entry, Source.Rule);
        return
        [
            .. lexeme.Table.Rows.Where(row => row.Cell.Forms.Any(form => orthography.Fold(form) == key))
                .Select(row => new Analysis(lexeme, row.Features, CellPrior.Of(lexeme.Upos, row.Features))).OrderByDescending(analysis => analysis.Score),
        ];
    }
}
