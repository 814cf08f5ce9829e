using System.Diagnostics;
using System.Text;

namespace Paradigms.Tests;

/// <summary>A test that needs other programs. It is skipped where one is missing, but never in CI, where it then fails.</summary>
internal sealed class ToolFactAttribute : FactAttribute
{
    public ToolFactAttribute(params string[] programs) => Skip = ExternalTool.ReasonToSkip(programs);
}

/// <inheritdoc cref="ToolFactAttribute"/>
internal sealed class ToolTheoryAttribute : TheoryAttribute
{
    public ToolTheoryAttribute(params string[] programs) => Skip = ExternalTool.ReasonToSkip(programs);
}

internal static class ExternalTool
{
    public static string Find(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);

    public static string ReasonToSkip(string[] programs) =>
        Environment.GetEnvironmentVariable("CI") is null && Array.Find(programs, program => Find(program) is null) is { } missing ? $"{missing} is not installed" : null;

    public static Outcome Run(string program, string[] args, string input = "", params (string Name, string Value)[] environment)
    {
        var utf8 = new UTF8Encoding(false);
        var start = new ProcessStartInfo(program, args)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            StandardErrorEncoding = utf8,
            Environment = { ["LC_ALL"] = "C.UTF-8" },
        };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        return new Outcome(process.ExitCode, output.Result, error.Result);
    }
}
