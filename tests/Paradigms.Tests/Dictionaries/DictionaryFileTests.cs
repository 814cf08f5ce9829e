using Paradigms.Hindi;
using Paradigms.Urdu;

namespace Paradigms.Tests;

public sealed class DictionaryFileTests : IDisposable
{
    private const int VersionAt = 4;

    private static readonly Language Urdu = UrduMorphology.Language;
    private static readonly LexiconEntry[] Entries = [new("لڑکا", "n1"), new("کتاب", "n8")];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_same_entries_give_the_same_bytes_in_any_order() => Assert.Equal(Compile(Urdu, Entries), Compile(Urdu, Enumerable.Reverse(Entries)));

    [Fact]
    public void A_file_that_is_cut_anywhere_is_refused()
    {
        var bytes = Compile(Urdu, Entries);

        Assert.All(Enumerable.Range(VersionAt, bytes.Length - VersionAt), length => Assert.Contains("truncated", Refusal(bytes[..length]), StringComparison.Ordinal));
        Assert.Contains("not a compiled dictionary", Refusal([]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_with_any_byte_altered_is_refused()
    {
        var bytes = Compile(Urdu, Entries);

        Assert.All(Enumerable.Range(0, bytes.Length), place =>
            Assert.Matches("altered|truncated|version|not a compiled", Refusal([.. bytes[..place], (byte)(bytes[place] ^ 0x10), .. bytes[(place + 1)..]])));
        Assert.Contains("altered", Refusal([.. bytes, 0]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_of_a_future_version_asks_for_a_newer_release()
    {
        var bytes = Compile(Urdu, Entries);
        bytes[VersionAt] = 99;

        Assert.Matches("format version 99.*newer release", Refusal(bytes));
    }

    [Fact]
    public void An_embedded_dictionary_is_also_refused_if_it_is_cut_or_of_a_future_version()
    {
        var bytes = Compile(Urdu, Entries);
        Assert.Contains("truncated", Refusal(bytes[..^1], Source.Lexicon), StringComparison.Ordinal);

        bytes[VersionAt] = 99;
        Assert.Contains("format version 99", Refusal(bytes, Source.Lexicon), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_of_another_language_says_which()
    {
        var error = Assert.Throws<BadDataException>(() => CompiledDictionary.Load(Saved(Compile(Urdu, Entries)), HindiMorphology.Language));

        Assert.Equal($"{folder["saved.dict"]}: the dictionary is for the language 'ur', not for Hindi", error.Message);
    }

    [Fact]
    public void A_file_from_another_revision_of_the_grammar_is_rebuilt_from_its_entries()
    {
        Paradigm[] uninflected = [new("n1", Upos.Noun, "Before nouns had endings.", entry => ListedWord.Invariant(entry.Lemma, Upos.Noun))];
        var earlier = new Language(Urdu.Tag, Urdu.Name, Urdu.Orthography, () => uninflected) { Revision = Urdu.Revision - 1 };

        var reopened = Analyzer.From(CompiledDictionary.Load(Saved(Compile(earlier, Entries[..1])), Urdu));

        Readings.Find(reopened.WithoutGuesses().Analyze("لڑکوں"), "لڑکا NOUN Case=Acc|Number=Plur");
    }

    private static byte[] Compile(Language language, IEnumerable<LexiconEntry> entries) => CompiledDictionary.Compile(language, entries).Reader.Bytes;

    private static string Refusal(byte[] bytes, Source source = Source.User) =>
        Assert.Throws<BadDataException>(() => CompiledDictionary.Read(bytes, "mine.dict", [Urdu], source)).Message;

    private string Saved(byte[] bytes)
    {
        File.WriteAllBytes(folder["saved.dict"], bytes);
        return folder["saved.dict"];
    }
}
