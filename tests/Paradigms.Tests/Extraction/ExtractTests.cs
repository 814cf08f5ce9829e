using Paradigms.Extraction;
using Paradigms.Urdu;

namespace Paradigms.Tests;

public sealed class ExtractTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>The words are invented, so no lexicon will ever know them.</summary>
    [Theory]
    [InlineData("ur", "کی ژمپک کو;اپنی ژمپک ہے;کی ژمپکیں ہیں;کی ژمپکوں کو", "ژمپک,n8,")]
    [InlineData("ur", "کا ژمپک ہے;کے ژمپک کو;اپنا ژمپک تھا;کے ژمپکوں کو", "ژمپک,n3,")]
    [InlineData("hi", "का झुपलका है;के झुपलके को;अपने झुपलके में;के झुपलकों को", "झुपलका,classD,")]
    [InlineData("hi", "को झुपलना है;को झुपलता है;को झुपलती है;को झुपलते हैं;को झुपलने में;को झुपल रहा;ने झुपला था", "झुपलना,mkVerb,")]
    [InlineData("pa-Guru", "ਦੀ ਝੁਪਲਕੀ ਨੂੰ;ਆਪਣੀ ਝੁਪਲਕੀ ਹੈ;ਦੀਆਂ ਝੁਪਲਕੀਆਂ ਵਿੱਚ", "ਝੁਪਲਕੀ,mkN03,")]
    [InlineData("pa-Arab", "دا ژمپکا اے;دے ژمپکے نوں;اپنے ژمپکے وچ;دے ژمپکیاں نوں", "ژمپکا,mkN01,")]
    public void The_built_in_rules_give_one_entry_for_the_forms_of_a_new_word(string language, string phrases, string row)
    {
        WriteCorpus(phrases);
        var outcome = CommandLine.Run("extract", "--lang", language, folder.Root);
        Assert.Equal("lemma,paradigm,frequency,status,confidence,evidence", outcome.Lines[0]);
        Assert.StartsWith(row, Assert.Single(outcome.Lines[1..]));
    }

    [Fact]
    public void Known_words_are_left_out_and_the_output_is_a_lexicon()
    {
        WriteCorpus("کی کتاب کو;اپنی کتاب ہے;کی کتابیں ہیں;کی کتابوں کو;کی ژمپک کو;اپنی ژمپک ہے;کی ژمپکیں ہیں;کی ژمپکوں کو");
        Assert.Contains("کتاب,n8", CommandLine.Run("extract", folder.Root, "--include-known").Output);
        CommandLine.Run("extract", folder.Root, "--output", folder["new.csv"]);
        var entry = Assert.Single(Lexicon.Load(folder["new.csv"], UrduMorphology.Language));
        Assert.Equal(("ژمپک", EntryStatus.Extracted), (entry.Lemma, entry.Status));
        Assert.StartsWith("ژمپک 20 / ژمپکیں 10 / ژمپکوں 10; ", entry.Evidence);
        Assert.Equal(["lemma,paradigm"], CommandLine.Run("extract", folder.Root, "--lexicon", folder["new.csv"]).Lines);
        Assert.Equal(2, CommandLine.Run("extract", folder.Root, "--lexicon", folder["new.csv"], "--output", folder["new.csv"]).Status);
    }

    [Fact]
    public void Rivals_share_a_word_in_the_ratio_of_their_odds()
    {
        WriteCorpus("کی ژمپک کو");
        var rules = folder.Write("mine.rules", "version 1\nlanguage ur\nrule n3\n+1 always\nrule n8\n+2 always");

        // e² / (1 + e + e²) and e / (1 + e + e²).
        Assert.EndsWith(",0.67,ژمپک 10; rival ژمپک n3 0.24", CommandLine.Run("extract", folder.Root, "--rules", rules).Lines[1]);
    }

    [Fact]
    public void Tuning_learns_a_clue_that_then_holds_for_the_other_half_of_the_words()
    {
        var lexicon = (from first in "بپتٹجچدرسش" from second in "فقکگلم" select new LexiconEntry($"{first}{second}ژک", second is 'ف' or 'ق' or 'ک' ? "n3" : "n8")).ToList();
        WriteCorpus(string.Join(';', lexicon.Select(entry => $"{(entry.Paradigm == "n3" ? "کا" : "کی")} {entry.Lemma}")));
        lexicon.Add(new("کا", "genitive"));
        var text = "version 1\nlanguage ur\nwords feminine = کی\nrule n3\n  +0 always\nrule n8\n  +0 always\n  -1 lemma after feminine # mistaken";
        var rules = ExtractionRules.Parse(new StringReader(text), "mine.rules", UrduMorphology.Language);

        var tuned = Extractor.Open(rules, [folder.Root]).Tune(lexicon);

        Assert.Matches(@"\n  \+\d\.\d\d lemma after feminine # mistaken\n$", tuned.ToString());
        var (before, after) = (Extractor.Open(rules, [folder.Root]).Measure(lexicon, 0)[0], Extractor.Open(tuned, [folder.Root]).Measure(lexicon, 0.8)[0]);
        Assert.NotEqual(0, before.Wrong);
        Assert.Equal((before.Right + before.Wrong, 0), (after.Right, after.Wrong));
    }

    [Theory]
    [InlineData("گھر\tmany", "counts.tsv:1: expected a word, a tab and a whole number")]
    [InlineData("घर\t5", "there is no word in Perso-Arabic script")]
    public void Bad_counts_are_refused(string counts, string message)
    {
        folder.Write("counts.tsv", counts);
        var outcome = CommandLine.Run("extract", "--lang", "ur", folder.Root);
        Assert.Equal(1, outcome.Status);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void Counts_may_come_from_a_spreadsheet() =>
        Assert.Equal([("گھر", 5L), ("کتاب", 1200L)], CountFile.Words(folder.Write("counts.tsv", "\"گھر\"\t5.0\r\n\r\nکتاب\t1.2E+03\r\n")));

    /// <summary>Counts as if each phrase stood ten times in the corpus.</summary>
    private void WriteCorpus(string phrases)
    {
        var words = phrases.Split(';').Select(phrase => phrase.Split(' ')).ToList();
        folder.Write("counts.tsv", string.Concat(words.SelectMany(phrase => phrase).Select(word => $"{word}\t10\n")));
        folder.Write("pairs.tsv", string.Concat(words.SelectMany(phrase => phrase.Zip(phrase[1..], (first, second) => $"{first}\t{second}\t10\n"))));
    }
}
