namespace Paradigms.Cli;

/// <summary>Apertium's stream format: <c>^form/lemma&lt;tag&gt;/lemma&lt;tag&gt;$</c>, with the spacing of the input between the units.</summary>
internal sealed class ApertiumFormat : TokenFormat, ISpacedFormat
{
    private const string Reserved = @"\^$/<>[]{}@";

    /// <summary>In a lemma these would start an unknown word, a second word or a fixed tail.</summary>
    private const string ReservedInLemma = Reserved + "*+#";

    private readonly Dictionary<(Upos, Features), string> written = [];

    public override void Write(Token token, Utf8Output output) => output.WriteLine(Unit(token));

    public void Write(TextBlock block, List<Sentence> sentences, Utf8Output output)
    {
        var position = 0;
        foreach (var token in sentences.SelectMany(sentence => sentence.Tokens))
        {
            output.Write(Blank(block.Text[position..(int)(token.Start - block.Offset)]));
            output.Write(Unit(token));
            position = (int)(token.End - block.Offset);
        }

        output.Write(Blank(block.Text[position..]));
        output.Write(block.IsCut || block.Text.Span[^1] is '\n' or '\r' ? [] : "\n"u8);
    }

    private static string Blank(ReadOnlyMemory<char> gap) => gap.ToString().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    private static string Escape(string text, string reserved) =>
        text.AsSpan().ContainsAny(reserved) ? string.Concat(text.Select(character => reserved.Contains(character) ? $"\\{character}" : $"{character}")) : text;

    private string Unit(Token token)
    {
        var form = Escape(token.Text, Reserved);
        return $"^{form}/{string.Join('/', token.Analyses.Select(Reading).Distinct().DefaultIfEmpty($"*{form}"))}$";
    }

    private string Reading(Analysis analysis) =>
        $"{Escape(analysis.Lemma, ReservedInLemma)}{TagsOf(analysis)}{(analysis.Source == Source.Guess ? "<guess>" : "")}";

    private string TagsOf(Analysis analysis)
    {
        if (analysis.Upos == Upos.Punctuation)
        {
            return Scanner.SentenceEnds.Contains(analysis.Lemma[0]) ? "<sent>" : analysis.Lemma is "," or "،" ? "<cm>" : "<punct>";
        }

        var key = (analysis.Upos, analysis.Features);
        return written.TryGetValue(key, out var tags) ? tags : written[key] = string.Concat(ApertiumTags.Of(key.Upos, key.Features).Select(tag => $"<{tag}>"));
    }
}
