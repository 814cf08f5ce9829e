namespace Paradigms.Tests;

public class GuesserTests
{
    [Theory]
    [InlineData("ur", "زوربٹوں", "زوربٹ NOUN Case=Acc|Number=Plur")]
    [InlineData("ur", "فلنکیاں", "فلنکی NOUN Case=Nom|Gender=Fem|Number=Plur")]
    [InlineData("hi", "ज़ोर्बिटों", "ज़ोर्बिट NOUN Case=Acc|Number=Plur")]
    [InlineData("hi", "फ्लिंकियां", "फ्लिंकी NOUN Case=Nom|Gender=Fem|Number=Plur")]
    [InlineData("hi", "ग्लोपवाएँगे", "ग्लोपवाना VERB Number=Plur|Tense=Fut")]
    [InlineData("pa", "زوربٹاں", "زوربٹ NOUN Number=Plur")]
    [InlineData("pa", "ਫਲਿੰਕੀਆਂ", "ਫਲਿੰਕੀ NOUN Gender=Fem|Number=Plur")]
    public void An_unknown_word_gets_marked_guesses_unless_they_are_turned_off(string tag, string word, string reading)
    {
        var guesses = Scripts.AnalyzerOf(tag).Analyze(word);

        Readings.Find(guesses, reading);
        Assert.All(guesses, guess => Assert.Equal(Source.Guess, guess.Source));
        Assert.Equal(guesses.OrderByDescending(guess => guess.Score), guesses);
        Assert.Empty(Scripts.AnalyzerOf(tag).WithoutGuesses().Analyze(word));
    }

    [Fact]
    public void A_known_word_gets_no_guess() => Assert.DoesNotContain(Scripts.AnalyzerOf("ur").Analyze("کتابوں"), analysis => analysis.Source == Source.Guess);

    [Theory]
    [InlineData("n3", "زوربٹ")]
    [InlineData("n1", "زوربٹا")]
    public void Guesses_follow_the_paradigm_that_the_lexicon_favours(string commonest, string lemma)
    {
        var entries = "بپتجچدرسکلمن".Select((letter, index) => (index < 10) == (commonest == "n3") ? new LexiconEntry($"ش{letter}بٹ", "n3") : new($"ش{letter}بٹا", "n1"));
        var analyzer = Analyzer.From(CompiledDictionary.Compile(Scripts.LanguageOf("ur"), entries));

        Assert.Equal(lemma, analyzer.Analyze("زوربٹوں")[0].Lemma);
    }

    [Fact]
    public void An_unknown_lemma_gets_a_guessed_table()
    {
        var guess = Scripts.AnalyzerOf("ur").Lexemes("زوربٹوانا").First(lexeme => lexeme.Upos == Upos.Verb);

        Assert.Equal(Source.Guess, guess.Source);
        Assert.Equal("زوربٹوایا", guess.Table[Features.Of(Aspect.Perfective, Gender.Masculine, Number.Singular)].Form);
        Assert.Empty(Scripts.AnalyzerOf("ur").WithoutGuesses().Lexemes("زوربٹوانا"));
    }
}
