namespace Paradigms.Tests;

/// <summary>The files that the command wrote are read back, or named for what they are.</summary>
public sealed class WordFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("lexicon compile", "mine.dict", "this is a compiled dictionary")]
    [InlineData("export --format json --lexicon", "mine.json", "this is XML or JSON")]
    [InlineData("export --format json --lexicon", "mine.txt", "this is XML or JSON")]
    [InlineData("export --format xml --lexicon", "mine", "this is XML or JSON")]
    public void A_dictionary_or_an_export_serves_as_a_lexicon_but_is_not_checked(string command, string name, string kind)
    {
        var lexicon = folder.Write("mine.csv", "lemma,paradigm\nزوربٹا,n1\nژلبنا ژلبانا,mkVerbCaus1");
        CommandLine.Run([.. command.Split(' '), lexicon, "--output", folder[name]]);

        Assert.Equal(new Outcome(0, "زوربٹا ژلبانا\n", ""), CommandLine.Run("lemmatize", "--no-guess", "--lexicon", folder[name], "زوربٹوں ژلبایا"));
        Assert.Equal(CommandLine.Run("lexicon", "stats", lexicon), CommandLine.Run("lexicon", "stats", folder[name]));
        Assert.StartsWith($"{folder[name]}: {kind}", CommandLine.Run("lexicon", "check", folder[name]).Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "has a table but no entry")]
    [InlineData("\"entry\":{\"lemma\":\"کتاب\",\"paradigm\":\"n1\"},", "does not fit n1")]
    public void An_export_needs_entries_that_fit(string entry, string cause)
    {
        var export = folder.Write("mine.json", $$"""{"version":1,"lexemes":[{"language":"ur","lemma":"کتاب","upos":"NOUN",{{entry}}"cells":[]}]}""");

        var outcome = CommandLine.Run("lemmatize", "--lexicon", export, "کتاب");

        Assert.Equal(1, outcome.Status);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }
}
