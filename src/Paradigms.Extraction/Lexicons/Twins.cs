namespace Paradigms.Extraction;

/// <summary>Compares each word with its twin in another lexicon. Sister languages do differ, so a disagreement is only a warning.</summary>
internal static class Twins
{
    public static IEnumerable<DataProblem> Disagreements(List<Headword> words)
    {
        var open = words.FindAll(word => word.Upos.IsOpen());
        var byLemma = open.ToLookup(word => word.Lemma, StringComparer.Ordinal);
        var reported = new HashSet<(string, string)>();
        foreach (var word in open.Where(word => word.Lexeme.Twin is not null))
        {
            var twins = byLemma[word.Lexeme.Twin!].Where(twin => twin.Row.Language != word.Row.Language && (twin.Lexeme.Twin ?? word.Lemma) == word.Lemma).ToList();

            // A word of two classes needs a match for only one of them, but a gender must match within its class.
            var sameClass = twins.FindAll(twin => twin.Upos == word.Upos);
            var rivals = sameClass.Count > 0 ? sameClass : twins;
            var agrees = byLemma[word.Lemma].Any(own => (sameClass.Count == 0 || own.Upos == word.Upos) && rivals.Exists(twin => twin.Kind == own.Kind));
            if (rivals is [var rival, ..] && !agrees && !reported.Contains((rival.Lemma, word.Lemma)) && reported.Add((word.Lemma, rival.Lemma)))
            {
                yield return word.Problem($"twins differ in {(sameClass.Count > 0 ? "gender" : "class")}: {word.Lemma} is {word.Kind}, but {rival.Lemma} is {rival.Kind} ({rival.Place})");
            }
        }
    }
}
