using Paradigms.Extraction;
using Paradigms.Hindi;
using Paradigms.Urdu;

namespace Paradigms.Tests;

public sealed class EvaluateTests
{
    [Fact]
    public void Each_figure_counts_its_own_cases()
    {
        LexiconEntry[] lexicon = [new("کتاب", "n8"), new("گھر", "n8"), new("کھانا", "n1"), new("کھانا", "mkVerb"), new("لال", "adjKhush")];
        var analyzer = Analyzer.From(CompiledDictionary.Compile(UrduMorphology.Language, lexicon)).WithoutGuesses();
        var treebank = Conllu(
            "کتاب کتاب NOUN Gender=Fem",
            "کتابیں کتاب NOUN Case=Nom|Gender=Fem|Number=Plur|Person=3",
            "کتابوں کتاب NOUN Case=Nom|Gender=Fem|Number=Plur",
            "گھر گھر NOUN Gender=Masc",
            "گھر گھر NOUN Gender=Masc",
            "گھر گھر NOUN Gender=Masc",
            "کھانا _ X _",
            "کھائے_گا کھانا VERB _",
            "لال لال NOUN _",
            "لڑکے لڑکا NOUN Case=Nom|Number=Plur",
            "۔ ۔ PUNCT _");

        var figures = Evaluation.Score(analyzer, ConlluReader.Read(new StringReader(treebank), "test"));

        (string, double, long)[] expected =
        [
            ("known", 90, 10), ("ambiguity", 1.11, 9), ("class", 77.78, 9), ("first-class", 77.78, 9),
            ("lemma", 88.89, 9), ("inflected", 75, 4), ("noun-cell", 33.33, 3), ("gender", 50, 2),
        ];
        Assert.Equal(expected, figures.Select(figure => (figure.Name, Math.Round(figure.Value, 2), figure.Cases)));
        Assert.Equal(("گھر: Fem, gold Masc", 1), Assert.Single(figures[^1].Misses));
    }

    [Theory]
    [InlineData("हिन्दी", "हिंदी")]
    [InlineData("ज़मीन", "जमीन")]
    [InlineData("गाँव", "गांव")]
    [InlineData("स्थायी", "स्थाई")]
    [InlineData("है", "होना")]
    public void Spellings_of_one_lemma_are_equal(string first, string second) =>
        Assert.Equal(LooseSpelling.OfLemma(first, HindiMorphology.Analyzer), LooseSpelling.OfLemma(second, HindiMorphology.Analyzer));

    [Fact]
    public void The_command_prints_a_header_and_a_line_for_each_figure_that_has_a_case() => Assert.Equal(
        ["figure\tvalue\tcases", "known\t100.00\t1", "ambiguity", "class\t100.00\t1", "first-class\t100.00\t1"],
        CommandLine.Pipe(Conllu("किताबें _ NOUN _"), "evaluate").Lines.Select(line => line.StartsWith("ambiguity", StringComparison.Ordinal) ? "ambiguity" : line));

    [Fact]
    public void A_treebank_of_another_language_is_refused()
    {
        var outcome = CommandLine.Pipe(Conllu("किताब किताब NOUN _"), "evaluate", "--lang", "ur");
        Assert.Equal(1, outcome.Status);
        Assert.Contains("is this the right language?", outcome.Error);
    }

    private static string Conllu(params string[] words) => string.Concat(
        words.Select(word => word.Split(' ')).Select((word, index) => $"{index + 1}\t{word[0]}\t{word[1]}\t{word[2]}\t_\t{word[3]}\t_\t_\t_\t_\n"));
}
