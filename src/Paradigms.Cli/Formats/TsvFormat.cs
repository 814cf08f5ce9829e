using System.Runtime.InteropServices;
using System.Text;

namespace Paradigms.Cli;

/// <summary>Form, lemma, word class, features and source: a line for each analysis, or one line of blanks where there is none.</summary>
internal sealed class TsvFormat : TokenFormat
{
    private readonly Dictionary<Features, byte[]?[]> tails = [];
    private readonly Utf8Output head = new();

    public override void Write(Token token, Utf8Output output)
    {
        var analyses = token.Analyses;
        var form = token.Text.Replace('\t', ' ');
        if (analyses.IsEmpty)
        {
            output.Write(form);
            output.Write("\t_\t_\t_\t_\n"u8);
        }

        string? lemma = null;
        for (var index = 0; index < analyses.Length; index++)
        {
            var analysis = analyses[index];
            if (IsRepeat(analyses, index))
            {
                continue;
            }

            if (analysis.Lemma != lemma)
            {
                head.Clear();
                head.Write(form);
                head.Write('\t');
                head.Write(lemma = analysis.Lemma);
            }

            output.Write(head.Written);
            output.Write(Tail(analysis));
        }
    }

    /// <summary>Two words that differ only in unwritten vowels would print the same line.</summary>
    private static bool IsRepeat(ImmutableArray<Analysis> analyses, int index)
    {
        var analysis = analyses[index];
        foreach (var earlier in analyses.AsSpan(0, index))
        {
            if (earlier.Features == analysis.Features && earlier.Upos == analysis.Upos && earlier.Source == analysis.Source && earlier.Lemma == analysis.Lemma)
            {
                return true;
            }
        }

        return false;
    }

    private byte[] Tail(Analysis analysis)
    {
        const int Sources = (int)Source.Guess + 1;
        var byClass = CollectionsMarshal.GetValueRefOrAddDefault(tails, analysis.Features, out _) ??= new byte[((int)Upos.Other + 1) * Sources][];
        return byClass[((int)analysis.Upos * Sources) + (int)analysis.Source] ??=
            Encoding.UTF8.GetBytes(string.Join('\t', "", analysis.Upos.ToTag(), analysis.Features.ToString(), Names.Of(analysis.Source) + "\n"));
    }
}
