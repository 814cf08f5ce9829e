using System.Text.RegularExpressions;
using static Paradigms.Tests.ExportSample;

namespace Paradigms.Tests;

public sealed partial class DixTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [ToolTheory("lt-comp", "lt-proc")]
    [MemberData(nameof(ExportSample.Names), MemberType = typeof(ExportSample))]
    public void Lt_proc_analyses_every_form(string name)
    {
        var lexemes = AnalyzerOf(name).AllLexemes().ToList();
        var forms = Forms(lexemes).ToLookup(found => found.Form, found => Escape(found.Table.Lemma) + Tags(found.Table.Upos, found.Row.Features));

        // The tilde keeps lt-proc from reading two lines as one phrase.
        var lines = Run("lt-proc", ["--case-sensitive", Compile("lr", lexemes)], forms.Select(form => $"{Escape(form.Key)} ~")).Lines;

        AssertSameSet(
            forms.SelectMany(form => form.Select(analysis => $"{form.Key}\t{analysis}")),
            forms.Zip(lines).SelectMany(pair => Readings().Matches(pair.Second).Select(reading => $"{pair.First.Key}\t{reading.Groups[1].Value}")));
    }

    [ToolFact("lt-comp", "lt-proc")]
    public void Generation_gives_only_the_standard_spelling()
    {
        var verb = Urdu.UrduMorphology.Language.Define(new("مارنا", "mkVerb"));
        var rows = verb.Table.Rows.Where(row => !row.Cell.IsEmpty).ToList();

        var generated = Run("lt-proc", ["--generation", Compile("rl", [verb])], rows.Select(row => $"^مارنا{Tags(Upos.Verb, row.Features)}$"));

        Assert.Contains(rows, row => row.Cell.Forms.Length > 1);
        Assert.Equal(rows.Select(row => row.Cell.Form), generated.Lines);
    }

    [Fact]
    public void The_tags_are_those_of_the_stream_format()
    {
        var analyzer = AnalyzerOf("ur");
        var words = Forms(analyzer.AllLexemes().Where(lexeme => !lexeme.Upos.IsOpen() || lexeme.Lemma is "کرنا" or "لڑکا" or "اچھا"))
            .Where(found => !found.Form.Contains(' ')).ToList();

        var units = CommandLine.Pipe(string.Join('\n', words.Select(word => word.Form)), "analyze", "--lang", "ur", "--input", "vertical", "--format", "apertium").Lines;

        Assert.Equal(words.Count, units.Length);
        Assert.All(words.Zip(units), pair => Assert.Contains(pair.First.Table.Lemma + Tags(pair.First.Table.Upos, pair.First.Row.Features), pair.Second.Split('/', '$')));
    }

    private static string Tags(Upos upos, Features features) => string.Concat(ApertiumTags.Of(upos, features).Select(tag => $"<{tag}>"));

    private static string Escape(string text) => Reserved().Replace(text, @"\$0");

    [GeneratedRegex(@"[\\^$/<>\[\]{}@]")]
    private static partial Regex Reserved();

    [GeneratedRegex(@"(?<=(?<!\\)(?:\\\\)*)/((?:\\.|[^\\/$])+)")]
    private static partial Regex Readings();

    private string Compile(string direction, IEnumerable<Lexeme> lexemes)
    {
        Exporter.Save(folder["words.dix"], ExportFormat.Dix, lexemes);
        Run("lt-comp", [direction, folder["words.dix"], folder["words.bin"]]);
        return folder["words.bin"];
    }
}
