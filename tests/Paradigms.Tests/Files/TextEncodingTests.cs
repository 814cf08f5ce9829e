using System.Text;

namespace Paradigms.Tests;

public class TextEncodingTests
{
    private const string Text = "لڑکوں نے کتابیں پڑھیں\nलड़कों ने\n\nਮੁੰਡੇ\n";

    public static IEnumerable<object[]> Savings() =>
        from encoding in (string[])["utf-8", "utf-16", "utf-16BE"]
        from hasMark in (bool[])[false, true]
        from lineEnd in (string[])["\n", "\r\n", "\r"]
        select new object[] { encoding, hasMark, lineEnd };

    public static byte[] Save(string text, string encoding, bool hasMark, string lineEnd) =>
        [.. hasMark ? Encoding.GetEncoding(encoding).Preamble : [], .. Encoding.GetEncoding(encoding).GetBytes(text.ReplaceLineEndings(lineEnd))];

    [Theory]
    [MemberData(nameof(Savings))]
    [InlineData("utf-32", true, "\n")]
    public void Text_gives_the_same_result_however_it_was_saved(string encoding, bool hasMark, string lineEnd) =>
        Assert.Equal(new Outcome(0, "لڑکا نے کتاب پڑھنا\nलड़का ने\n\nਮੁੰਡਾ\n", ""), CommandLine.Pipe(Save(Text, encoding, hasMark, lineEnd), "lemmatize"));

    [Theory]
    [InlineData("کتاب")]
    [InlineData("किताब")]
    [InlineData("ਕਿਤਾਬ")]
    [InlineData("घर")]
    public void One_word_in_UTF16_with_no_mark_is_read(string word) =>
        Assert.All([Encoding.Unicode, Encoding.BigEndianUnicode], encoding => Assert.Equal(word, ReadAll(new MemoryStream(encoding.GetBytes(word)))));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    public void A_pipe_may_deliver_one_byte_at_a_time(string encoding, bool hasMark) =>
        Assert.Equal(Text, ReadAll(new Trickle(Save(Text, encoding, hasMark, "\n"))));

    [Fact]
    public void Windows_1256_is_named_with_the_command_that_converts_it()
    {
        var outcome = CommandLine.Pipe(CodePagesEncodingProvider.Instance.GetEncoding(1256).GetBytes("اس کا نام کتاب ہے"), "lemmatize");

        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.Contains("iconv -f WINDOWS-1256 -t UTF-8", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Damaged_bytes_are_reported_with_their_line()
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("کتاب\r\n", 20_000))), 0xFF, .. "کتاب"u8];

        Assert.StartsWith("input:20001: the file is mostly UTF-8", Assert.Throws<BadDataException>(() => ReadAll(new MemoryStream(bytes))).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("504B0304", "Office")]
    [InlineData("D0CF11E0", "InPage")]
    [InlineData("89504E470D0A1A0A", "PNG image")]
    [InlineData("FFD8FFE0", "JPEG image")]
    [InlineData("5052444D01000000", "compiled dictionary")]
    [InlineData("00010000000C0080000300404F532F32", "binary file")]
    [InlineData("1F8B0800", "gzip")]
    [InlineData("255044462D", "PDF")]
    [InlineData("FFFE270628", "cut short")]
    [InlineData("CBDACFC220ACB320C4E1D520D8E2", "ISCII")]
    public void A_file_that_is_not_Unicode_text_is_named(string bytes, string kind) =>
        Assert.Contains(kind, Assert.Throws<BadDataException>(() => ReadAll(new MemoryStream(Convert.FromHexString(bytes)))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("hi", "Hkkjr ,d ns'k gS vkSj ;g cM+k gS", "Kruti Dev")]
    [InlineData("pa", "ieh pMjwbI dI ikqwb hY", "AnmolLipi")]
    [InlineData("ur", "???? ?? ?????", "question marks")]
    [InlineData("ur", "Ú©ØªØ§Ø¨ Ù†Ø§Ù…", "UTF-8 that was read as Windows-1252")]
    [InlineData("ur", "ÇÓ ˜Ç äÇã ˜ÊÇÈ", "Windows-1256 that was read as Windows-1252")]
    [InlineData("ur", "کت\uFFFDب", "replacement characters")]
    [InlineData("ur", "yeh kitab hai", "only the strict and Glassman schemes (--script")]
    [InlineData("ur", "यह किताब है", "try --lang hi")]
    [InlineData("hi", "ਇਹ ਕਿਤਾਬ ਹੈ", "try --lang pa")]
    public void Text_that_cannot_be_what_was_meant_gets_one_warning(string language, string text, string warning)
    {
        var outcome = CommandLine.Pipe($"{text}\n{text}\n", "lemmatize", "--lang", language);

        Assert.Equal((0, 2), (outcome.Status, outcome.Lines.Length));
        Assert.Contains(warning, Assert.Single(outcome.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    [Fact]
    public void The_option_that_the_warning_names_reads_the_strict_scheme() =>
        Assert.Equal(new Outcome(0, "لڑکا\n", ""), CommandLine.Run("lemmatize", "--script", "strict", "lRkE"));

    [Fact]
    public void A_few_Latin_words_get_no_warning() => Assert.Empty(CommandLine.Pipe("BBC News نے کہا\n", "lemmatize", "--lang", "ur").Error);

    private static string ReadAll(Stream stream)
    {
        using var reader = TextInput.Open(stream, "input");
        return reader.ReadToEnd();
    }

    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(buffer.Length, 1)]);
    }
}
