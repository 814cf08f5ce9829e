using Spectre.Console;

namespace Paradigms.Cli;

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
