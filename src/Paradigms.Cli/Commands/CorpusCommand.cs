using System.Diagnostics;
using System.Globalization;
using Paradigms.Extraction;

namespace Paradigms.Cli;

/// <summary><c>paradigms corpus</c> and <c>paradigms corpus merge</c>.</summary>
internal static class CorpusCommand
{
    private const double Megabyte = 1e6;

    private static readonly TimeSpan TimeBetweenReports = TimeSpan.FromSeconds(2);

    public static Command Create(Terminal terminal)
    {
        var command = Help.Command(
            "corpus",
            "Turn text, HTML or a Wikipedia dump into clean sentences, word counts and pair counts.",
            "paradigms corpus --lang ur --output corpus stories/ page.html",
            "bzcat pnbwiki-latest-pages-articles.xml.bz2 | paradigms corpus --lang pa-Arab --output wiki",
            "paradigms corpus merge --output all corpus wiki");
        var files = new Argument<string[]>("FILES") { Description = "Files, gzipped or not, or folders of them. Without any, standard input is read.", Arity = ArgumentArity.ZeroOrMore };
        var (options, output) = (new AnalyzerOptions(command), OutputOption());
        var input = Help.Choice("--input", "What the files hold. Without it, their first bytes decide.", "text", "html", "wikipedia");
        command.Add(output);
        command.Add(input);
        command.Add(files);
        command.Add(Merge(terminal));
        command.SetAction(parsed =>
        {
            var (folder, analyzer) = (Folder(parsed, output), options.Analyzer(parsed));
            var format = Enum.Parse<CorpusFormat>(parsed.GetValue(input) ?? nameof(CorpusFormat.Detect), ignoreCase: true);
            var paths = CorpusInputs.Files(PathArguments.OrStandardInput(parsed, files, terminal), folder, terminal);
            OutputGuard.Protect([.. paths, .. options.LexiconFiles(parsed)], Corpus.FilesIn(folder));
            var sources = paths.Select(path => path == "-" ? new CorpusSource("standard input", () => terminal.Input, format) : CorpusSource.FromFile(path, format));
            Print(Corpus.Build(analyzer, sources, folder, Reporter(terminal)), terminal);
        });
        return command;
    }

    private static Command Merge(Terminal terminal)
    {
        var command = Help.Command("merge", "Join corpora into what one run over all their text would have given.", "paradigms corpus merge --output all part-1 part-2");
        var (parts, output) = (new Argument<string[]>("CORPUS") { Description = "Folders that corpus wrote.", Arity = ArgumentArity.OneOrMore }, OutputOption());
        command.Add(parts);
        command.Add(output);
        command.SetAction(parsed => Print(Corpus.Merge(PathArguments.Of(parsed, parts), Folder(parsed, output), ExtractCommand.LanguagesOf(null)), terminal));
        return command;
    }

    private static Option<string?> OutputOption() => new("--output") { Description = "The folder to write.", HelpName = "FOLDER" };

    private static string Folder(ParseResult parsed, Option<string?> output) =>
        parsed.GetValue(output) is { Length: > 0 } folder ? folder : throw new UsageException("say where to write the corpus: --output FOLDER");

    private static Action<CorpusProgress> Reporter(Terminal terminal)
    {
        var clock = Stopwatch.StartNew();
        return progress =>
        {
            if (clock.Elapsed >= TimeBetweenReports)
            {
                clock.Restart();
                var size = File.Exists(progress.Source) && new FileInfo(progress.Source).Length is > 0 and var length ? $" ({100 * progress.BytesRead / length}%)" : "";
                terminal.Error.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{progress.Source}: {progress.BytesRead / Megabyte:0.0} MB read{size}, {progress.UniqueSentences} sentences kept"));
            }
        };
    }

    private static void Print(CorpusStatistics statistics, Terminal terminal)
    {
        using var output = terminal.OpenWriter();
        foreach (var (name, value) in statistics.Figures)
        {
            var isShareOfWords = name is "words in unique sentences" or "unique words" && statistics.Words > 0;
            output.WriteLine(isShareOfWords ? string.Create(CultureInfo.InvariantCulture, $"{name}\t{value}\t{100.0 * value / statistics.Words:0.00}%") : $"{name}\t{value}");
        }
    }
}
