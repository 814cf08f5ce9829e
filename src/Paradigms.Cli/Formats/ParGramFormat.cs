using Paradigms.Transliteration;

namespace Paradigms.Cli;

/// <summary>The form and a ParGram reading on each line, as Xerox's <c>lookup</c> prints them, with or without each tag's LFG annotations.</summary>
internal sealed class ParGramFormat(Analyzer analyzer, bool keepSubjunct, bool deverbal, bool withAnnotations) : TokenFormat
{
    /// <summary>What <c>lookup</c> prints where it finds nothing.</summary>
    public const string Nothing = "+?";

    private readonly ParGram parGram = new(analyzer) { KeepSubjunct = keepSubjunct, Deverbal = deverbal };

    public override void Write(Token token, Utf8Output output)
    {
        var (form, readings) = (token.Text.Replace('\t', ' '), parGram.Describe(token.Analyses));
        if (readings.IsEmpty)
        {
            output.WriteLine($"{form}\t{Nothing}");
        }

        foreach (var reading in readings)
        {
            output.WriteLine($"{form}\t{reading}");
            foreach (var (tag, equations) in withAnnotations ? reading.Annotations : [])
            {
                output.WriteLine($"\t+{tag} {equations}.");
            }
        }

        output.WriteLine();
    }
}
