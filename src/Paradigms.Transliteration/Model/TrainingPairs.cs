namespace Paradigms.Transliteration;

/// <summary>The words that the character model learns from: the lexicons' twins, and the tables of some of them for the endings.</summary>
internal static class TrainingPairs
{
    /// <summary>One lexeme in so many gives its table. More would only repeat the endings.</summary>
    private const int TableSpacing = 16;

    public static IEnumerable<(string PersoArabic, string Brahmic)> Of(Analyzer persoArabic, Analyzer brahmic)
    {
        var twinned = persoArabic.AllLexemes().Where(lexeme => lexeme.Twin is not null).ToList();
        return twinned.Select(lexeme => (lexeme.Lemma, lexeme.Twin!))
            .Concat(brahmic.AllLexemes().Where(lexeme => lexeme.Twin is not null).Select(lexeme => (lexeme.Twin!, lexeme.Lemma)))
            .Concat(twinned.Where((_, index) => index % TableSpacing == 0).SelectMany(lexeme => Forms(lexeme, brahmic)))
            .Where(pair => !pair.Item1.AsSpan().ContainsAny(' ', '-') && !pair.Item2.AsSpan().ContainsAny(' ', '-'))
            .Distinct();
    }

    private static IEnumerable<(string, string)> Forms(Lexeme lexeme, Analyzer brahmic) =>
        lexeme.Upos is Upos.Noun or Upos.Verb && lexeme.Entry!.Forms.IsEmpty && brahmic.Lexemes(lexeme.Twin!).FirstOrDefault(twin => twin.Upos == lexeme.Upos) is { } twin
            ? lexeme.Table.Rows.Where(row => !row.Cell.IsEmpty && !row.Features.Has(Case.Vocative))
                .Join(twin.Table.Rows.Where(row => !row.Cell.IsEmpty), row => row.Features, row => row.Features, (mine, theirs) => (mine.Cell.Form, theirs.Cell.Form))
            : [];
}
