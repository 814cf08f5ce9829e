using System.Globalization;

namespace Paradigms.Cli;

/// <summary>
/// Aligned columns for each sentence. In a sentence each lemma and class shows its best cell; a word alone shows all of them.
/// The columns are padded here, since drawing a <see cref="TerminalTable"/> would double the time to the first answer.
/// </summary>
internal sealed class TableFormat : AnalysisFormat
{
    private const int Gutter = 2;

    public override void Write(Sentence sentence, Utf8Output output)
    {
        var rows = new List<string[]>();
        foreach (var token in sentence.Tokens)
        {
            var first = rows.Count;
            foreach (var analysis in token.Analyses)
            {
                // The class stands between the two native columns, since terminals swap neighbouring right-to-left cells.
                string[] row = [rows.Count == first ? token.Text : "", analysis.Upos.ToTag(), analysis.Lemma, Describe(analysis)];
                if (rows.FindIndex(first, other => other[1] == row[1] && other[2] == row[2] && (sentence.Tokens.Length > 1 || other[3] == row[3])) < 0)
                {
                    rows.Add(row);
                }
            }

            if (rows.Count == first)
            {
                rows.Add([token.Text, "?", "", "(unknown)"]);
            }
        }

        Align(rows, output);
        output.WriteLine();
    }

    private static string Describe(Analysis analysis) =>
        analysis.Source is Source.Guess or Source.User ? $"{analysis.Features}  ({Names.Of(analysis.Source)})" : analysis.Features.ToString();

    private static void Align(List<string[]> rows, Utf8Output output)
    {
        var widths = new int[rows[0].Length - 1];
        foreach (var row in rows)
        {
            for (var column = 0; column < widths.Length; column++)
            {
                widths[column] = Math.Max(widths[column], Width(row[column]) + Gutter);
            }
        }

        foreach (var row in rows)
        {
            for (var column = 0; column < widths.Length; column++)
            {
                output.Write(row[column] + new string(' ', widths[column] - Width(row[column])));
            }

            output.WriteLine(row[^1]);
        }
    }

    private static int Width(string text)
    {
        var width = 0;
        foreach (var character in text)
        {
            width += char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0 : 1;
        }

        return width;
    }
}
