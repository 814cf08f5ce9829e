using System.Runtime.InteropServices;

namespace Paradigms.Cli;

/// <summary>Feeds each layout of input to a format.</summary>
internal static class AnalysisWorkers
{
    public static BlockWorker RunningText(Analyzer analyzer, AnalysisFormat format)
    {
        var reader = new SentenceReader(analyzer);
        return (block, output) => Analyzer.Sentences(block, reader).ForEach(sentence => format.Write(sentence, output));
    }

    /// <summary>A token a line, and an empty line after each sentence.</summary>
    public static BlockWorker Vertical(Analyzer analyzer, AnalysisFormat format, string name)
    {
        var (reader, slots) = (new SentenceReader(analyzer), new List<TokenSlot>());
        return (block, output) =>
        {
            BlockReader.RefuseCut(block, name);
            for (var rest = block.Text.Span; !rest.IsEmpty;)
            {
                var line = LineEnds.Take(ref rest).Trim();
                if (!line.IsEmpty)
                {
                    var start = slots.Count == 0 ? 0 : slots[^1].End + 1;
                    slots.Add(new TokenSlot(start, start + line.Length, Scanner.Next(line).Kind, analyzer.Words[line]));
                }

                if ((line.IsEmpty || rest.IsEmpty) && slots.Count > 0)
                {
                    var sentence = reader.Rank(CollectionsMarshal.AsSpan(slots));
                    format.Write(reader.ToSentence(string.Join(' ', slots.Select(slot => slot.Word.Text)), 0, sentence), output);
                    slots.Clear();
                }
            }
        };
    }

    /// <summary>The same layout where neighbours do not matter, so that each word's output can be remembered.</summary>
    public static BlockWorker WordByWord(Analyzer analyzer, TokenFormat format, string name)
    {
        var rendered = new RenderedWords(format, analyzer);
        return (block, output) =>
        {
            BlockReader.RefuseCut(block, name);
            for (var rest = block.Text.Span; !rest.IsEmpty;)
            {
                if (LineEnds.Take(ref rest).Trim() is { IsEmpty: false } word)
                {
                    rendered.Write(word, output);
                }
            }
        };
    }
}
