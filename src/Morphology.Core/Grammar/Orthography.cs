namespace Morphology;

/// <summary>How closely a typed word follows the lexicon's spelling, best first.</summary>
public enum SpellingMatch
{
    /// <summary>The same, once the encoding is repaired.</summary>
    Exact,
    /// <summary>The same but for marks or spaces that the writer left out, or a letter that stands for two.</summary>
    Unmarked,
    /// <summary>Another spelling. It is offered only when no word matches better, so that folding does not merge different words.</summary>
    Variant,
}

/// <summary>The spelling habits of one script. Implementations are stateless and depend on neither ICU nor the culture.</summary>
public abstract class Orthography
{
    /// <summary>The most characters that <see cref="Normalize(ReadOnlySpan{char}, Span{char})"/> writes for one.</summary>
    protected internal const int MostExpansion = 4;

    /// <summary>The script's name, for messages.</summary>
    public abstract string Script { get; }

    /// <summary>Whether the character is one of the script's letters or letter-like signs; digits and punctuation are not.</summary>
    public abstract bool Owns(char character);

    /// <summary>Repairs the encoding and leaves the spelling alone. Doing so twice changes nothing more.</summary>
    public string Normalize(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var buffer = text.Length <= Limits.WordLength ? stackalloc char[text.Length * MostExpansion] : new char[text.Length * MostExpansion];
        var normal = buffer[..Normalize(text, buffer)];
        return normal.SequenceEqual(text) ? text : normal.ToString();
    }

    /// <summary>The dictionary key: what the accepted spellings of a word have in common.</summary>
    public string Fold(string word)
    {
        var normal = Normalize(word);
        var key = normal.Length <= Limits.WordLength ? stackalloc char[normal.Length] : new char[normal.Length];
        return key[..Fold(normal, key)].ToString();
    }

    /// <summary>The word without the vowel marks that lexicons do not write in a lemma.</summary>
    public string WithoutVowelMarks(string word)
    {
        ArgumentNullException.ThrowIfNull(word);
        foreach (var character in word)
        {
            if (IsVowelMark(character))
            {
                return string.Concat(word.Where(other => !IsVowelMark(other)));
            }
        }

        return word;
    }

    /// <summary>Writes the repaired text and returns its length.</summary>
    protected internal abstract int Normalize(ReadOnlySpan<char> text, Span<char> normal);

    /// <summary>
    /// Where a typed character may be either of two letters, puts it back into the normalised word, for <see cref="StandsFor"/> to
    /// accept both. Returns whether there was one.
    /// </summary>
    protected internal virtual bool KeepDoubts(ReadOnlySpan<char> typed, Span<char> normal) => false;

    /// <summary>Writes the key of a normalised word, which is never longer than the word, and returns its length.</summary>
    protected internal abstract int Fold(ReadOnlySpan<char> normal, Span<char> key);

    /// <summary>Whether writers often leave this character of the standard spelling out.</summary>
    protected abstract bool IsOftenOmitted(char character);

    /// <summary>Whether writers often put the plainer <paramref name="typed"/> for <paramref name="listed"/>.</summary>
    protected abstract bool StandsFor(char typed, char listed);

    /// <summary>Whether this is a vowel mark that the standard spelling does without.</summary>
    protected internal virtual bool IsVowelMark(char character) => false;

    /// <summary>Whether the vowel marks of a typed form are possible for a lemma with these marks.</summary>
    protected internal virtual bool MarksAgree(ReadOnlySpan<char> typed, ReadOnlySpan<char> vowelledLemma) => true;

    /// <summary>How likely a missing space is after this character.</summary>
    protected internal virtual WordBreak BreakAfter(char character) => WordBreak.Visible;

    /// <summary>Compares two normalised spellings that have the same key.</summary>
    internal SpellingMatch Match(ReadOnlySpan<char> typed, ReadOnlySpan<char> listed)
    {
        var match = SpellingMatch.Exact;
        while (!typed.IsEmpty || !listed.IsEmpty)
        {
            var (mine, theirs) = (typed.IsEmpty ? '\0' : typed[0], listed.IsEmpty ? '\0' : listed[0]);
            if (mine == theirs || StandsFor(mine, theirs))
            {
                match = mine == theirs ? match : SpellingMatch.Unmarked;
                typed = typed[1..];
                listed = listed[1..];
            }
            else if (IsVowelMark(mine))
            {
                typed = typed[1..];
            }
            else if (theirs == ' ' || IsVowelMark(theirs) || IsOftenOmitted(theirs))
            {
                match = IsVowelMark(theirs) ? match : SpellingMatch.Unmarked;
                listed = listed[1..];
            }
            else
            {
                return SpellingMatch.Variant;
            }
        }

        return match;
    }
}

/// <summary>What a missing space after a letter looks like, which decides how readily the tokeniser restores one.</summary>
public enum WordBreak
{
    /// <summary>The words visibly run together, so writers seldom leave the space out.</summary>
    Visible,
    /// <summary>The letter does not join the next, so the text looks right without the space.</summary>
    Invisible,
    /// <summary>The letter belongs at the end of a word.</summary>
    Expected,
}
