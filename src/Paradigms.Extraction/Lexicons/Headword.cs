namespace Paradigms.Extraction;

/// <summary>A lemma of a lexicon file. A verb's row gives one for each member of its family.</summary>
internal sealed record Headword(LexiconRow Row, Lexeme Lexeme)
{
    public const string HomographNote = "homograph";

    public string Lemma => Lexeme.Lemma;

    public Upos Upos => Lexeme.Upos;

    /// <summary>A noun's or a name's gender, whether the row or the paradigm gives it.</summary>
    public Gender? Gender { get; } = Row.Entry.Gender ?? Row.Language.ParadigmOf(Row.Entry).Gender;

    /// <summary>Whether the row's note says that it is rightly spelt like another word.</summary>
    public bool IsHomograph => Row.Entry.Note?.Contains(HomographNote, StringComparison.OrdinalIgnoreCase) == true;

    public string Kind => Gender is { } gender ? $"{gender.ToString().ToLowerInvariant()} {Upos.ToTag()}" : Upos.ToTag();

    public string Place => $"{Row.File}:{Row.Line}";

    public static IEnumerable<Headword> Of(LexiconRow row)
    {
        var lexeme = EntryLexeme.Define(row.Language, row.Entry, Source.User);
        return lexeme.Causatives.Prepend(lexeme).Select(member => new Headword(row, member));
    }

    public DataProblem Problem(string cause) => new(Row.File, Row.Line, cause);
}
