namespace Paradigms.Cli;

/// <summary>Keeps a command from replacing a file that it reads.</summary>
internal static class OutputGuard
{
    /// <summary>On Linux this is a link to the file that the shell redirected.</summary>
    private const string StandardInput = "/dev/stdin";

    /// <summary>Refuses an output that is one of the inputs under any name. Among the inputs, a dash is standard input.</summary>
    public static void Protect(IEnumerable<string> inputs, IEnumerable<string> outputs, string inputsAre = "inputs")
    {
        var written = outputs.Select(RealPath.Of).ToHashSet(RealPath.Comparer);
        if (inputs.FirstOrDefault(input => written.Contains(RealPath.Of(input == "-" ? StandardInput : input))) is { } lost)
        {
            throw new UsageException($"--output would replace {(lost == "-" ? "the file on standard input" : lost)}, one of the {inputsAre}; choose another place");
        }
    }
}
