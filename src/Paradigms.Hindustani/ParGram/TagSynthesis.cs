namespace Paradigms.Hindustani;

/// <summary>Finds the forms that have given ParGram tags, by tagging each cell of a table as analysis would.</summary>
internal static class TagSynthesis
{
    /// <summary>The forms with exactly these tags; failing that, all those that have these and more.</summary>
    public static Cell Forms(IEnumerable<Lexeme> lexemes, ImmutableArray<string> tags)
    {
        var wanted = tags.Except([TagSet.Reduplicated, TagSet.Intensifier, TagSet.Izafat, TagSet.Guessed]).ToHashSet();
        var cells = (
            from lexeme in lexemes
            from row in lexeme.Table.Rows
            from keepSubjunct in (bool[])[false, wanted.Contains(TagSet.Future)]
            from own in TagSet.Of(lexeme.Upos, row.Features, keepSubjunct, deverbal: wanted.Contains(TagSet.Deverbal))
            where !row.Cell.IsEmpty && wanted.IsSubsetOf(own)
            select (Forms: ByRule(lexeme, row.Cell, tags), IsExact: own.Length == wanted.Count)).ToList();
        var hasExact = cells.Exists(cell => cell.IsExact);
        return Cell.Of(cells.Where(cell => cell.IsExact || !hasExact).SelectMany(cell => cell.Forms.Forms));
    }

    private static Cell ByRule(Lexeme lexeme, Cell plain, ImmutableArray<string> tags)
    {
        var linked = tags.Contains(TagSet.Izafat) ? Apply(lexeme, plain, Features.Izafat) : plain;
        var takesEcho = lexeme.Upos.IsOpen() && !tags.Contains(TagSet.Intensifier);
        return tags.Contains(TagSet.Reduplicated) ? Apply(lexeme, linked, takesEcho ? Features.Of(Echo.Rhyming, Echo.Full) : Echo.Full) : linked;
    }

    private static Cell Apply(Lexeme lexeme, Cell forms, Features added) =>
        lexeme.Language?.WordRules.FirstOrDefault(rule => rule.Adds.HasAny(added)) is { } rule ? forms.Bind(form => rule.Generate(form, added)) : Cell.Empty;
}
