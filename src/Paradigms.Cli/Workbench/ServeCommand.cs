using System.Net;

namespace Paradigms.Cli;

/// <summary><c>paradigms serve</c>. It names no type of ASP.NET Core, so that the other commands never load it.</summary>
internal static class ServeCommand
{
    private const int UsualPort = 8765;

    public static Command Create(Terminal terminal)
    {
        var command = Help.Command(
            "serve",
            "Open the workbench: a page and JSON routes, for this computer only.",
            "paradigms serve",
            "paradigms serve --port 0",
            "paradigms serve --lang pa --lexicon mine.csv");
        var port = new Option<int?>("--port") { Description = $"The port on 127.0.0.1; {UsualPort} by default, and 0 picks a free one.", HelpName = "N" };
        command.Add(port);
        var options = new AnalyzerOptions(command);
        command.SetAction(parsed => Serve(parsed.GetValue(port) ?? UsualPort, options.Analyzer(parsed), terminal));
        return command;
    }

    private static int Serve(int port, Analyzer analyzer, Terminal terminal)
    {
        if (port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw new UsageException($"--port takes a number from {IPEndPoint.MinPort} to {IPEndPoint.MaxPort}");
        }

        using var server = WorkbenchServer.Start(port, analyzer, terminal.Error);
        using (var output = terminal.OpenWriter())
        {
            var language = analyzer.Languages[0].Tag;
            output.WriteLine(language == "ur" ? $"{server.Address}" : $"{server.Address}#/analyze?lang={language}");
        }

        terminal.Error.WriteLine("Open this address in a browser. Ctrl+C stops the workbench.");
        server.WaitForShutdown();
        return Tool.Done;
    }
}
