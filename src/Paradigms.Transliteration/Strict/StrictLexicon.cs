using System.Text;

namespace Paradigms.Transliteration;

/// <summary>Reads lexicon rows that are written in the strict scheme. A row is taken for one if its lemma is in ASCII letters.</summary>
internal static class StrictLexicon
{
    public static ImmutableArray<LexiconRow> LoadRows(string path, ImmutableArray<Language> languages) => RowsOf(LexiconSheet.Load(path), languages);

    public static ImmutableArray<LexiconRow> RowsOf(LexiconSheet sheet, ImmutableArray<Language> languages) =>
        Lexicon.RowsOf(sheet, languages, entry => Decode(entry, languages));

    private static LexiconEntry Decode(LexiconEntry entry, ImmutableArray<Language> languages)
    {
        // A Latin lemma under a paradigm of another script is more likely to be in a legacy font.
        var takers = languages.Where(language => language.TryFindParadigm(entry.Paradigm, out _, out _)).ToList();
        if (!IsStrict(entry.Lemma) || (takers.Count > 0 ? takers : [.. languages]).Find(language => language.Orthography.Owns('ا')) is not { } persoArabic)
        {
            return entry;
        }

        var marked = Decode(entry.Lemma);
        var lemma = persoArabic.Orthography.WithoutVowelMarks(marked);
        return entry with
        {
            Lemma = lemma,
            Vowelled = entry.Vowelled is { } vowelled ? Decode(vowelled) : marked == lemma ? null : marked,
            Forms = PrincipalParts.Parse(string.Join('|', entry.Forms.Names.Distinct().Select(name =>
                $"{name}={string.Join('/', entry.Forms[name].Forms.Select(form => persoArabic.Orthography.WithoutVowelMarks(Decode(form))))}"))),
        };
    }

    private static bool IsStrict(string word) => Ascii.IsValid(word) && word.Any(char.IsAsciiLetter);

    private static string Decode(string word)
    {
        try
        {
            return IsStrict(word) ? StrictScheme.Decode(word) : word;
        }
        catch (FormatException error)
        {
            throw new FormatException(
                $"'{word}' is not in Perso-Arabic script, and {error.Message}. If it was typed in a legacy font such as Kruti Dev, convert it to Unicode", error);
        }
    }
}
