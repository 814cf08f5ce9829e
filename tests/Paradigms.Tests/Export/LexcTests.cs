using static Paradigms.Tests.ExportSample;

namespace Paradigms.Tests;

public sealed class LexcTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [ToolTheory("foma", "flookup", "hfst-lexc", "hfst-invert", "hfst-fst2fst", "hfst-optimized-lookup")]
    [MemberData(nameof(ExportSample.Names), MemberType = typeof(ExportSample))]
    public void Foma_and_hfst_analyse_every_form_as_the_dictionary_does(string name)
    {
        var analyzer = AnalyzerOf(name);
        var forms = Forms(analyzer.AllLexemes()).Select(found => found.Form).Distinct().ToList();
        var expected = forms.SelectMany(form => ExactReadings(analyzer, form)).ToList();
        Exporter.Save(folder["words.lexc"], ExportFormat.Lexc, analyzer.AllLexemes());

        Run("foma", ["-e", $"read lexc {folder["words.lexc"]}", "-e", $"save stack {folder["words.foma"]}", "-s"]);
        AssertSameSet(expected, Run("flookup", [folder["words.foma"]], forms).Lines);

        Run("hfst-lexc", ["--quiet", folder["words.lexc"], "-o", folder["generator.hfst"]]);
        Run("hfst-invert", [folder["generator.hfst"], "-o", folder["analyser.hfst"]]);
        Run("hfst-fst2fst", ["-O", folder["analyser.hfst"], "-o", folder["words.hfstol"]]);
        AssertSameSet(expected, Run("hfst-optimized-lookup", [folder["words.hfstol"]], forms).Lines);
    }

    [Fact]
    public void Words_with_the_same_endings_share_a_continuation_class()
    {
        var urdu = Urdu.UrduMorphology.Language;
        var lexc = Text(ExportFormat.Lexc, [urdu.Define(new("لڑکا", "n1")), urdu.Define(new("گھوڑا", "n1"))]);

        Assert.Contains("LEXICON Root\nلڑک n1_1 ;\nگھوڑ n1_1 ;\n\nLEXICON n1_1 ! like لڑکا\n", lexc, StringComparison.Ordinal);
        Assert.Single(lexc.Split('\n'), "ا+NOUN+Case=Acc+Gender=Masc+Number=Plur:وں # ;");
    }

    private static IEnumerable<string> ExactReadings(Analyzer analyzer, string form)
    {
        var readings = new Reading[128];
        return readings[..analyzer.Lookup(form, readings)]
            .Where(reading => reading.Match == SpellingMatch.Exact)
            .Select(reading => $"{form}\t{reading.Lemma}+{reading.Upos.ToTag()}{string.Concat(reading.Features.Pairs().Select(pair => $"+{pair.Name}={pair.Values}"))}");
    }
}
