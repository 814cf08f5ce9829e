using System.Runtime.InteropServices;
using System.Text;

namespace Paradigms.Cli;

/// <summary>Form, lemma, word class, features and source: a line for each analysis, or one line of blanks where there is none.</summary>
internal sealed class TsvFormat : TokenFormat
{
    private readonly Dictionary<Features, byte[]?[]> tails = [];
    private readonly Reading[] readings = new Reading[64];

    // The token's form and lemmas in UTF-8, and the lines printed for it so far.
    private readonly Utf8Output letters = new();
    private readonly List<Line> lines = [];
    private int formLength;

    public override void Write(Token token, Utf8Output output)
    {
        Begin(token.Text.Replace('\t', ' '));
        foreach (var analysis in token.Analyses)
        {
            WriteLine(analysis.Lemma, Tail(analysis.Upos, analysis.Features, analysis.Source), output);
        }

        if (token.Analyses.IsEmpty)
        {
            output.Write(letters.Written);
            output.Write("_\t_\t_\t_\n"u8);
        }
    }

    /// <summary>A listed word goes from the trie to the output without allocating.</summary>
    public override void Write(ReadOnlySpan<char> word, Analyzer analyzer, Utf8Output output)
    {
        var count = analyzer.LookupSettled(word, readings);
        if (count == 0)
        {
            base.Write(word, analyzer, output);
            return;
        }

        Begin(word);
        foreach (ref readonly var reading in readings.AsSpan(0, count))
        {
            WriteLine(reading.Lemma, Tail(reading.Upos, reading.Features, reading.Source), output);
        }
    }

    private void Begin(ReadOnlySpan<char> form)
    {
        lines.Clear();
        letters.Clear();
        letters.Write(form);
        letters.Write('\t');
        formLength = letters.Written.Length;
    }

    private void WriteLine(ReadOnlySpan<char> lemma, byte[] tail, Utf8Output output)
    {
        var start = letters.Written.Length;
        letters.Write(lemma);
        var written = letters.Written;

        // Two words that differ only in unwritten vowels would print the same line.
        foreach (var earlier in CollectionsMarshal.AsSpan(lines))
        {
            if (earlier.Tail == tail && written[earlier.Start..earlier.End].SequenceEqual(written[start..]))
            {
                return;
            }
        }

        lines.Add(new Line(start, written.Length, tail));
        output.Write(written[..formLength]);
        output.Write(written[start..]);
        output.Write(tail);
    }

    private byte[] Tail(Upos upos, Features features, Source source)
    {
        const int Sources = (int)Source.Guess + 1;
        var byClass = CollectionsMarshal.GetValueRefOrAddDefault(tails, features, out _) ??= new byte[((int)Upos.Other + 1) * Sources][];
        return byClass[((int)upos * Sources) + (int)source] ??= Encoding.UTF8.GetBytes(string.Join('\t', "", upos.ToTag(), features.ToString(), Names.Of(source) + "\n"));
    }

    private readonly record struct Line(int Start, int End, byte[] Tail);
}
