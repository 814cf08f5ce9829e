namespace Morphology;

/// <summary>A lexeme of a compiled dictionary. Its entry is read only when asked for.</summary>
internal sealed class StoredLexeme(DictionaryReader dictionary, int number) : Lexeme(
    dictionary.Language,
    dictionary.Lemma(number).ToString(),
    dictionary.UposOf(number),
    dictionary.Source,
    (Causation)dictionary.LexemeRecords[number].Causation)
{
    public override LexiconEntry Entry => field ??= dictionary.EntryAt(number);
}

/// <summary>A lexeme made at run time from an entry.</summary>
internal sealed class EntryLexeme(Language language, LexiconEntry entry, Word word, Source source, Causation causation)
    : Lexeme(language, word.Lemma, word.Upos, source, causation)
{
    public override LexiconEntry Entry => entry;

    public override Word Word => word;

    public static EntryLexeme Define(Language language, LexiconEntry entry, Source source) => new(language, entry, language.Inflect(entry), source, Causation.None);
}

/// <summary>An unknown lemma in the class of the words that end like it.</summary>
internal sealed class GuessedLexeme(DictionaryReader dictionary, string lemma, ushort wordClass)
    : Lexeme(dictionary.Language, lemma, (Upos)dictionary.Classes[wordClass].Upos, Source.Guess)
{
    public ushort Class => wordClass;

    public override LexiconEntry Entry => dictionary.EntryOfClass(Lemma, wordClass);

    public override Word Word
    {
        get
        {
            try
            {
                return base.Word;
            }
            catch (ArgumentException)
            {
                // The guesser sees only the last letters; a word of stray signs can end well and still fit nothing.
                return ListedWord.Invariant(Lemma, Upos);
            }
        }
    }
}

/// <summary>A lexeme that a rule built. Without <paramref name="build"/> it has one form.</summary>
internal sealed class BuiltLexeme(Language? language, string lemma, Upos upos, Source source, Func<Word>? build = null) : Lexeme(language, lemma, upos, source)
{
    public override LexiconEntry? Entry => null;

    public override Word Word => build?.Invoke() ?? ListedWord.Invariant(Lemma, Upos);
}
