namespace Morphology;

/// <summary>Decides which language an entry belongs to and whether its paradigm can inflect it.</summary>
internal static class EntryChecker
{
    /// <summary>The commas and semicolons, Latin and Perso-Arabic, that people put between variants.</summary>
    private const string ListSeparators = ",;،؛";

    /// <exception cref="ArgumentException">The entry is unusable; the message says why.</exception>
    public static (LexiconEntry Entry, Language Language) Check(LexiconEntry entry, ImmutableArray<Language> languages)
    {
        ArgumentNullException.ThrowIfNull(entry);
        if (string.IsNullOrWhiteSpace(entry.Lemma))
        {
            throw new ArgumentException("the lemma is missing");
        }

        if (entry.Forms.AllForms.Append(entry.Lemma).Append(entry.Vowelled ?? "").Any(form => form.Length > Limits.WordLength))
        {
            throw new ArgumentException($"a lemma or form is longer than the limit of {Limits.WordLength} characters");
        }

        if (string.Concat(entry.Lemma, entry.Forms.ToString(), entry.Vowelled, entry.Twin).Any(char.IsControl))
        {
            throw new ArgumentException("a word holds a tab, a line end or another control character; remove it");
        }

        if (entry.Forms.AllForms.FirstOrDefault(form => form.AsSpan().ContainsAny(ListSeparators)) is { } list)
        {
            throw new ArgumentException($"forms: '{list}' holds a comma or a semicolon; {PrincipalParts.VariantsHint}");
        }

        var index = Language.IndexFor(languages.AsSpan(), entry.Lemma);
        if (index < 0)
        {
            throw new ArgumentException(WrongScript(entry.Lemma, languages));
        }

        var language = languages[index];
        if (string.IsNullOrWhiteSpace(entry.Paradigm))
        {
            throw new ArgumentException($"the paradigm of {entry.Lemma} is missing; {language.Name} has {string.Join(", ", language.Paradigms)}");
        }

        var tidy = language.Tidy(entry);
        if (language.Orthography.Fold(tidy.Lemma).Length == 0 || tidy.Lemma.Length > Limits.WordLength)
        {
            throw new ArgumentException($"the lemma should have from 1 to {Limits.WordLength} letters");
        }

        try
        {
            language.Inflect(tidy);
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException($"{tidy.Lemma} does not fit {tidy.Paradigm}: {error.Message}", error);
        }

        return (tidy, language);
    }

    private static string WrongScript(string lemma, ImmutableArray<Language> languages)
    {
        var scripts = string.Join(" or ", languages.Select(language => language.Orthography.Script));
        return lemma.Contains("??", StringComparison.Ordinal)
            ? $"the lemma '{lemma}' is question marks: a spreadsheet lost the letters when it saved the file. Save the original again as \"CSV UTF-8\""
            : lemma.All(character => character < '\u0250' || char.IsPunctuation(character) || char.IsSymbol(character))
                ? $"the lemma '{lemma}' is not in {scripts} script; if it was typed in a legacy font such as Kruti Dev, or saved in the wrong encoding, convert it to Unicode"
                : $"the lemma '{lemma}' is not in {scripts} script; is this the right language?";
    }
}
