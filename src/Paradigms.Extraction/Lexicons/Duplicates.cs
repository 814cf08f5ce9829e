namespace Paradigms.Extraction;

/// <summary>Finds words that a lexicon lists twice.</summary>
internal static class Duplicates
{
    public static IEnumerable<DataProblem> Find(List<Headword> words) =>
        from alike in words.GroupBy(word => (word.Row.Language, word.Lemma, word.Upos, word.Gender, word.Row.Entry.Features))
        from later in alike.Index().Skip(1)
        let first = alike.Take(later.Index).FirstOrDefault(earlier => AreOneWord(earlier, later.Item))
        where first is not null
        select later.Item.Problem(
            $"duplicate: the {first.Kind} {first.Lemma} is already at {first.Place}; remove one, or tell them apart by vowelled, twin or the note '{Headword.HomographNote}'");

    private static bool AreOneWord(Headword first, Headword second)
    {
        if (ReferenceEquals(first.Row, second.Row))
        {
            return false;
        }

        // Two verbs may have causatives that are spelt alike.
        var areCausatives = first.Lexeme.BaseVerb is not null && second.Lexeme.BaseVerb is not null;
        return first.Row.Entry == second.Row.Entry
            || !(areCausatives || first.IsHomograph || second.IsHomograph || Differ(first.Lexeme.Vowelled, second.Lexeme.Vowelled) || Differ(first.Lexeme.Twin, second.Lexeme.Twin));
    }

    private static bool Differ(string? first, string? second) => first is not null && second is not null && first != second;
}
