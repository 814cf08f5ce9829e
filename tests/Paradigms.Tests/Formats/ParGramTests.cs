using Paradigms.Hindi;
using Paradigms.Hindustani;
using Paradigms.Transliteration;
using Paradigms.Urdu;

namespace Paradigms.Tests;

public class ParGramTests
{
    private static readonly ParGram Urdu = new(UrduMorphology.Analyzer);
    private static readonly ParGram Hindi = new(HindiMorphology.Analyzer);

    [Theory]
    [InlineData("mAr+Verb+3P+Sg+Fut+Fem", "مارے گی", "मारेगी")]
    [InlineData("mAr+Verb+2P+Pl+Fut+Masc+Fam", "مارو گے", "मारोगे")]
    [InlineData("mAr+Verb+Subjunct+1P+Sg", "ماروں", "मारूँ")]
    [InlineData("dEkH+Verb+Inf+Masc+Sg", "دیکھنا", "देखना")]
    [InlineData("jA+Verb+Perf+Masc+Sg", "گیا", "गया")]
    [InlineData("cal+Verb+Inf+Masc+Sg+Redup", "چلنا ولنا", "चलना वलना")]
    [InlineData("kHAnA+Noun+Masc+Sg+Redup", "کھانا وانا", "खाना वाना")]
    [InlineData("kitAb+Noun+Fem+Pl+Obl", "کتابوں", "किताबों")]
    [InlineData("ajIb+Adj+Unmarked", "عجیب", "अजीब")]
    [InlineData("hO+Aux+Sg+Past+Fem", "تھی", "थी")]
    public void Urdu_and_Hindi_share_a_string_in_both_directions(string reading, string urdu, string hindi)
    {
        Assert.Contains(reading, Strings(Urdu, urdu));
        Assert.Contains(reading, Strings(Hindi, hindi));
        Assert.Contains(urdu, Urdu.Synthesize(ParGramReading.Parse(reading)).Forms);
        Assert.Contains(hindi, Hindi.Synthesize(ParGramReading.Parse(reading)).Forms);
    }

    [Theory]
    [InlineData("جانا")]
    [InlineData("ہونا")]
    [InlineData("لڑکا")]
    [InlineData("اچھا")]
    [InlineData("میں")]
    [InlineData("وہ")]
    [InlineData("کا")]
    public void Every_reading_of_every_form_gives_the_form_back(string lemma)
    {
        var parGram = new ParGram(UrduMorphology.Analyzer) { KeepSubjunct = true, Deverbal = true };
        var forms = UrduMorphology.Analyzer.Lexemes(lemma).SelectMany(lexeme => lexeme.Table[Features.None].Forms);
        var pairs = forms.SelectMany(form => parGram.Describe(UrduMorphology.Analyzer.Analyze(form).Where(analysis => analysis is { Source: Source.Lexicon, Match: SpellingMatch.Exact })), (form, reading) => (form, reading)).ToList();
        Assert.NotEmpty(pairs);
        Assert.All(pairs, pair => Assert.Contains(pair.form, Urdu.Synthesize(ParGramReading.Parse(pair.reading.ToString())).Forms));
    }

    [Theory]
    [InlineData("मारूँगी", "pargram", "मारूँगी\tmAr+Verb+1P+Sg+Fut+Fem")]
    [InlineData("मारूँगी", "pargram --keep-subjunct", "मारूँगी\tmAr+Verb+Subjunct+1P+Sg+Fut+Fem")]
    [InlineData("देखना", "pargram --deverbal", "देखना\tdEkH+Noun+Deverb+Masc+Sg")]
    [InlineData("देखना", "lfg", "\t+Inf (↑VFORM) = inf ((↑NTYPE) = deverbal).")]
    [InlineData("देखना", "lfg --deverbal", "\t+Inf (↑VFORM) = inf.")]
    [InlineData("देखना", "lfg --deverbal", "\t+Deverb (↑NTYPE) = deverbal.")]
    [InlineData("ژغپلوں", "pargram --no-guess", "ژغپلوں\t+?")]
    [InlineData("ਮੁੰਡਾ", "pargram", "ਮੁੰਡਾ\t+?")]
    public void The_command_prints_the_chosen_notation(string word, string format, string line) =>
        Assert.Contains(line, CommandLine.Run(["analyze", word, "--format", .. format.Split(' ')]).Lines);

    [Fact]
    public void An_infinitive_is_no_noun_by_default() => Assert.DoesNotContain(Hindi.Analyze("देखना"), reading => reading.Tags.Contains("Deverb"));

    [Fact]
    public void Guesses_are_tagged() => Assert.Equal(["Guessed"], Urdu.Analyze("ژغپلوں").Select(reading => reading.Tags[^1]).Distinct());

    [Theory]
    [InlineData("mAr+Verb+Subjunct+1P+Sg", "मारूँ")]
    [InlineData("mAr+verb+FEM+Fut+Sg+1P+Subjunct", "मारूँगी")]
    [InlineData("mAr+Verb+2P+Pl+Fut+Fem", "मारोगी / मारेंगी")]
    [InlineData("मार+Verb+Impf+Masc+Sg", "मारता")]
    [InlineData("kitAb+Noun+Fem+Pl", "किताबें")]
    [InlineData("kitAb+Noun+Masc+Pl", "Ø")]
    [InlineData("ajIb+Adj+Unmarked+Redup+Intensifier", "अजीब अजीब")]
    [InlineData("।+Punct", "।")]
    [InlineData("25+Num+Card", "25")]
    public void Exact_tags_give_one_cell_and_fewer_give_more(string reading, string forms) => Assert.Equal(forms, Hindi.Synthesize(ParGramReading.Parse(reading)).ToString());

    [Fact]
    public void Analyses_can_be_piped_into_the_other_language() => Assert.Equal(
        ["kitAb+Noun+Fem+Pl\tकिताबें"],
        CommandLine.Pipe(CommandLine.Run("analyze", "--format", "pargram", "کتابیں").Output, "synthesize", "--lang", "hi").Lines);

    [Fact]
    public void An_unknown_stem_is_guessed_with_a_warning()
    {
        var outcome = CommandLine.Run("synthesize", "--lang", "hi", "pHulOk+Verb+Impf+Masc+Sg");
        Assert.Equal(["pHulOk+Verb+Impf+Masc+Sg\tफुलोकता"], outcome.Lines);
        Assert.Contains("guessed", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(["pHulOk+Verb\t+?"], CommandLine.Run("synthesize", "--no-guess", "pHulOk+Verb").Lines);
    }

    [Theory]
    [InlineData("mAr", "a stem and its tags")]
    [InlineData("+Verb", "a stem and its tags")]
    [InlineData("mAr+Sg", "the first tag must be a word class")]
    [InlineData("mAr+Verb+Future", "unknown tag '+Future'; the tags are +Noun")]
    public void A_bad_reading_is_reported_and_the_next_is_still_answered(string reading, string cause)
    {
        var outcome = CommandLine.Run("synthesize", reading, "mAr+Verb+Root");
        Assert.Equal((1, "mAr+Verb+Root\tمار\n"), (outcome.Status, outcome.Output));
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("analyze --lang pa --format pargram x")]
    [InlineData("analyze --deverbal x")]
    [InlineData("analyze --mark-guesses x")]
    [InlineData("synthesize --lang pa x")]
    public void Options_that_do_not_go_together_are_refused(string args) => Assert.Equal(2, CommandLine.Run(args.Split(' ')).Status);

    private static IEnumerable<string> Strings(ParGram parGram, string word) => parGram.Analyze(word).Select(reading => reading.ToString());
}
