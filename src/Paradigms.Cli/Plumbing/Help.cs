using System.CommandLine.Parsing;

namespace Paradigms.Cli;

/// <summary>Pieces of help text, and options whose errors list the valid values.</summary>
internal static class Help
{
    public static string WithExamples(string description, params string[] examples) => $"{description}\n  {string.Join("\n  ", examples)}";

    /// <summary>A command whose one-line description is listed by its parent, and whose own help also shows examples.</summary>
    public static Command Command(string name, string description, params string[] examples) =>
        new(name, description) { new System.CommandLine.Help.HelpOption { Action = new ExamplesAction(examples) } };

    public static Option<string?> Choice(string name, string description, params string[] values)
    {
        var option = new Option<string?>(name) { Description = description, HelpName = string.Join('|', values) };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var given] && !values.Contains(given.Value))
            {
                result.AddError($"{name} has no value '{given.Value}'; {Suggestions.Offer(given.Value, values, "it takes")}");
            }
        });
        return option;
    }

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static string PathOf(CommandResult command) => command.Parent is CommandResult parent ? $"{PathOf(parent)} {command.Command.Name}" : "paradigms";

    private sealed class ExamplesAction(string[] examples) : System.CommandLine.Invocation.SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            new System.CommandLine.Help.HelpAction().Invoke(parseResult);
            parseResult.InvocationConfiguration.Output.WriteLine(WithExamples("Examples:", examples));
            return Tool.Done;
        }
    }
}
