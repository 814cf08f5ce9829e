namespace Paradigms.Tests;

/// <summary>Lays inflection tables out in Markdown as a grammar book would: gender and number across, the rest down.</summary>
internal static class GrammarTables
{
    private static readonly Features Genders = Features.Of(Gender.Masculine, Gender.Feminine);
    private static readonly Features Numbers = Features.Of(Number.Singular, Number.Plural);

    /// <summary>The words for feature values, in the order in which they are said. A value that is left out goes without saying.</summary>
    private static readonly (Features Value, string Name)[] Names =
    [
        (Features.Passive, "passive"), (Aspect.Imperfective, "imperfective"), (Aspect.Perfective, "perfective"), (Aspect.Progressive, "progressive"),
        (Tense.Present, "present"), (Tense.Past, "past"), (Tense.Future, "future"),
        (Mood.Subjunctive, "subjunctive"), (Mood.Imperative, "imperative"), (Mood.Presumptive, "presumptive"), (Mood.Counterfactual, "counterfactual"),
        (VerbForm.Root, "root"), (VerbForm.Infinitive, "infinitive"), (VerbForm.Participle, "participle"), (VerbForm.Conjunctive, "conjunctive"),
        (PronType.Personal, "personal"), (PronType.Demonstrative, "demonstrative"), (PronType.Interrogative, "interrogative"),
        (PronType.Relative, "relative"), (PronType.Indefinite, "indefinite"), (PronType.Total, "total"), (Deixis.Near, "near"), (Deixis.Distant, "distant"),
        (Person.First, "1st"), (Person.Second, "2nd"), (Person.Third, "3rd"), (Polite.Formal, "respectful"),
        (Features.Possessive, "possessive"), (Features.Possessor(Number.Singular), "of one"), (Features.Possessor(Number.Plural), "of several"),
        (Features.Emphatic, "emphatic"), (Degree.Positive, "positive"), (Degree.Comparative, "comparative"), (Degree.Superlative, "superlative"),
        (NumType.Cardinal, "cardinal"), (NumType.Ordinal, "ordinal"), (NumType.Collective, "collective"),
        (Case.Direct, "direct"), (Case.Oblique, "oblique"), (Case.Vocative, "vocative"), (Case.Dative, "dative"), (Case.Ergative, "ergative"),
        (Case.Ablative, "ablative"), (Case.Locative, "locative"),
        (Gender.Masculine, "masculine"), (Gender.Feminine, "feminine"), (Number.Singular, "singular"), (Number.Plural, "plural"),
    ];

    /// <summary>A word's lemma and what all its cells share, then a grid for each way in which its cells agree.</summary>
    public static string Of(InflectionTable table)
    {
        if (table.Rows is [var only])
        {
            return $"{Caption(table, only.Features)}: one form.\n";
        }

        var shared = table.Rows.Select(row => row.Features).Aggregate((left, right) => left.Intersect(right)).Without(Numbers);
        var grids = table.Rows.Select(row => row with { Features = row.Features.Without(shared) })
            .GroupBy(row => (row.Features.HasAny(Genders), row.Features.HasAny(Numbers)))
            .Select(Grid);
        return string.Join('\n', grids.Prepend($"{Caption(table, shared)}\n"));
    }

    private static string Caption(InflectionTable table, Features shared) => $"**{table.Lemma}** ({$"{table.Upos.ToTag()} {Say(shared)}".TrimEnd()})";

    private static string Grid(IEnumerable<TableRow> rows)
    {
        var columns = rows.Select(Across).Distinct().OrderBy(column => (column.Has(Gender.Feminine), column.Has(Number.Plural))).ToList();
        var lines = rows.GroupBy(row => row.Features.Without(Genders | Numbers)).Select(line =>
            Line(Say(line.Key), columns.Select(column => string.Concat(line.Where(row => Across(row) == column).Select(row => row.Cell)))));
        return string.Concat([Line("", columns.Select(column => column.IsEmpty ? "form" : Say(column))), Line("---", columns.Select(_ => "---")), .. lines]);
    }

    private static Features Across(TableRow row) => row.Features.Intersect(Genders | Numbers);

    private static string Line(string heading, IEnumerable<string> cells) => $"| {heading} | {string.Join(" | ", cells)} |\n";

    private static string Say(Features features) => string.Join(' ', Names.Where(name => features.Has(name.Value)).Select(name => name.Name));
}
