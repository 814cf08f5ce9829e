namespace Paradigms.Cli;

/// <summary>Reads an argument that takes any number of paths, and so would swallow a mistyped option.</summary>
internal static class PathArguments
{
    /// <summary>The paths; with none, a dash for standard input, unless that is a keyboard.</summary>
    public static string[] OrStandardInput(ParseResult parsed, Argument<string[]> argument, Terminal terminal) =>
        Of(parsed, argument) is { Length: > 0 } paths ? paths : terminal.IsTyping ? throw new UsageException("name the files to read, or pipe one in") : ["-"];

    public static string[] Of(ParseResult parsed, Argument<string[]> argument)
    {
        var paths = parsed.GetValue(argument) ?? [];
        return Array.Find(paths, path => path.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(path)) is { } stray
            ? throw new UsageException($"unknown option '{stray}'; {Suggestions.Offer(stray, parsed.CommandResult.Command.Options.Select(option => option.Name), "the options are")}")
            : paths.Contains("") ? throw new UsageException("a path is empty") : paths;
    }
}
