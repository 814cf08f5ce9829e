using Paradigms.Cli;
using Paradigms.Urdu;

namespace Paradigms.Tests;

/// <summary>What the export tests export: each built-in lexicon, and a user's lexicon full of the formats' special characters.</summary>
internal static class ExportSample
{
    public const string Awkward = "awkward";

    private const string Acute = "\u0301";

    public static readonly LexiconEntry[] AwkwardEntries =
    [
        .. "0 10 % ! ; : < > \" ' # & @ @0@ + +NOUN ? * $ ^ / \\ [ ] { } | = , . - _ ]]> 😀".Split(' ').SelectMany(sign => (LexiconEntry[])
        [
            new($"ل{sign}ڑکا", "n1"),
            new($"{sign}لڑکا", "n1"),
            new($"لاہور{sign}", "mkPN") { Gender = Gender.Masculine },
        ]),
        new("چائے خانہ", "n1") { Frequency = 3.5, Status = EntryStatus.ModelChecked, Confidence = 0.75, Note = "a \"note\"\non <two> lines" },
        new("LEXICON لڑکا", "n1"),
        new($"cafe{Acute} لڑکا", "n1"),
        new("بننا بنانا بنوانا", "mkVerbCaus12"),
        Plural("کمرہ", "کمر0"),
        Plural("پردہ", $"پرد{Acute}ے"),
        Plural("ENDہ", "ENDے"),
        Plural("دل😀ہ", "دل😁ہ"),
        Plural("زمانہ", "ازمنہ"),
        Plural("نیا زمانہ", "نیا دور"),
        Plural("قبلہ", "قبل ہا"),
        Plural("خط کتابہ", "خط و کتابت"),
    ];

    private static readonly Lazy<Analyzer> AwkwardAnalyzer = new(() => Analyzer.From(CompiledDictionary.Compile(UrduMorphology.Language, AwkwardEntries)));

    public static TheoryData<string> Names => ["ur", "hi", "pa-Arab", "pa-Guru", Awkward];

    public static Analyzer AnalyzerOf(string name) => name == Awkward ? AwkwardAnalyzer.Value : Languages.Analyzer(name);

    /// <summary>Every form of every lexeme, with its table and its cell.</summary>
    public static IEnumerable<(string Form, InflectionTable Table, TableRow Row)> Forms(IEnumerable<Lexeme> lexemes) =>
        from table in lexemes.Select(lexeme => lexeme.Word.ToTable())
        from row in table.Rows
        from form in row.Cell.Forms
        select (form, table, row);

    public static string Text(ExportFormat format, IEnumerable<Lexeme> lexemes)
    {
        using var writer = new StringWriter();
        Exporter.Write(writer, format, lexemes);
        return writer.ToString();
    }

    /// <summary>Runs a tool that must succeed, with a word on each line of its input.</summary>
    public static Outcome Run(string program, string[] args, IEnumerable<string> words = null)
    {
        var outcome = ExternalTool.Run(program, args, string.Concat((words ?? []).Select(word => word + "\n")));
        Assert.True(outcome.Status == 0, $"{program}: {outcome.Error}");
        return outcome;
    }

    /// <summary>Compares large sets, and shows only a few differences.</summary>
    public static void AssertSameSet(IEnumerable<string> expected, IEnumerable<string> actual)
    {
        var (wanted, found) = (expected.ToHashSet(), actual.ToHashSet());
        Assert.NotEmpty(wanted);
        Assert.True(wanted.SetEquals(found), $"Missing:\n{string.Join('\n', wanted.Except(found).Take(15))}\nExtra:\n{string.Join('\n', found.Except(wanted).Take(15))}");
    }

    private static LexiconEntry Plural(string lemma, string plural) => new(lemma, "n1") { Forms = PrincipalParts.Parse($"plural={plural}") };
}
