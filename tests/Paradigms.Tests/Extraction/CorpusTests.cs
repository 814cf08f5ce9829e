using System.IO.Compression;
using System.Text;
using Paradigms.Extraction;
using Paradigms.Urdu;

namespace Paradigms.Tests;

public sealed class CorpusTests : IDisposable
{
    private const string Dump = """
        <mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/">
          <page><title>لاہور</title><ns>0</ns><revision><text>{{خانہ|نام={{اندر|لاہور}}}}
        '''لاہور''' ایک [[شہر (آبادی)|شہر]] ہے۔&lt;ref name="a"&gt;حوالہ&lt;/ref&gt;&lt;!-- تبصرہ --&gt;
        [[فائل:a.jpg|thumb|[[قلعہ]] کی تصویر]]
        == تاریخ ==
        {| class="wikitable"
        | خانہ
        |}
        * یہ [https://example.org بہت] [[پرانا]] ہے۔
        [[زمرہ:شہر]]</text></revision></page>
          <page><title>لہور</title><ns>0</ns><redirect title="لاہور"/><revision><text>#رجوع [[لاہور]]</text></revision></page>
          <page><title>تبادلہ</title><ns>1</ns><revision><text>یہ بحث ہے۔</text></revision></page>
        </mediawiki>
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Text_becomes_unique_sentences_and_their_counts()
    {
        var outcome = Build("out", "یہ  كتاب ہے۔ یہ کتاب ہے۔\nAn English line.\nیہ گھر، یہ کتاب");
        Assert.Equal(["یہ کتاب ہے۔", "یہ گھر، یہ کتاب"], Lines("out/sentences.txt"));
        Assert.Equal(["یہ\t3", "کتاب\t2", "گھر\t1", "ہے\t1"], Lines("out/counts.tsv"));
        Assert.Equal(["یہ\tکتاب\t2", "کتاب\tہے\t1", "یہ\tگھر\t1"], Lines("out/pairs.tsv"));
        Assert.Equal(["sentences\t3", "words\t10", "restored spaces\t0", "unique sentences\t2", "words in unique sentences\t7\t70.00%", "unique words\t4\t40.00%"], outcome.Lines);
    }

    [Theory]
    [InlineData("اس کےقمچ", "اس کے قمچ", 1)]
    [InlineData("قمچاآژم", "قمچا آژم", 1)]
    [InlineData("گھر مےں", "گھر مےں", 0)]
    public void Spaces_are_restored_even_between_unknown_words(string text, string clean, int restored)
    {
        Assert.Contains($"restored spaces\t{restored}", Build("out", text).Lines);
        Assert.Equal([clean], Lines("out/sentences.txt"));
    }

    [Fact]
    public void A_page_gives_what_a_reader_sees()
    {
        Build("out", "<!DOCTYPE html><script>var a = '<p>خفیہ';</script><nav>فہرست</nav><h1>لاہور</h1><p>یہ <b>بڑ</b>ا\nشہر&nbsp;&#1729;ے۔<br>وہ گھر ہے۔");
        Assert.Equal(["لاہور", "یہ بڑا شہر ہے۔", "وہ گھر ہے۔"], Lines("out/sentences.txt"));
    }

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    public void A_dump_gives_the_prose_of_its_articles(string encoding, bool isGzipped)
    {
        byte[] bytes = [.. Encoding.GetEncoding(encoding).GetPreamble(), .. Encoding.GetEncoding(encoding).GetBytes(Dump)];
        CommandLine.Pipe(isGzipped ? Gzip(bytes) : bytes, "corpus", "--output", folder["out"]);
        Assert.Equal(["لاہور ایک شہر ہے۔", "تاریخ", "یہ بہت پرانا ہے۔"], Lines("out/sentences.txt"));
    }

    [Fact]
    public void A_damaged_source_is_named_and_leaves_the_old_corpus_whole()
    {
        Build("out", "یہ گھر ہے۔");
        (byte[] Bytes, string Message)[] sources =
        [
            (Encoding.UTF8.GetBytes(Dump[..^30]), "the dump is damaged or cut short"),
            (Gzip(Encoding.UTF8.GetBytes("وہ کتاب ہے۔ وہ شہر ہے۔"))[..^12], "the gzip data is damaged or cut short"),
            ("BZh91AY&SY"u8.ToArray(), "bzcat"),
        ];
        foreach (var (bytes, message) in sources)
        {
            var outcome = CommandLine.Pipe(bytes, "corpus", "--output", folder["out"]);
            Assert.Equal(1, outcome.Status);
            Assert.Contains(message, outcome.Error);
            Assert.Equal(["یہ گھر ہے۔"], Lines("out/sentences.txt"));
        }
    }

    [Theory]
    [InlineData("89504E470D0A1A0A", "PNG image")]
    [InlineData("00010000000C0080000300404F532F32", "binary file")]
    public void A_binary_file_in_a_folder_is_skipped_with_a_warning(string bytes, string kind)
    {
        File.WriteAllBytes(folder["a.bin"], Convert.FromHexString(bytes));
        File.WriteAllBytes(folder["b.gz"], Gzip("یہ گھر ہے۔"u8.ToArray()));
        File.WriteAllText(folder["c.txt"], "وہ گھر ہے۔", Encoding.Unicode);

        var outcome = CommandLine.Run("corpus", "--output", folder["out"], folder.Root);

        Assert.Equal(["یہ گھر ہے۔", "وہ گھر ہے۔"], Lines("out/sentences.txt"));
        Assert.Matches($"^paradigms: warning: .*a.bin: skipped: this is a {kind}.*\n$", outcome.Error);
        Assert.Equal(1, CommandLine.Run("corpus", "--output", folder["out"], folder["a.bin"], folder["c.txt"]).Status);
    }

    [Fact]
    public void Merging_gives_the_files_of_one_run_even_where_the_parts_overlap()
    {
        string[] texts = ["یہ کتاب ہے۔\nوہ گھر ہے۔\n", "وہ گھر ہے۔\n", "وہ گھر ہے۔\nاس کےقمچ\nوہ گھر ہے۔\nیہ گھر ہے۔\n"];
        var whole = Build("whole", string.Concat(texts));
        foreach (var (index, text) in texts.Index())
        {
            Build($"part{index}", text);
        }

        Assert.Equal(whole, CommandLine.Run("corpus", "merge", "--output", folder["part0"], folder["part0"], folder["part1"], folder["part2"]));
        Assert.All(["sentences.txt", "counts.tsv", "pairs.tsv", "corpus.tsv"], name => Assert.Equal(Lines($"whole/{name}"), Lines($"part0/{name}")));
    }

    [Fact]
    public void Merging_refuses_a_part_that_was_altered_or_is_of_another_language()
    {
        Build("urdu", "یہ گھر ہے۔");
        CommandLine.Pipe("यह घर है।", "corpus", "--lang", "hi", "--output", folder["hindi"]);
        Assert.Contains("build both for the same language", CommandLine.Run("corpus", "merge", "--output", folder["all"], folder["urdu"], folder["hindi"]).Error);
        folder.Write("urdu/counts.tsv", "گھر\t1\n");
        Assert.Contains("no longer agree", CommandLine.Run("corpus", "merge", "--output", folder["all"], folder["urdu"]).Error);
    }

    [Fact]
    public void Progress_is_reported_before_the_input_has_been_read()
    {
        var path = folder.Write("long.txt", string.Concat(Enumerable.Repeat("یہ کتاب ہے۔\n", 20_000)));
        var reports = new List<CorpusProgress>();
        Corpus.Build(UrduMorphology.Analyzer, [CorpusSource.FromFile(path)], folder["out"], reports.Add);
        Assert.InRange(reports[0].BytesRead, 1, new FileInfo(path).Length / 2);
    }

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    private Outcome Build(string name, string text) => CommandLine.Pipe(text, "corpus", "--lang", "ur", "--output", folder[name]);

    private string[] Lines(string name) => File.ReadAllLines(folder[name]);
}
