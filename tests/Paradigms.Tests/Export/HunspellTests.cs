using static Paradigms.Tests.ExportSample;

namespace Paradigms.Tests;

public sealed class HunspellTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [ToolTheory("hunspell")]
    [MemberData(nameof(ExportSample.Names), MemberType = typeof(ExportSample))]
    public void Hunspell_accepts_every_form_and_rejects_wrong_endings(string name)
    {
        var lexemes = AnalyzerOf(name).AllLexemes().ToList();

        // The hunspell command cuts a word at an emoji or a final colon, whatever the dictionary says.
        var forms = Forms(lexemes).Select(found => found.Form).Where(form => !form.Any(char.IsSurrogate) && !form.EndsWith(':')).Distinct().ToList();
        var words = forms.SelectMany(form => form.Split(' ')).ToHashSet();
        var plain = words.Where(word => word.Length > 2 && word.All(AnalyzerOf(name).Languages[0].Orthography.Owns)).ToList();
        var wrong = plain.Zip(plain.AsEnumerable().Reverse(), (word, other) => word[..^1] + other[^2..]).Except(words).Take(5_000).ToList();
        Exporter.Save(folder["words"], ExportFormat.Hunspell, lexemes);

        var outcome = Run("hunspell", ["-d", folder["words"], "-l"], forms.Concat(wrong));

        Assert.Equal("", outcome.Error);
        AssertSameSet(wrong, outcome.Lines);
    }

    [ToolFact("hunspell")]
    public void Hunspell_stems_a_form_to_its_lemma()
    {
        Exporter.Save(folder["words.dic"], ExportFormat.Hunspell, AnalyzerOf(Awkward).AllLexemes());

        Assert.Equal(["خانوں خانہ", "ازمنہ زمانہ", "بنوایا بنوانا"], Run("hunspell", ["-d", folder["words"], "-s"], ["خانوں", "ازمنہ", "بنوایا"]).Lines);
    }
}
