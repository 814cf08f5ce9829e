using Paradigms.Transliteration;
using Xunit.Abstractions;

namespace Paradigms.Tests;

public class CharacterModelTests(ITestOutputHelper output)
{
    private const int HeldOutSpacing = 40;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Spells_twins_that_it_has_not_seen(bool isPunjabi)
    {
        var pair = isPunjabi ? ScriptPair.Punjabi : ScriptPair.Hindustani;
        var (persoArabic, brahmic) = (pair.PersoArabic.Languages[0].Orthography, pair.Brahmic.Languages[0].Orthography);
        var twins = TrainingPairs.Of(pair.PersoArabic, pair.Brahmic).ToList();
        var heldOut = twins.Where((_, index) => index % HeldOutSpacing == 0).ToList();
        var unseen = heldOut.SelectMany(twin => new[] { twin.PersoArabic, twin.Brahmic }).ToHashSet();
        var model = new CharacterModel(pair.Abugida, twins.Where(twin => !unseen.Contains(twin.PersoArabic) && !unseen.Contains(twin.Brahmic)));

        var toBrahmic = heldOut.Average(twin => model.FromPersoArabic(twin.PersoArabic) is [var best, ..] && brahmic.Fold(best.Spelling) == brahmic.Fold(twin.Brahmic) ? 100 : 0);
        var toPersoArabic = heldOut.Average(twin => model.ToPersoArabic(twin.Brahmic) is [var best, ..] && persoArabic.Fold(best.Spelling) == persoArabic.Fold(twin.PersoArabic) ? 100 : 0);
        output.WriteLine($"{heldOut.Count} of {twins.Count} twins: {toBrahmic:F1}% to {brahmic.Script}, {toPersoArabic:F1}% to {persoArabic.Script}");
        Assert.InRange(toBrahmic, 45, 100);
        Assert.InRange(toPersoArabic, 65, 100);
    }

    [Fact]
    public void Every_graphone_has_a_number_that_fits_the_model() => Assert.InRange(Graphone.All[^1].Number, 1, NGramModel.Boundary - 1);

    [Theory]
    [InlineData("क्षत्रिय अच्छा आइए ज़्यादा हँसी दुःख ऋषि")]
    [InlineData("ਮੁੰਡਾ ਪੱਕਾ ਪੜ੍ਹਿਆ ਸ਼ਾਂਤ ਆਉਂਦਾ")]
    public void Sounds_are_written_as_they_were_read(string words)
    {
        var script = Abugida.Gurmukhi.Reads(words[0]) ? Abugida.Gurmukhi : Abugida.Devanagari;
        Assert.All(words.Split(' '), word => Assert.Equal(word, script.Write(script.Read(word))));
    }
}
