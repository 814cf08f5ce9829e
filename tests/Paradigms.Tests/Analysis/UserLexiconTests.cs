using Paradigms.Punjabi;
using Paradigms.Urdu;

namespace Paradigms.Tests;

public class UserLexiconTests
{
    private static readonly Analyzer Shared = UrduMorphology.Analyzer;

    [Fact]
    public void An_entry_adds_its_forms_and_leaves_the_shared_analyser_alone()
    {
        var mine = Shared.With(new LexiconEntry("زوربٹا", "n1"));

        Assert.Equal(Source.User, Readings.Find(mine.Analyze("زوربٹوں"), "زوربٹا NOUN Case=Acc|Number=Plur").Source);
        Assert.Equal(Source.Lexicon, mine.Analyze("لڑکوں")[0].Source);
        Assert.Equal(Source.Guess, Shared.Analyze("زوربٹوں")[0].Source);
    }

    [Fact]
    public void A_users_word_comes_before_ours_even_in_context()
    {
        var mine = Shared.With(new LexiconEntry("نے", "mkPN") { Gender = Gender.Masculine });

        Assert.Equal([Upos.ProperNoun, Upos.Adposition], mine.Analyze("نے").Select(analysis => analysis.Upos).Distinct());
        Assert.Equal(Source.User, mine.AnalyzeTokens("لڑکوں", "نے", "کہا")[1][0].Source);
    }

    [Fact]
    public void An_entry_replaces_one_of_the_same_lemma_and_class_and_the_latest_wins()
    {
        var masculine = Shared.WithoutGuesses().With(new LexiconEntry("کتاب", "n3"));
        var feminineAgain = masculine.With(new LexiconEntry("کتاب", "n8"));

        Assert.Empty(masculine.Analyze("کتابیں"));
        Assert.Equal("n3", Assert.Single(masculine.Lexemes("کتاب")).Entry.Paradigm);
        Assert.All(feminineAgain.Analyze("کتابوں"), analysis => Assert.True(analysis.Features.Has(Gender.Feminine)));
    }

    [Fact]
    public void A_file_and_the_dictionary_saved_from_it_give_the_same_readings()
    {
        using var folder = new TempFolder();
        var path = folder.Write("mine.csv", "lemma,paradigm\nزوربٹنا زوربٹانا,mkVerbCaus1\n");
        CompiledDictionary.Compile(UrduMorphology.Language, Lexicon.Load(path, UrduMorphology.Language)).Save(folder["mine.dict"]);

        Assert.All([path, folder["mine.dict"]], file =>
            Assert.Equal("زوربٹنا", Readings.Find(Shared.WithFile(file).Analyze("زوربٹایا"), "زوربٹانا VERB Aspect=Perf").Lexeme.BaseVerb));
    }

    [Fact]
    public void One_Punjabi_lexicon_may_hold_both_scripts()
    {
        var mine = PunjabiMorphology.Analyzer.WithoutGuesses().With(new LexiconEntry("زوربٹا", "mkN01"), new LexiconEntry("ਜ਼ੋਰਬਟਾ", "mkN01"));

        Assert.Equal(["زوربٹا", "ਜ਼ੋਰਬਟਾ"], mine.Lemmatize("زوربٹیاں ਜ਼ੋਰਬਟਿਆਂ").AsEnumerable());
    }

    [Fact]
    public void An_entry_of_several_words_is_found_in_text()
    {
        var mine = Shared.With(new LexiconEntry("نئی زوربٹ گلی", "mkPN") { Gender = Gender.Feminine });

        Assert.Equal(["وہ", "نئی زوربٹ گلی", "میں", "ہونا"], mine.Lemmatize("وہ نئی زوربٹ گلی میں ہے").AsEnumerable());
    }

    [Theory]
    [InlineData("کتاب", "n1", "should end in")]
    [InlineData("کتاب", "n88", "did you mean 'n8'")]
    [InlineData("کتاب", "mkN", "needs a gender")]
    [InlineData("किताब", "n8", "not in Perso-Arabic script")]
    public void An_entry_that_does_not_fit_is_the_callers_mistake(string lemma, string paradigm, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => Shared.With(new LexiconEntry(lemma, paradigm))).Message, StringComparison.Ordinal);
}
