using Paradigms.Syntax;

namespace Paradigms.Cli;

/// <summary>The commands of the syntax fragment. A line that fails is reported, and the others still go through.</summary>
internal static class SyntaxCommands
{
    public static Command Parse(Terminal terminal)
    {
        var command = Help.Command(
            "parse",
            "Print the syntax trees of an Urdu or Hindi sentence, a tree a line, or say what fails to agree.",
            "paradigms parse \"اس کو کتابیں لینی ہیں\"",
            "paradigms parse --best \"लड़कों ने किताबें पढ़ीं\" | paradigms linearize --lang ur");
        var input = new InputOptions(command, "A sentence.");
        var (language, lexicons) = Options(command, "The language. Without it the script decides.");
        var best = Help.Flag("--best", "Print only the likeliest tree of each sentence.");
        command.Add(best);
        command.SetAction(parsed =>
        {
            var fragment = Load(parsed.GetValue(language), parsed.GetValue(lexicons));
            using var text = input.Open(parsed, terminal);
            var isFirst = true;
            return EachLine(text, terminal, (line, number, output) =>
            {
                var outcome = fragment.Parse(line);
                if (outcome.Problem is { } problem)
                {
                    return $"no parse: {problem}";
                }

                var showsAll = !parsed.GetValue(best);
                output.Write(showsAll && !isFirst ? "\n" : "");
                output.WriteLine(string.Join('\n', outcome.Trees.Take(showsAll ? Fragment.MostTrees : 1)));
                isFirst = false;
                if (showsAll && outcome.IsCut)
                {
                    terminal.Warn($"{text.Name}:{number}: only the {Fragment.MostTrees} likeliest trees are printed");
                }

                return null;
            });
        });
        return command;
    }

    public static Command Linearize(Terminal terminal)
    {
        var command = Help.Command(
            "linearize",
            "Print the sentence of each syntax tree, in Urdu or in Hindi.",
            "paradigms linearize \"UseFutS (UseCN (UseN لڑکی_Pl)) (UseV آنا)\"",
            "paradigms parse --best \"اس کو کتابیں لینی ہیں\" | paradigms linearize --lang hi");
        var input = new InputOptions(command, "A tree, as parse prints it.");
        var (language, lexicons) = Options(command, "The language to write. Without it, that of the tree's words.");
        language.Aliases.Add("--to");
        command.SetAction(parsed =>
        {
            var fragment = Load(code: null, parsed.GetValue(lexicons));
            var target = parsed.GetValue(language) is { } code ? Languages.Analyzer(code).Languages[0] : null;
            using var text = input.Open(parsed, terminal);
            return EachLine(text, terminal, (line, _, output) =>
            {
                try
                {
                    if (fragment.TryLinearize(Tree.Parse(line), target, out var sentence, out var problem))
                    {
                        output.WriteLine(sentence);
                    }

                    return problem;
                }
                catch (FormatException error)
                {
                    return error.Message;
                }
            });
        });
        return command;
    }

    private static (Option<string?> Language, Option<string[]> Lexicons) Options(Command command, string languageHelp)
    {
        var language = Help.Choice("--lang", languageHelp, "ur", "hi");
        var lexicons = new Option<string[]>("--lexicon") { Description = "Your own Urdu or Hindi words, with their twins. It may be repeated.", HelpName = "FILE" };
        command.Add(language);
        command.Add(lexicons);
        return (language, lexicons);
    }

    private static Fragment Load(string? code, string[]? lexicons) => new((lexicons ?? []).Aggregate(Languages.Analyzer(code), AnalyzerOptions.WithFile));

    /// <summary>Runs <paramref name="convert"/>, which returns the problem if there is one, on each line that is not blank.</summary>
    private static int EachLine(Input input, Terminal terminal, Func<string, long, TextWriter, string?> convert)
    {
        using var output = terminal.OpenWriter();
        var status = Tool.Done;
        foreach (var (line, number) in input.Lines.Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            if (convert(line, number, output) is { } problem)
            {
                terminal.Error.WriteLine(new DataProblem(input.Name, number, problem));
                status = Tool.BadData;
            }

            output.Flush();
        }

        return status;
    }
}
