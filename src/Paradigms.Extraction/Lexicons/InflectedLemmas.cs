namespace Paradigms.Extraction;

/// <summary>Finds nouns and adjectives whose lemma is a plural or an oblique of another entry of the same class and gender.</summary>
internal static class InflectedLemmas
{
    /// <summary>The most letters that an ending takes from its lemma.</summary>
    private const int LongestLemmaEnding = 2;

    public static IEnumerable<(DataProblem Problem, bool IsCertain)> Find(List<Headword> words)
    {
        var nominals = words.FindAll(word => word.Upos is Upos.Noun or Upos.Adjective);
        var byLemma = nominals.Where(word => !word.IsHomograph).ToLookup(word => (word.Row.Language, word.Lemma, word.Upos, word.Gender));
        var found =
            from owner in nominals
            from row in owner.Lexeme.Word.ToTable().Rows
            where row.Features.HasAny(Features.Of(Case.Direct, Case.Oblique))
            from form in row.Cell.Forms
            where form != owner.Lemma
            from suspect in byLemma[(owner.Row.Language, form, owner.Upos, owner.Gender)]
            where !IsToldApart(suspect, owner)
            select (Suspect: suspect, Finding: Describe(suspect, owner, row.Features));
        return found.GroupBy(pair => pair.Suspect, pair => pair.Finding).Select(all => all.MaxBy(one => one.IsCertain));
    }

    // A borrowed plural often lives on as a singular (اخبار), and many a feminine is an adjective of its own (بھاری).
    private static (DataProblem Problem, bool IsCertain) Describe(Headword suspect, Headword owner, Features cell)
    {
        var isFeminine = owner.Upos == Upos.Adjective && owner.Lexeme.Table[Features.Of(Gender.Feminine, Number.Singular, Case.Direct)].Forms.Contains(suspect.Lemma);
        var isBorrowed = IsBorrowedPlural(suspect.Lemma, owner);
        var role = isFeminine ? "the feminine" : isBorrowed ? "a borrowed plural" : cell.Has(Number.Plural) ? "a plural" : "the oblique";
        var cause = $"inflected form: {suspect.Lemma} is {role} of {owner.Lemma} ({owner.Place}); remove it, or give it the note '{Headword.HomographNote}'";
        return (suspect.Problem(cause), !isFeminine && !isBorrowed);
    }

    /// <summary>The row lists a borrowed plural, or its paradigm puts one beside the native plural in both cases.</summary>
    private static bool IsBorrowedPlural(string form, Headword owner) =>
        owner.Row.Entry.Forms["plural"].Forms.Contains(form)
        || (owner.Upos == Upos.Noun && owner.Lexeme.Table.Where(Number.Plural).Rows.Count(row => row.Cell.Forms.Length > 1 && row.Cell.Forms.Contains(form)) > 1);

    private static bool IsToldApart(Headword suspect, Headword owner) =>
        ((suspect.Lexeme.Vowelled, owner.Lexeme.Vowelled) is ({ } form, { } lemma) && !owner.Row.Language.Orthography.MarksAgree(form, lemma))
        || ((suspect.Lexeme.Twin, owner.Lexeme.Twin) is ({ } formTwin, { } lemmaTwin) && !ShareStem(formTwin, lemmaTwin) && ShareStem(suspect.Lemma, owner.Lemma));

    private static bool ShareStem(string form, string lemma) => form.AsSpan().CommonPrefixLength(lemma) >= Math.Max(2, lemma.Length - LongestLemmaEnding);
}
