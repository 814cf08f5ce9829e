namespace Morphology;

/// <summary>A compound inflects on its last part, whether a hyphen or, in a noun or adjective, a space comes before it. A pair of like words, as in "big-small", inflects on both.</summary>
public sealed class CompoundRule : WordRule
{
    /// <inheritdoc/>
    public override ImmutableArray<Analysis> Analyze(string word, ImmutableArray<Analysis> found, WordSource words)
    {
        ArgumentNullException.ThrowIfNull(word);
        var gap = found.IsEmpty ? word.AsSpan().LastIndexOfAny('-', ' ') : -1;
        return gap <= 0 || gap == word.Length - 1 ? found : Split(word, gap, words);
    }

    /// <summary>The lexeme whose forms are those of <paramref name="head"/> after a fixed beginning.</summary>
    internal static Lexeme Compound(string beginning, Lexeme head, bool isKnown) =>
        Build(beginning + head.Lemma, head, isKnown, row => row.Cell.Map(form => beginning + form));

    private static ImmutableArray<Analysis> Split(string word, int gap, WordSource words)
    {
        // Writers also put a hyphen where the lexicon has a space or nothing.
        if (words.Listed(word.Replace('-', ' ')) is { IsEmpty: false } joined)
        {
            return joined;
        }

        var isKnown = word[..gap].Split('-', ' ').All(part => !words.Listed(part).IsEmpty || part.All(char.IsDigit));
        var firsts = words.Listed(word.AsSpan(0, gap));
        var heads = words.ListedOrGuessed(word[(gap + 1)..]);
        return
        [
            .. heads.Where(head => word[gap] == '-' || head.Upos is Upos.Noun or Upos.ProperNoun or Upos.Adjective)
                .Select(head => (head, partner: firsts.FirstOrDefault(first => word[gap] == '-' && head.Upos != Upos.Noun && first.Upos == head.Upos && first.Features == head.Features)))
                .OrderBy(pair => pair.partner is null)
                .Select(pair => pair.head.AsHeadOf(pair.partner is { } partner ? Pair(partner.Lexeme, pair.head.Lexeme) : Compound(word[..(gap + 1)], pair.head.Lexeme, isKnown))),
        ];
    }

    private static BuiltLexeme Pair(Lexeme first, Lexeme second) => Build($"{first.Lemma}-{second.Lemma}", second, isKnown: true, row =>
        first.Table.Nearest(row.Features, row.Features) is { IsEmpty: false } partner ? row.Cell.Map(form => $"{partner.Form}-{form}") : Cell.Empty);

    private static BuiltLexeme Build(string lemma, Lexeme head, bool isKnown, Func<TableRow, Cell> forms) => new(
        head.Language,
        lemma,
        head.Upos,
        isKnown && head.Source != Source.Guess ? Source.Rule : Source.Guess,
        () => new ListedWord(lemma, head.Upos, [.. head.Table.Rows.Select(row => row with { Cell = forms(row) })]));
}
