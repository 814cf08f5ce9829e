namespace Paradigms.Tests;

/// <summary>What every command that writes files must do.</summary>
public sealed class OutputTests : IDisposable
{
    private readonly TempFolder folder = new();

    public OutputTests()
    {
        CommandLine.Pipe("یہ کتاب ہے۔", "corpus", "--lang", "ur", "--output", folder["co"]);
        folder.Write("m.rules", "version 1\nlanguage ur\nrule n3\n  +0 always\n");
        folder.Write("m.csv", "lemma,paradigm\nکتاب,n8\n");
        Directory.CreateDirectory(folder["raw"]);
        folder.Write("raw/sentences.txt", "وہ گھر ہے۔ An English line.");
        folder.Write("raw/m.csv", "کتاب\t5\n");
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("extract @co --rules @m.rules --output @m.rules")]
    [InlineData("extract @co --output @co/counts.tsv")]
    [InlineData("extract @co --output @raw/../co/pairs.tsv")]
    [InlineData("extract @co --lexicon @m.csv --output @m.csv")]
    [InlineData("extract tune @co --rules @m.rules --output @m.rules")]
    [InlineData("corpus --output @co @co/sentences.txt")]
    [InlineData("corpus --output @raw @raw")]
    [InlineData("export --format xml --lexicon @m.csv --output @m.csv")]
    [InlineData("export --format xml --schema --lexicon @m.csv --output @m.csv")]
    [InlineData("lexicon compile @ --output @m.csv")]
    [InlineData("lexicon rank @m.csv --counts @raw/m.csv --output @raw")]
    public void An_input_is_not_replaced(string command) => AssertRefused(command, 2, "--output would replace");

    [ToolTheory("ln")]
    [InlineData("extract @co --output @link/counts.tsv")]
    [InlineData("corpus --output @link @co/sentences.txt")]
    [InlineData("export --format json --lexicon @link/up.csv --output @m.csv")]
    [InlineData("lexicon compile @m.csv --output @raw/deep/up.csv")]
    public void Nor_is_it_replaced_through_a_link(string command)
    {
        Directory.CreateSymbolicLink(folder["link"], "co");
        Directory.CreateSymbolicLink(folder["raw/deep"], "../co");
        File.CreateSymbolicLink(folder["co/up.csv"], "../m.csv");

        AssertRefused(command, 2, "--output would replace");
    }

    [Theory]
    [InlineData("co")]
    [InlineData("new")]
    public void A_corpus_with_no_sentence_is_not_written(string output) => AssertRefused($"corpus --lang hi --output @{output} @raw", 1, "no sentence in Devanagari script");

    [Fact]
    public void A_corpus_inside_its_input_folder_can_be_built_again()
    {
        File.Delete(folder["raw/m.csv"]);

        Assert.Equal(Run("corpus --output @raw/out @raw"), Run("corpus --output @raw/out @raw"));
        Assert.Equal(["وہ گھر ہے۔"], File.ReadAllLines(folder["raw/out/sentences.txt"]));
    }

    [Theory]
    [InlineData("lexicon compile @m.csv")]
    [InlineData("lexicon rank @m.csv --counts @co/counts.tsv")]
    [InlineData("export --format json --lexicon @m.csv")]
    [InlineData("export --format hunspell --lexicon @m.csv")]
    [InlineData("extract @co")]
    [InlineData("corpus @raw")]
    [InlineData("corpus merge @co")]
    public void A_place_that_cannot_be_written_is_named_with_the_cause(string command)
    {
        var tooLong = new string('x', 300);

        AssertRefused($"{command} --output @{tooLong}", 1, "cannot write: ");
        Assert.Matches($@"^\S*{tooLong}(\.dic)?: cannot write: [^/\\]+$", Run($"{command} --output @{tooLong}").Error);
    }

    [Fact]
    public void A_write_that_fails_midway_is_named_without_its_draft()
    {
        var error = Assert.Throws<BadDataException>(() => AtomicFile.Write(folder["out"], stream => throw new IOException($"No space left on device : '{((FileStream)stream).Name}'")));

        Assert.Equal($"{folder["out"]}: cannot write: No space left on device", error.Message);
    }

    [Fact]
    public void A_closed_pipe_is_left_for_the_caller_to_recognise() =>
        Assert.Throws<IOException>(() => AtomicFile.Write(folder["out"], stream => throw new IOException($"Broken pipe : '{((FileStream)stream).Name}'", hresult: 32)));

    private void AssertRefused(string command, int status, string message)
    {
        var before = Contents();

        var outcome = Run(command);

        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
        Assert.Equal(status, outcome.Status);
        Assert.Equal(before, Contents());
    }

    private Outcome Run(string command) => CommandLine.Run([.. command.Split(' ').Select(word => word.StartsWith('@') ? folder[word[1..]] : word)]);

    private List<string> Contents() =>
        [.. Directory.GetFileSystemEntries(folder.Root, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal).Select(path => path + (File.Exists(path) ? File.ReadAllText(path) : ""))];
}
