using Paradigms.Hindi;

namespace Paradigms.Cli;

/// <summary>Hindi nouns as root, class and suffix, in the notation of Distributed Morphology.</summary>
internal sealed class DmFormat : TokenFormat
{
    public override void Write(Token token, Utf8Output output)
    {
        var outputs = token.Analyses
            .Select(analysis => (Segments: HindiNouns.Segment(analysis), IsGuess: analysis.Source == Source.Guess))
            .Where(reading => reading.Segments is not null)
            .GroupBy(reading => (reading.Segments!.Root, reading.Segments.Class, reading.Segments.Suffix, reading.IsGuess), reading => reading.Segments!.Features)
            .ToList();
        output.WriteLine($"Token: {token.Text}, Total Output: {outputs.Count}");
        foreach (var cells in outputs)
        {
            var (root, nounClass, suffix, isGuess) = cells.Key;
            output.WriteLine($"[Root: {root}, Class: {nounClass}, Category: noun, Suffix: {(suffix.Length == 0 ? "Ø" : suffix)}{(isGuess ? ", Source: guess" : "")}]");
            foreach (var cell in cells.Distinct())
            {
                var nounCase = cell.Has(Case.Vocative) ? "+vocative" : $"{Sign(cell, Case.Oblique)}oblique";
                output.WriteLine($"[Gender: {Sign(cell, Gender.Masculine)}masc, Number: {Sign(cell, Number.Plural)}pl, Case: {nounCase}]");
            }
        }

        output.WriteLine();
    }

    private static char Sign(Features cell, Features value) => cell.Has(value) ? '+' : '-';
}
