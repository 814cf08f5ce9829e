using System.Text;
using Paradigms.Cli;

namespace Paradigms.Tests;

internal sealed record Outcome(int Status, string Output, string Error)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>Runs the command in this process.</summary>
internal static class CommandLine
{
    public static Outcome Run(params string[] args) => Pipe([], args);

    public static Outcome Pipe(string input, params string[] args) => Pipe(Encoding.UTF8.GetBytes(input), args);

    public static Outcome Pipe(byte[] input, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter { NewLine = "\n" };
        var status = Tool.Run(args, new Terminal(new MemoryStream(input), output, error));
        return new Outcome(status, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}
