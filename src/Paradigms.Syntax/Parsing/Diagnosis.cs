namespace Paradigms.Syntax;

/// <summary>Says why a text has no parse.</summary>
internal static class Diagnosis
{
    private const int MostFaults = 3;

    /// <summary>The first word that no rule can use, if there is one.</summary>
    public static string? StrayWord(Lattice lattice, Analyzer analyzer, Language language)
    {
        for (var (position, covered) = (0, 0); position < lattice.End; position += Lattice.Step)
        {
            covered = lattice.From(position).Aggregate(covered, (end, edge) => Math.Max(end, edge.End));
            if (covered <= position)
            {
                var (word, place) = (lattice.Words[position / Lattice.Step], Place(lattice, position, position + Lattice.Step));
                return analyzer.Analyze(word) switch
                {
                    [{ Upos: Upos.Punctuation }, ..] => $"the fragment ends at {place}: it takes one sentence at a time, with no punctuation inside but commas",
                    [var best, ..] when best.Lexeme.Language == language => $"the fragment ends at {place}: it has no rule for this {best.Upos.ToString().ToLowerInvariant()}",
                    _ => $"{place} is not in the {language.Name} lexicon",
                };
            }
        }

        return null;
    }

    /// <summary>What the nearest tree would have the text say, or else where the rules give out.</summary>
    public static string Explain(Lattice lattice, Glossary glossary, int reach)
    {
        for (var faults = 1; faults <= MostFaults; faults++)
        {
            var parser = new SentenceParser(lattice, glossary, faults);
            if (parser.Parse() is [var nearest, ..])
            {
                return string.Join("; ", nearest.Faults!.Select(fault => Describe(fault, lattice)));
            }

            reach = Math.Max(reach, parser.Chart.Reach);
        }

        var stop = reach - (reach % Lattice.Step);
        return stop == lattice.End
            ? $"the fragment has no sentence that ends at {Place(lattice, stop - Lattice.Step, stop)}: it needs a subject first, and last an auxiliary, a future or a perfective"
            : $"the fragment ends at {Place(lattice, stop, stop + Lattice.Step)}: no rule {(stop == 0 ? "begins a sentence" : "goes on")} with this word";
    }

    private static string Describe(Fault fault, Lattice lattice) =>
        $"{Place(lattice, fault.Start, fault.End)} {(fault.Slot.Forms.IsEmpty ? "does not fit" : $"should be {fault.Slot.Forms.Form}")}: {fault.Slot.Reason}";

    private static string Place(Lattice lattice, int start, int end) => $"{lattice.Text(start, end)} (word {(start / Lattice.Step) + 1})";
}
