namespace Paradigms.Cli;

/// <summary>The <c>paradigms</c> command: its subcommands, and the exit status for each way of ending.</summary>
internal static class Tool
{
    public const int Done = 0;
    public const int BadData = 1;
    public const int BadUsage = 2;

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand(Help.WithExamples(
            "Morphology for Urdu, Hindi and Punjabi.",
            "paradigms analyze \"لڑکوں نے کتابیں پڑھیں\"",
            "paradigms inflect लड़का",
            "paradigms lemmatize --lang pa --file story.txt"))
        {
            AnalyzeCommand.Create(terminal),
            TextCommands.Lemmatize(terminal),
            TextCommands.Tokenize(terminal),
            TextCommands.Normalize(terminal),
            InflectCommand.Create(terminal),
            SynthesizeCommand.Create(terminal),
            ScriptCommands.Transliterate(terminal),
            ScriptCommands.Vocalize(terminal),
            SyntaxCommands.Parse(terminal),
            SyntaxCommands.Linearize(terminal),
            ExportCommand.Create(terminal),
            CorpusCommand.Create(terminal),
            ExtractCommand.Create(terminal),
            LexiconCommand.Create(terminal),
            EvaluateCommand.Create(terminal),
            ServeCommand.Create(terminal),
        };

        // Text may begin with @ or with a bracket, which would otherwise name a response file or a directive.
        root.Directives.Clear();
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors.Count > 0)
            {
                throw new UsageException(string.Join('\n', parsed.Errors.Select(error => error.Message).Distinct()));
            }

            using var output = terminal.OpenWriter();
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null, Output = output, Error = terminal.Error });
        }
        catch (UsageException error)
        {
            terminal.Error.WriteLine($"paradigms: {error.Message}\nSee: {Help.PathOf(parsed.CommandResult)} --help");
            return BadUsage;
        }
        catch (IOException error) when (Terminal.IsClosedPipe(error))
        {
            return Done;
        }
        catch (Exception error) when (error is BadDataException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine(error is BadDataException ? error.Message : $"paradigms: {error.Message}");
            return BadData;
        }
    }
}

/// <summary>The command line is wrong. The message says how to put it right.</summary>
internal sealed class UsageException(string message) : Exception(message);
