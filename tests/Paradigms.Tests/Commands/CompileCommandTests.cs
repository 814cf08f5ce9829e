namespace Paradigms.Tests;

public sealed class CompileCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Several_lexicons_become_one_dictionary_that_the_other_commands_open()
    {
        var outcome = Compile("lemma,paradigm\nزوربٹا,n1", "lemma,paradigm\nفلنکی,n4");

        Assert.Equal(0, outcome.Status);
        Assert.Equal("زوربٹا فلنکی\n", CommandLine.Run("lemmatize", "--no-guess", "--lexicon", folder["mine.dict"], "زوربٹے فلنکیاں").Output);
    }

    [Fact]
    public void The_bad_rows_of_every_file_are_reported_and_the_old_dictionary_stays()
    {
        var dictionary = folder.Write("mine.dict", "old");

        var outcome = Compile("lemma,paradigm\nرات,n1\nدن,n3\nدن,n4", "lemma,paradigm\nرات,n99");

        Assert.Equal(1, outcome.Status);
        Assert.Matches(@"^.*0\.csv:2: .*\n.*0\.csv:4: .*\n.*1\.csv:2: .*\n$", outcome.Error);
        Assert.Equal("old", File.ReadAllText(dictionary));
    }

    [Theory]
    [InlineData("lemma,paradigm\n", "has no entries")]
    [InlineData("lemma,paradigm\nرات,n8\nरात,classC", "each script in a file of its own")]
    public void A_dictionary_needs_entries_of_one_script(string lexicon, string cause)
    {
        var outcome = Compile(lexicon);

        Assert.Equal(1, outcome.Status);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_lexicon_is_never_overwritten_by_its_dictionary()
    {
        var lexicon = folder.Write("mine.csv", "lemma,paradigm\nرات,n8");

        Assert.Equal(2, CommandLine.Run("lexicon", "compile", lexicon, "--output", lexicon).Status);
        Assert.StartsWith("lemma", File.ReadAllText(lexicon), StringComparison.Ordinal);
    }

    [ToolFact("mkfifo", "cat")]
    public async Task A_named_pipe_is_written_to_and_not_replaced()
    {
        ExternalTool.Run("mkfifo", [folder["mine.dict"]]);
        var reading = Task.Run(() => ExternalTool.Run("cat", [folder["mine.dict"]]));

        Assert.Equal(0, Compile("lemma,paradigm\nرات,n8").Status);
        Assert.Equal(0, new FileInfo(folder["mine.dict"]).Length);
        Assert.StartsWith("PRDM", (await reading).Output, StringComparison.Ordinal);
    }

    private Outcome Compile(params string[] lexicons) =>
        CommandLine.Run(["lexicon", "compile", .. lexicons.Select((text, index) => folder.Write($"{index}.csv", text)), "--output", folder["mine.dict"]]);
}
