namespace Paradigms.Cli;

/// <summary>Text that is open for reading, with the name that messages call it by.</summary>
internal sealed record Input(TextReader Reader, string Name) : IDisposable
{
    /// <summary>Every line with its number. One past the length limit is refused.</summary>
    public IEnumerable<(string Text, long Number)> Lines => BlockReader.WholeLines(Reader, Name);

    public void Dispose() => Reader.Dispose();
}

/// <summary>A command reads its arguments, else <c>--file</c>, else standard input. Constructing this adds them to a command.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> words;
    private readonly Option<string?> file = new("--file") { Description = "Read this file instead of standard input.", HelpName = "PATH" };
    private ScriptOption? script;

    public InputOptions(Command command, string description = "The text.")
    {
        words = new("WORDS") { Description = $"{description} Without it, --file or standard input is read.", Arity = ArgumentArity.ZeroOrMore };
        command.Add(words);
        command.Add(file);
    }

    /// <summary>Adds <c>--script</c>, for romanised input.</summary>
    public void OfferScript(Command command, AnalyzerOptions analyzer) => script = new(command, analyzer);

    /// <summary>The words on the command line.</summary>
    public string[] Words(ParseResult parsed) => parsed.GetValue(words) ?? [];

    /// <summary>Opens the input. Arguments are joined by <paramref name="separator"/>.</summary>
    public Input Open(ParseResult parsed, Terminal terminal, char separator = ' ')
    {
        var input = OpenAsTyped(parsed, terminal, separator);
        return script?.Apply(input, parsed) ?? input;
    }

    private Input OpenAsTyped(ParseResult parsed, Terminal terminal, char separator)
    {
        var (given, path) = (Words(parsed), parsed.GetValue(file));
        if (Array.Find(given, word => word is ['-', '-', var letter, ..] && char.IsAsciiLetter(letter)) is { } stray)
        {
            throw new UsageException($"unknown option '{stray}'; {Suggestions.Offer(stray, parsed.CommandResult.Command.Options.Select(option => option.Name), "the options are")}");
        }

        if (given.Length > 0)
        {
            if (given is [var only] && only.Contains('.') && File.Exists(only))
            {
                terminal.Warn($"'{only}' is read as text; to read the file, write --file {only}");
            }

            return path is null ? new(new StringReader(string.Join(separator, given) + "\n"), "arguments") : throw new UsageException("give words or --file, not both");
        }

        if (path is null && terminal.IsTyping)
        {
            terminal.Error.WriteLine($"Reading what you type; end with {(OperatingSystem.IsWindows() ? "Ctrl+Z" : "Ctrl+D")}.");
        }

        return path is null or "-" ? new(TextInput.Open(terminal.Input, "standard input"), "standard input") : new(TextInput.Open(path), path);
    }
}
