namespace Paradigms.Cli;

/// <summary>Finds the known lexemes whose tables hold a form.</summary>
internal static class FormOwners
{
    /// <summary>The lexemes of a lemma. A word that is no known lemma but a known form gives those that it is a form of, rather than a guess.</summary>
    public static (ImmutableArray<Lexeme> Lexemes, bool IsForm) LexemesOf(string word, Analyzer analyzer)
    {
        var lexemes = analyzer.Lexemes(word);
        return lexemes.All(lexeme => lexeme.Source == Source.Guess) && Of(word, analyzer) is { IsEmpty: false } owners ? (owners, true) : (lexemes, false);
    }

    /// <summary>The likeliest comes first. A phrase or a compound inflects on its last word.</summary>
    private static ImmutableArray<Lexeme> Of(string form, Analyzer analyzer)
    {
        var listed = Listed(form, analyzer);
        var lastWord = form.LastIndexOfAny([' ', '-']) + 1;
        return !listed.IsEmpty || lastWord == 0 ? listed :
        [
            .. Listed(form[lastWord..], analyzer)
                .SelectMany(head => analyzer.Lexemes(form[..lastWord] + head.Lemma).Where(phrase => phrase.Upos == head.Upos && phrase.Source != Source.Guess))
                .DistinctBy(Identity),
        ];
    }

    private static ImmutableArray<Lexeme> Listed(string form, Analyzer analyzer) =>
        [.. analyzer.Analyze(form).Select(analysis => analysis.Lexeme).Where(lexeme => lexeme.Source is Source.Lexicon or Source.User).DistinctBy(Identity)];

    private static (string, Upos, LexiconEntry?) Identity(Lexeme lexeme) => (lexeme.Lemma, lexeme.Upos, lexeme.Entry);
}
