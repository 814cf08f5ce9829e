using Spectre.Console;

namespace Paradigms.Cli;

/// <summary>A table for each sentence. In a sentence each lemma and class shows its best cell; a word alone shows all of them.</summary>
internal sealed class TableFormat : AnalysisFormat
{
    public override void Write(Sentence sentence, Utf8Output output)
    {
        var rows = new List<string[]>();
        foreach (var token in sentence.Tokens)
        {
            var shown = token.Analyses.DistinctBy(analysis => (analysis.Lemma, analysis.Upos, sentence.Tokens.Length == 1 ? analysis.Features : Features.None));
            rows.AddRange(shown.Select((analysis, rank) => (string[])
                [rank == 0 ? token.Text : "", analysis.Upos.ToTag(), analysis.Lemma, analysis.Features.ToString(), analysis.Source == Source.Lexicon ? "" : Names.Of(analysis.Source)])
                .DefaultIfEmpty([token.Text, "?", "", "", "unknown"]));
        }

        // A Latin column stands between the two in native script, since terminals swap neighbouring right-to-left cells.
        TerminalTable.Write(output, ["Word", "Class", "Lemma", "Features", "Source"], rows);
    }
}

/// <summary>Draws a table as plain text, so that it reads the same in a pipe.</summary>
internal static class TerminalTable
{
    private const int Width = 400;

    public static void Write(Utf8Output output, string[] headings, IEnumerable<string[]> rows)
    {
        var table = new Table().Border(TableBorder.Rounded).AddColumns(headings);
        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => new Text(cell)));
        }

        using var text = new StringWriter { NewLine = "\n" };
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Out = new AnsiConsoleOutput(text),
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        (console.Profile.Width, console.Profile.Capabilities.Unicode) = (Width, true);
        console.Write(table);
        output.Write(text.ToString());
    }
}
