using Paradigms.Extraction;
using Paradigms.Hindi;

namespace Paradigms.Tests;

public sealed class RankTests : IDisposable
{
    private const string Counts = "ਕਿਤਾਬ\t1\nਹੈ\t999\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("lemma,paradigm\nਝਲਬਾ,mkN01\nਜ਼ੋਰਬਾ,mkN01", "lemma,paradigm,frequency\nਜ਼ੋਰਬਾ,mkN01,6.0\nਝਲਬਾ,mkN01,1.5\n")]
    [InlineData(
        "My words\nLemma;Frequency;paradigm;meaning\nਝਲਬਾ;4;mkn01;\"a; b\nc\"\n\n# from page 3, \"top\"\nਜ਼ੋਰਬਾ;;mkN01;'=d\n# end\n",
        "My words\nLemma;Frequency;paradigm;meaning\nਝਲਬਾ;1.5;mkn01;\"a; b\nc\"\n\n# from page 3, \"top\"\nਜ਼ੋਰਬਾ;6.0;mkN01;'=d\n# end\n")]
    [InlineData("lemma,paradigm\nਝਲਬਾ,mkN01\nlemma,paradigm\nਜ਼ੋਰਬਾ,mkN01", "lemma,paradigm,frequency\nਝਲਬਾ,mkN01,1.5\nlemma,paradigm,frequency\nਜ਼ੋਰਬਾ,mkN01,6.0\n")]
    public void Ranking_in_place_changes_the_frequencies_and_loses_nothing(string before, string after)
    {
        Assert.Equal(0, Rank(before, "ਜ਼ੋਰਬੇ\t1\nਹੈ\t999\n").Status);
        Assert.Equal(after, File.ReadAllText(folder["mine.csv"]));
    }

    [Theory]
    [InlineData("", "no count of a word in Gurmukhi")]
    [InlineData("ਝਲਬਾ\t0", "no count of a word in Gurmukhi")]
    [InlineData("کتاب\t5", "no count of a word in Gurmukhi")]
    [InlineData(Counts, "attest none of the lexicon's words")]
    public void Counts_that_say_nothing_are_refused(string counts, string cause)
    {
        const string Lexicon = "lemma,paradigm,frequency\nਝਲਬਾ,mkN01,4.0\n";

        var outcome = Rank(Lexicon, counts);

        Assert.Equal((1, Lexicon), (outcome.Status, File.ReadAllText(folder["mine.csv"])));
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_lexicons_of_one_name_are_refused()
    {
        Directory.CreateDirectory(folder["more"]);

        var outcome = Rank("lemma,paradigm\nਝਲਬਾ,mkN01", Counts, folder.Write("more/mine.csv", "lemma,paradigm\nਮੁੰਡਾ,mkN01"));

        Assert.Equal(2, outcome.Status);
        Assert.Contains("the same file", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_users_word_shares_its_counts_with_the_built_in_words()
    {
        Rank("lemma,paradigm\nਕਰਦਾ,mkN01", "ਕਰਦਾ\t1000\nਕਰਦੇ\t800\nਕਰਦੀ\t600\nਕੀਤੀ\t900\nਕੀਤਾ\t900\nਕਿਤਾਬ\t1\nਹੈ\t995799");

        Assert.InRange(Assert.Single(Lexicon.Load(folder["mine.csv"], Scripts.LanguageOf("pa-Guru"))).Frequency.Value, 1.5, 5);
    }

    [Theory]
    [InlineData(0, 1.5, 4.7)]
    [InlineData(1000, 5.7, 6.5)]
    public void A_noun_that_is_spelt_like_a_verb_form_is_as_common_as_its_own_forms_show(int obliquePlurals, double least, double most)
    {
        (string, long)[] counts = [("सकता", 10_900), ("सकते", 5_100), ("सकती", 4_500), ("सका", 1_300), ("सकतों", obliquePlurals), ("घर", 1), ("है", 8_400_000)];

        var ranked = Frequencies.Estimate(HindiMorphology.Language, [new("सकता", "classD") { Frequency = 6.2 }, new("सकना", "mkVerb") { Frequency = 6.2 }], [counts]);

        Assert.InRange(ranked[0].Frequency.Value, least, most);
    }

    private Outcome Rank(string lexicon, string counts, params string[] others) =>
        CommandLine.Run(["lexicon", "rank", folder.Write("mine.csv", lexicon), .. others, "--counts", folder.Write("counts.tsv", counts), "--output", folder.Root]);
}
