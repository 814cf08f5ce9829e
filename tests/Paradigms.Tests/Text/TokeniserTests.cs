namespace Paradigms.Tests;

/// <summary>An expected text has a bar between tokens and two between sentences.</summary>
public class TokeniserTests
{
    private const string NoBreakSpace = "\u00A0";
    private const string Joiner = "\u200D";

    [Theory]
    [InlineData("ur", "وہ آیا۔ہم گئے؟ہاں!", "وہ|آیا|۔||ہم|گئے|؟||ہاں|!")]
    [InlineData("ur", "اس نے کہا \"چلو۔\" ہم چلے", "اس|نے|کہا|\"|چلو|۔|\"||ہم|چلے")]
    [InlineData("hi", "डॉ. साहब आए। वे बैठे।", "डॉ.|साहब|आए|।||वे|बैठे|।")]
    [InlineData("hi", "वह आया. हम गए", "वह|आया|.||हम|गए")]
    [InlineData("ur", "اے۔ پی۔ جے۔ عبدالکلام آئے۔ چائے پی۔ جی ہاں", "اے۔|پی۔|جے۔|عبدالکلام|آئے|۔||چائے|پی|۔||جی|ہاں")]
    [InlineData("hi", "पहला\r\nदूसरा", "पहला||दूसरा")]
    [InlineData("pa", "ਡਾ. ਸਿੰਘ ਘਰ 'ਚ ਹਨ। منڈا آیا۔", "ਡਾ.|ਸਿੰਘ|ਘਰ|'ਚ|ਹਨ|।||منڈا|آیا|۔")]
    public void Sentences_end_at_stops_but_not_after_abbreviations(string tag, string text, string expected) => AssertCut(tag, text, expected);

    [Theory]
    [InlineData("ur", "کل12 لوگ،۳٫۵ روپے", "کل|12|لوگ|،|۳٫۵|روپے")]
    [InlineData("ur", "BBCنے U.S. میں", "BBC|نے|U.S.|میں")]
    [InlineData("hi", "३.५ या 1,20,000 या 21वीं", "३.५|या|1,20,000|या|21वीं")]
    [InlineData("hi", "(https://example.org/a?b=1), info@example.org.", "(|https://example.org/a?b=1|)|,|info@example.org|.")]
    [InlineData("hi", $"शक्{Joiner}ति और दाह-संस्कार 👩{Joiner}💻", $"शक्{Joiner}ति|और|दाह-संस्कार|👩{Joiner}💻")]
    [InlineData("hi", "@ali_khan #India2024 15-08-2024 10-15", "@ali_khan|#India2024|15-08-2024|10|-|15")]
    [InlineData("ur", "محمدﷺ نے", "محمد|ﷺ|نے")]
    public void Numbers_addresses_and_Latin_words_are_tokens_of_their_own(string tag, string text, string expected) => AssertCut(tag, text, expected);

    [Theory]
    [InlineData("لڑکےکتابیں پڑھتےہیں", "لڑکے|کتابیں|پڑھتے|ہیں")]
    [InlineData("گھر مےں اےک کمرہ", "گھر|مےں|اےک|کمرہ")]
    [InlineData("نوکری جائےگا", "نوکری|جائےگا")]
    [InlineData("اسکےبعد", "اسکے|بعد")]
    [InlineData("لڑکےزوربٹ", "لڑکےزوربٹ")]
    public void A_missing_space_is_restored_only_between_two_known_words(string text, string expected) => AssertCut("ur", text, expected);

    [Theory]
    [InlineData("ur", "وہ مارے گی", "وہ|مارے گی")]
    [InlineData("ur", $"وہ آئے{NoBreakSpace}گا", $"وہ|آئے{NoBreakSpace}گا")]
    [InlineData("ur", "وہ آئے\tگا", "وہ|آئے|گا")]
    [InlineData("ur", "وہ گانا گا رہی ہے", "وہ|گانا|گا|رہی|ہے")]
    [InlineData("ur", "چائے وائے پیو", "چائے وائے|پیو")]
    [InlineData("pa", "میں کم کراں گا", "میں|کم|کراں گا")]
    public void A_future_or_an_echo_is_one_token(string tag, string text, string expected) => AssertCut(tag, text, expected);

    [Fact]
    public void A_colon_typed_for_a_visarga_stays_in_its_word() => AssertCut("hi", "अत: दु:ख नाम:राम", "अत:|दु:ख|नाम|:|राम");

    [Fact]
    public void A_bar_typed_for_a_danda_ends_the_sentence() =>
        Assert.Equal(["वह आया|", "मैं गया|"], Scripts.AnalyzerOf("hi").AnalyzeText("वह आया| मैं गया|").Select(sentence => sentence.Text));

    [Fact]
    public void The_parts_of_a_future_keep_their_own_readings_and_offsets()
    {
        var future = Scripts.AnalyzerOf("ur").AnalyzeText("وہ مارے گا").Single().Tokens[1];

        Readings.Find(future.Analyses, "مارنا VERB Tense=Fut");
        Readings.Find(future.Parts[1].Analyses, "گانا VERB VerbForm=Stem");
        Assert.Equal([(3L, 7L), (8L, 10L)], future.Parts.Select(part => (part.Start, part.End)));
    }

    [Fact]
    public void A_stream_is_read_only_as_far_as_is_asked_for()
    {
        using var text = new StringReader(string.Concat(Enumerable.Repeat("وہ آیا۔\n", 100_000)));

        Assert.Equal(16, Scripts.AnalyzerOf("ur").AnalyzeText(text).ElementAt(2).Tokens[0].Start);
        Assert.True(text.ReadToEnd().Length > 700_000);
    }

    [Fact]
    public void Past_the_limits_tokens_and_sentences_are_cut_and_nothing_is_lost()
    {
        var (run, words) = (new string('ب', 200_000), string.Concat(Enumerable.Repeat("وہ آیا ", 20_000)));
        var urdu = Scripts.AnalyzerOf("ur");
        var pieces = urdu.AnalyzeText(run).SelectMany(sentence => sentence.Tokens).ToList();
        var sentences = urdu.AnalyzeText(words).ToList();

        Assert.Equal(run, string.Concat(pieces));
        Assert.All(pieces, piece => Assert.True(piece.Text.Length <= Limits.TokenLength && piece.Analyses.IsEmpty));
        Assert.Equal(40_000, sentences.Sum(sentence => sentence.Tokens.Length));
        Assert.Equal(Limits.SentenceTokens, sentences.Max(sentence => sentence.Tokens.Length));
        Assert.All(sentences.SelectMany(sentence => sentence.Tokens), token => Assert.Equal(token.Text, words[(int)token.Start..(int)token.End]));
    }

    private static void AssertCut(string tag, string text, string expected) =>
        Assert.Equal(expected, string.Join("||", Scripts.AnalyzerOf(tag).AnalyzeText(text).Select(sentence => string.Join('|', sentence.Tokens))));
}
