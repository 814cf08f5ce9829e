namespace Paradigms.Tests;

/// <summary>Tables to proofread. When one changes, raise the language's <see cref="Language.Revision"/> before the next release.</summary>
public class ParadigmSnapshotTests
{
    public static IEnumerable<object[]> EveryParadigm() =>
        Scripts.Tags.SelectMany(tag => Scripts.LanguageOf(tag).Paradigms.Select(paradigm => new object[] { tag, paradigm.Name }));

    [Theory]
    [MemberData(nameof(EveryParadigm))]
    public Task The_model_words_of_a_paradigm(string tag, string name)
    {
        var language = Scripts.LanguageOf(tag);
        var words = language.Paradigms.Single(paradigm => paradigm.Name == name).Models.Select(language.Define);

        return Snapshot(tag, name, words.SelectMany(word => word.Causatives.Insert(0, word)).Select(word => word.Table));
    }

    [Theory]
    [InlineData("ur", "لکھنا")]
    [InlineData("hi", "लिखना")]
    [InlineData("pa-Arab", "لکھنا")]
    [InlineData("pa-Guru", "ਲਿਖਣਾ")]
    public Task Compound_tenses_and_the_passive(string tag, string verb) =>
        Snapshot(tag, "compound-tenses", [Scripts.LanguageOf(tag).Define(new(verb, "mkVerb")).CompoundTable]);

    [Theory]
    [InlineData("ur", "کام کرنا", "کھڑا ہونا", "کھڑا کرنا")]
    [InlineData("hi", "काम करना", "खड़ा होना", "खड़ा करना")]
    [InlineData("pa-Arab", "کم کرنا", "کھڑا ہونا", "کھڑا کرنا")]
    [InlineData("pa-Guru", "ਕੰਮ ਕਰਨਾ", "ਖੜ੍ਹਾ ਹੋਣਾ", "ਖੜ੍ਹਾ ਕਰਨਾ")]
    public Task Phrases_in_simple_and_compound_tenses(string tag, string work, string standUp, string setUp)
    {
        var language = Scripts.LanguageOf(tag);
        var present = Features.Of(Person.Third, Tense.Present);

        return Snapshot(tag, "phrases",
        [
            language.Define(new(work, "mkVerb")).Table,
            language.Define(new(standUp, "verbKharaHona")).CompoundTable.Where(present).Where(Aspect.Progressive),
            language.Define(new(setUp, "verbKharaKarna")).CompoundTable.Where(present),
        ]);
    }

    private static Task Snapshot(string tag, string name, IEnumerable<InflectionTable> tables) =>
        Verifier.Verify(string.Join('\n', tables.Select(GrammarTables.Of)).TrimEnd(), extension: "md").UseDirectory($"Snapshots/{tag}").UseFileName(name);
}
