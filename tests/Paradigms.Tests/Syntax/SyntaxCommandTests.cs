namespace Paradigms.Tests.Syntax;

public sealed class SyntaxCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void What_parse_prints_linearize_reads()
    {
        var trees = CommandLine.Run("parse", "اس کو کتابیں لینی ہیں");
        Assert.Equal("UsePresS (UseNP (UsePron یہ) کو (UseN کتاب_Pl)) (UseVP لینا ہونا)", trees.Lines[0]);
        Assert.Equal(["اس کو کتابیں لینی ہیں"], CommandLine.Pipe(trees.Output, "linearize").Lines.Distinct());
        Assert.Equal(["इसको किताबें लेनी हैं", "उसको किताबें लेनी हैं"], CommandLine.Pipe(trees.Output, "linearize", "--lang", "hi").Lines.Distinct());
    }

    [Fact]
    public void A_line_with_no_parse_is_named_and_the_rest_go_through()
    {
        var outcome = CommandLine.Pipe("لڑکا آیا\n\nیہ لڑکا آتی ہے\nलड़की आई\n", "parse", "--best");
        Assert.Equal((1, 2), (outcome.Status, outcome.Lines.Length));
        Assert.StartsWith("standard input:3: no parse: آتی", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_bad_tree_is_bad_data_and_a_language_outside_the_fragment_is_bad_usage()
    {
        Assert.Equal(1, CommandLine.Run("linearize", "UsePresS (").Status);
        Assert.Equal(2, CommandLine.Run("parse", "--lang", "pa", "منڈا").Status);
    }

    [Theory]
    [InlineData("ٹمپاخہ,n1,,टिंपाख़ा", "hi", "UseCN (UseN ٹمپاخہ_Pl)", "टिंपाख़े")]
    [InlineData("ٹمپاخہ,n1,,टिंपाख़ा\nटिंपाख़ा,classD,,", "ur", "UseCN (UseN टिंपाख़ा_Pl)", "ٹمپاخے")]
    [InlineData("ٹمپاخ پور,mkPN,m,टिंपाख़पुर", "hi", "UseDemPN وہ ٹمپاخ_پور", "वह टिंपाख़पुर")]
    public void A_twin_in_either_lexicon_serves(string rows, string language, string tree, string expected) =>
        Assert.Equal([expected], CommandLine.Run("linearize", "--lexicon", Lexicon(rows), "--lang", language, tree).Lines);

    [Fact]
    public void A_word_with_no_twin_is_named()
    {
        var lexicon = Lexicon("ٹمپاخہ,n1,,");
        var outcome = CommandLine.Pipe(CommandLine.Run("parse", "--lexicon", lexicon, "ٹمپاخے آئے").Output, "linearize", "--lexicon", lexicon, "--lang", "hi");
        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.Contains("ٹمپاخہ has no twin in Hindi", outcome.Error, StringComparison.Ordinal);
    }

    private string Lexicon(string rows) => folder.Write("mine.csv", $"lemma,paradigm,gender,twin\n{rows}\n");
}
