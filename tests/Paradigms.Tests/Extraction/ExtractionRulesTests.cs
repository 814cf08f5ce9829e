using Paradigms.Extraction;
using Paradigms.Urdu;

namespace Paradigms.Tests;

public sealed class ExtractionRulesTests : IDisposable
{
    private const string Start = "version 1\nlanguage ur\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("rule n9", "3: column 6: unknown paradigm 'n9'")]
    [InlineData("rule n8 if lemma and", "3: column 21: expected a condition, but the line ends")]
    [InlineData("rule n8 if (lemma or forms # )", "3: column 27: expected ')'")]
    [InlineData("rule n8 if [Number=Dual]", "3: column 12: Number has no value 'Dual'")]
    [InlineData("rule n8 if [Number=Plur", "3: column 12: the cell's bracket is not closed")]
    [InlineData("rule n8 if lema", "3: column 12: 'lema' is not a condition; did you mean 'lemma'?")]
    [InlineData("rule n8 if stem ends a", "3: column 22: expected letters in Perso-Arabic script, not 'a'")]
    [InlineData("rule mkPN", "3: column 10: expected m or f")]
    [InlineData("rule n8\n  +1 lemma after verbs", "4: column 18: 'verbs' is not the name of a set of words")]
    [InlineData("rule n8\n  +1,5 lemma", "4: column 3: '+1,5' should be a weight")]
    [InlineData("+1 lemma", "3: column 1: this line needs a 'rule' or 'clues' line above it")]
    [InlineData("words a = [Gender=Fem] adjNila بڑا خوش", "3: column 36: خوش does not fit adjNila")]
    public void An_error_names_its_line_and_column(string lines, string message) =>
        Assert.StartsWith($"mine.rules:{message}", Assert.Throws<BadDataException>(() => Parse(Start + lines)).Message);

    [Theory]
    [InlineData("rule n8", "1: column 1: expected 'version 1'")]
    [InlineData("version 2\nlanguage ur", "1: column 9: this release reads version 1, not 2")]
    [InlineData("version 1\nlanguage hi", "2: column 10: the rules are for 'hi', not for ur")]
    public void The_version_and_the_language_come_first(string text, string message) =>
        Assert.StartsWith($"mine.rules:{message}", Assert.Throws<BadDataException>(() => Parse(text)).Message);

    [Fact]
    public void Every_bad_line_is_reported() =>
        Assert.Equal([3, 5], Assert.Throws<BadDataException>(() => Parse(Start + "rule x\n+1 lemma\nrule y")).Problems.Select(problem => problem.Line));

    [Fact]
    public void The_example_in_the_manual_is_valid()
    {
        var example = File.ReadAllText(Repository.PathOf("docs/extraction.md")).Split("```text")[1].Split("```")[0];
        Assert.Equal(3, Assert.Single(Parse(example).Rules).Clues.Count);
    }

    [Fact]
    public void Deep_nesting_is_refused() => Assert.Contains("limit", Assert.Throws<BadDataException>(() => Parse(Start + "rule n8 if " + new string('(', 50_000))).Message);

    [Theory]
    [InlineData("[Case=Nom|Number=Plur] = 4", true)]
    [InlineData("[Case=Acc|Number=Plur]", false)]
    [InlineData("[Number=Sing]", false)]
    [InlineData("forms = 20 and lemma = 80%", true)]
    [InlineData("lemma or [Case=Acc] and [Case=Acc]", true)]
    [InlineData("(lemma or [Case=Acc]) and [Case=Acc]", false)]
    [InlineData("not lemma < 16", true)]
    [InlineData("stem ends ت ب and stem starts کت and stem length = 4", true)]
    [InlineData("lemma ends ت", false)]
    [InlineData("lemma after feminine = 5 and forms after feminine = 7", true)]
    [InlineData("lemma before others = 3 and not lemma after others", true)]
    [InlineData("like mkN and not like n4", true)]
    [InlineData("beyond nounPyas = 4", true)]
    public void Conditions_ask_the_corpus(string condition, bool holds)
    {
        folder.Write("counts.tsv", "کتاب\t15\nکِتاب\t1\nکتابیں\t4\n");
        folder.Write("pairs.tsv", "بڑی\tکتاب\t5\nبڑی\tکتابیں\t2\nکتاب\tگھر\t3\n");
        var rules = Parse($"{Start}words feminine = [Gender=Fem] adjNila بڑا\nrule n8 if {condition}\n+3 always");
        var proposals = Extractor.Open(rules, [folder.Root], leastCount: 5).Propose(Analyzer.From(CompiledDictionary.Compile(UrduMorphology.Language, [])));
        Assert.Equal(holds ? ["کتاب"] : [], proposals.Select(entry => entry.Lemma));
    }

    private static ExtractionRules Parse(string text) => ExtractionRules.Parse(new StringReader(text), "mine.rules", UrduMorphology.Language);
}
