using Paradigms.Urdu;

namespace Paradigms.Tests;

/// <summary>Users keep files like those in Format1, so every release must open them. Never write them again.</summary>
public class FirstFormatTests
{
    private static readonly Language Urdu = UrduMorphology.Language;
    private static readonly string LexiconPath = Repository.PathOf("tests/Paradigms.Tests/Dictionaries/Format1/urdu.csv");
    private static readonly string DictionaryPath = Path.ChangeExtension(LexiconPath, "dict");

    [Fact]
    public void The_lexicon_is_read_and_written_back_unchanged()
    {
        using var written = new StringWriter();
        Lexicon.Write(written, Lexicon.Load(LexiconPath, Urdu));

        Assert.Equal(File.ReadAllText(LexiconPath), written.ToString());
    }

    [Fact]
    public void The_dictionary_holds_the_lexicons_entries() => Assert.Equal(
        Lexicon.Load(LexiconPath, Urdu).Select(entry => entry with { Confidence = null, Evidence = null, Note = null }).ToHashSet(),
        CompiledDictionary.Load(DictionaryPath, Urdu).Entries.ToHashSet());

    // A failure here means that keys or tables changed and Language.Revision did not.
    [Fact]
    public void The_dictionary_reads_every_form_as_one_compiled_today_does()
    {
        var old = Analyzer.From(CompiledDictionary.Load(DictionaryPath, Urdu));
        var fresh = Analyzer.From(CompiledDictionary.Compile(Urdu, Lexicon.Load(LexiconPath, Urdu)));

        Readings.Find(old.Analyze("بنوائے گی"), "بنوانا VERB Gender=Fem|Tense=Fut");
        Assert.All(fresh.AllLexemes().SelectMany(lexeme => lexeme.Table[Features.None].Forms), form =>
            Assert.Equal(string.Join(';', fresh.Analyze(form)), string.Join(';', old.Analyze(form))));
    }
}
