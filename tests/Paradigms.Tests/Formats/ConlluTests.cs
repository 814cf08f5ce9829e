using System.Text;
using Paradigms.Urdu;

namespace Paradigms.Tests;

public class ConlluTests
{
    private const string Unknown = "ژغپلوں";

    private static readonly string Treebank = Tabs($"""
        # newdoc id = a
        #text=as  it was
        1-2 لڑکوںنے _ _ _ _ _ _ _ Range=Yes
        1 لڑکوں old X NN Old=Yes 0 root 0:root Vib=0|SpaceAfter=No
        2 نے _ _ PSP _ 1 case _ _
        2.1 کتابیں kept VERB _ Kept=Yes _ _ 1:conj _
        3 {Unknown} _ _ _ _ 1 dep _ Mine=1


        """);

    [Fact]
    public void Reading_and_writing_changes_nothing() => Assert.Equal(Treebank + Treebank, string.Concat(Read(Treebank + Treebank)));

    [Fact]
    public void A_sentence_knows_its_line_and_its_words()
    {
        var second = Read(Treebank + "\n" + Treebank.TrimEnd())[1];
        Assert.Equal(10, second.Line);
        Assert.Equal(["1", "2", "3"], second.Words.Select(word => word.Id));
    }

    [Fact]
    public void Only_the_lemma_class_and_features_of_words_change()
    {
        var (before, after) = (Read(Treebank)[0], Read(CommandLine.Pipe(Treebank, "analyze", "--input", "conllu").Output)[0]);
        Assert.Equal("1\tلڑکوں\tلڑکا\tNOUN\tNN\tCase=Acc|Gender=Masc|Number=Plur\t0\troot\t0:root\tVib=0|SpaceAfter=No", after.Rows[1].ToString());
        Assert.Equal(before.Comments.AsEnumerable(), after.Comments);
        Assert.Equal(before.Rows.Select(Untouched), after.Rows.Select(Untouched));

        static ConlluRow Untouched(ConlluRow row) => row.IsWord ? row with { Lemma = "", Upos = "", Feats = "" } : row;
    }

    [Fact]
    public void Guesses_are_marked_once_and_only_on_request()
    {
        string[] args = ["analyze", "--input", "conllu", "--mark-guesses"];
        var marked = CommandLine.Pipe(Treebank, args).Output;
        Assert.Equal(["Vib=0|SpaceAfter=No", "_", "Source=Guess|Mine=1"], Read(marked)[0].Words.Select(word => word.Misc));
        Assert.Equal(marked, CommandLine.Pipe(marked, args).Output);
    }

    [Fact]
    public void A_word_with_no_analysis_has_no_lemma() =>
        Assert.Equal($"3\t{Unknown}\t_\tX\t_\t_\t1\tdep\t_\tMine=1", CommandLine.Pipe(Treebank, "analyze", "--input", "conllu", "--no-guess").Lines[^1]);

    [Fact]
    public void Other_formats_print_the_words_alone() => Assert.Equal(
        CommandLine.Run("analyze", "--input", "vertical", "--format", "json", "لڑکوں", "نے", Unknown).Output,
        CommandLine.Pipe(Treebank, "analyze", "--input", "conllu", "--format", "json").Output);

    [Fact]
    public void Running_text_gets_ids_text_and_spacing()
    {
        var text = $"وہ \t آئے  گا۔{Unknown}، ہاں\nلڑکا";
        var output = CommandLine.Pipe(text, "analyze", "--format", "conllu").Output;
        var sentences = Read(output);
        Assert.Equal(
            ["# sent_id = 1", "# text = وہ آئے گا۔", "# sent_id = 2", $"# text = {Unknown}، ہاں", "# sent_id = 3", "# text = لڑکا"],
            sentences.SelectMany(sentence => sentence.Comments));
        Assert.Equal(
            ["_", "SpaceAfter=No", "SpaceAfter=No", "Source=Guess|SpaceAfter=No", "_", "_", "_"],
            sentences.SelectMany(sentence => sentence.Rows).Select(row => row.Misc));
        Assert.Equal(output, string.Concat(UrduMorphology.Analyzer.AnalyzeText(text).ToConllu()));
    }

    [Theory]
    [InlineData("text", "conllu")]
    [InlineData("text", "apertium")]
    [InlineData("vertical", "conllu")]
    [InlineData("conllu", "conllu")]
    [InlineData("conllu", "tsv")]
    public void Threads_do_not_change_the_output(string layout, string format)
    {
        var input = string.Concat(Enumerable.Range(0, 4_000).Select(number => layout == "conllu" ? $"# {number}\n{Treebank}" : $"لڑکوں\nنے\n{number}\nکتابیں\nپڑھیں\n۔\n\n"));
        var (one, three) = (Run("1"), Run("3"));
        Assert.True(one.Lines.Length > 4_000, one.Error);
        Assert.Equal(one, three);

        Outcome Run(string threads) => CommandLine.Pipe(input, "analyze", "--input", layout, "--format", format, "--threads", threads);
    }

    [Fact]
    public void A_sentence_longer_than_a_block_stays_whole()
    {
        var input = string.Concat(Enumerable.Range(1, 3_000).Select(id => Tabs($"{id} لڑکا _ _ _ _ _ _ _ Note=Something\n")));
        Assert.Equal(3_000, Assert.Single(Read(CommandLine.Pipe(input, "analyze", "--input", "conllu").Output)).Rows.Length);
    }

    [Fact]
    public void A_file_from_Windows_reads_the_same() => Assert.Equal(
        CommandLine.Pipe(Treebank, "analyze", "--input", "conllu"),
        CommandLine.Pipe([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Treebank.ReplaceLineEndings("\r\n"))], "analyze", "--input", "conllu"));

    [Theory]
    [InlineData("لڑکا", "has no tabs")]
    [InlineData("2 لڑکا _", "has 3 columns")]
    [InlineData("2 لڑکا _ _ _ _ _ _ _ _ _", "has 11 columns")]
    [InlineData("1 لڑکا _ _ _ _ _ _ _ _", "word 1 stands where word 2 should")]
    [InlineData("two لڑکا _ _ _ _ _ _ _ _", "'two' is not an ID")]
    [InlineData("2  _ _ _ _ _ _ _ _", "FORM column is empty")]
    [InlineData("# next", "a comment stands among the words")]
    public void A_bad_line_is_named(string line, string cause)
    {
        var outcome = CommandLine.Pipe(Tabs($"1 وہ _ _ _ _ _ _ _ _\n{line}\n"), "analyze", "--input", "conllu");
        Assert.Equal(1, outcome.Status);
        Assert.StartsWith("standard input:2: ", outcome.Error, StringComparison.Ordinal);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    private static List<ConlluSentence> Read(string text) => [.. ConlluReader.Read(new StringReader(text), "test")];

    private static string Tabs(string text) => string.Join('\n', text.Split('\n').Select(line => line.StartsWith('#') ? line : line.Replace(' ', '\t')));
}
