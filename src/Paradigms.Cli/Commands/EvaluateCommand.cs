using System.Globalization;
using Paradigms.Extraction;

namespace Paradigms.Cli;

/// <summary><c>paradigms evaluate</c>.</summary>
internal static class EvaluateCommand
{
    private const int MostMissesShown = 20;

    public static Command Create(Terminal terminal)
    {
        var command = Help.Command(
            "evaluate",
            "Score the analyser against CoNLL-U files: coverage, word class, lemma, noun cell and gender.",
            "paradigms evaluate --lang ur ur_udtb-ud-dev.conllu",
            "paradigms evaluate --lang hi --lexicon mine.csv --misses hi_hdtb-ud-dev.conllu");
        var files = new Argument<string[]>("FILES") { Description = "CoNLL-U files, which are scored together. Without any, standard input is read.", Arity = ArgumentArity.ZeroOrMore };
        var (options, misses) = (new AnalyzerOptions(command, guesses: true, context: true), Help.Flag("--misses", "List the commonest failures under each figure."));
        command.Add(files);
        command.Add(misses);
        command.SetAction(parsed =>
        {
            var (analyzer, paths) = (options.Analyzer(parsed), PathArguments.OrStandardInput(parsed, files, terminal));
            var figures = Evaluation.Score(analyzer, paths.SelectMany(path =>
                path == "-" ? ConlluReader.Read(TextInput.Open(terminal.Input, "standard input"), "standard input") : ConlluReader.Read(path)));
            if (figures.IsEmpty)
            {
                throw new BadDataException(paths[0] == "-" ? "standard input" : paths[0], 0, $"there is no word in {string.Join(" or ", analyzer.Languages)} to score; is this the right language?");
            }

            using var output = terminal.OpenWriter();
            output.WriteLine("figure\tvalue\tcases");
            foreach (var figure in figures)
            {
                output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{figure.Name}\t{figure.Value:0.00}\t{figure.Cases}"));
                foreach (var (miss, count) in figure.Misses.Take(parsed.GetValue(misses) ? MostMissesShown : 0))
                {
                    output.WriteLine($"\t{count}\t{miss}");
                }
            }
        });
        return command;
    }
}
