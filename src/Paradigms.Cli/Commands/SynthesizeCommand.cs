using Paradigms.Hindustani;
using Paradigms.Transliteration;

namespace Paradigms.Cli;

/// <summary><c>paradigms synthesize</c>.</summary>
internal static class SynthesizeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = Help.Command(
            "synthesize",
            "Print the Urdu or Hindi forms for a stem with ParGram tags.",
            "paradigms synthesize --lang ur mAr+Verb+1P+Sg+Fut+Fem",
            "paradigms synthesize --lang hi cal+Verb+Inf+Masc+Sg+Redup",
            "paradigms analyze --format pargram کتابیں | paradigms synthesize --lang hi");
        var (input, options) = (new InputOptions(command, "The readings."), new AnalyzerOptions(command, guesses: true));
        command.SetAction(parsed =>
        {
            var analyzer = options.Code(parsed) is null or "ur" or "hi"
                ? options.Analyzer(parsed)
                : throw new UsageException("ParGram tags describe Urdu and Hindi; for Punjabi, use: paradigms inflect --feats");
            using var text = input.Open(parsed, terminal, '\n');
            return Run(text, analyzer, terminal);
        });
        return command;
    }

    private static int Run(Input text, Analyzer analyzer, Terminal terminal)
    {
        var (known, guessing) = (new ParGram(analyzer.WithoutGuesses()), new ParGram(analyzer));
        var (output, status) = (new Utf8Output(), Tool.Done);
        foreach (var (line, number) in text.Lines.Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            // The output of analyze has the word before the reading.
            var typed = line.Trim().Split('\t')[^1];
            try
            {
                var forms = typed == ParGramFormat.Nothing ? Cell.Empty : Forms(ParGramReading.Parse(typed), number);
                foreach (var form in forms.Forms.DefaultIfEmpty(ParGramFormat.Nothing))
                {
                    output.WriteLine($"{typed}\t{form}");
                }

                output.MoveTo(terminal.Output);
            }
            catch (FormatException error)
            {
                terminal.Error.WriteLine(new DataProblem(text.Name, number, error.Message));
                status = Tool.BadData;
            }
        }

        return status;

        Cell Forms(ParGramReading reading, long number)
        {
            var forms = known.Synthesize(reading);
            if (forms.IsEmpty && analyzer.Guesses && !(forms = guessing.Synthesize(reading)).IsEmpty)
            {
                terminal.Warn($"{text.Name}:{number}: the lexicon has no {reading.Stem}+{reading.Tags[0]}, so its forms are guessed");
            }

            return forms;
        }
    }
}
