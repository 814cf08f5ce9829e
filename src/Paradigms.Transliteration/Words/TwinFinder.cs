namespace Paradigms.Transliteration;

/// <summary>Finds a word's spelling in the other script from one of its readings: the lemma's twin, inflected for the same cell.</summary>
internal sealed class TwinFinder(Direction direction)
{
    /// <summary>How much less regular than its lemma's a form's spelling may be. Past that it is another form, as with a broken plural.</summary>
    private const float Slack = 1;

    /// <summary>What a cell's later spellings must gain in regularity to pass the standard one.</summary>
    private const float VariantCost = 0.1f;

    private static readonly Features Echoes = Features.Of(Echo.Full, Echo.Rhyming);

    /// <summary>The lexeme's own twin or, failing that, the lemmas that name it as theirs, those of its own word class first.</summary>
    public IEnumerable<string> Twins(Lexeme lexeme) => lexeme.Twin is { } twin
        ? [direction.Target.Normalize(twin)]
        : direction.PointingAt(lexeme.Lemma).OrderBy(other => (other.Twin != lexeme.Lemma, other.Upos != lexeme.Upos)).Select(other => other.Lemma).Distinct();

    public IEnumerable<string> Spellings(string word, Analysis analysis)
    {
        if (analysis.Features.HasAny(Echoes) && word.IndexOfAny([' ', '-']) is > 0 and var gap)
        {
            return Plain(word[..gap], analysis)
                .SelectMany(first => Closest(word, direction.Express(first, analysis.Features).Forms, float.MaxValue))
                .Select(both => both.Replace(' ', word[gap]));
        }

        return Plain(word, analysis);
    }

    /// <summary>The forms of the twin, in any cell, that spell the word once <paramref name="ending"/> is added.</summary>
    public IEnumerable<string> AnyForm(string word, Lexeme lexeme, string ending = "") =>
        Twins(lexeme).SelectMany(twin => Closest(word, AllForms(Tables(twin, lexeme)).Select(form => form + ending), Slack));

    private static IEnumerable<string> AllForms(IEnumerable<InflectionTable> tables) => tables.SelectMany(table => table.Rows).SelectMany(row => row.Cell.Forms).Distinct();

    private IEnumerable<string> Plain(string word, Analysis analysis) => Twins(analysis.Lexeme).SelectMany(twin =>
        direction.Script.Fold(word) == direction.Script.Fold(analysis.Lemma) && !IsPluralPronoun(analysis) ? [twin] : Inflect(word, analysis, twin));

    // وہ is both वह and वे.
    private static bool IsPluralPronoun(Analysis analysis) => analysis.Features.Has(Features.Of(Number.Plural, PronType.Demonstrative));

    private IEnumerable<string> Inflect(string word, Analysis analysis, string twin)
    {
        var tables = Tables(twin, analysis.Lexeme);
        var sameCell = tables.Take(1).SelectMany(table => table.Nearest(analysis.Features, Features.None).Forms).ToList();
        if (direction.Align(analysis.Lemma, twin) is not { } lemmas)
        {
            return analysis.Lexeme.Entry is { Forms.IsEmpty: true } && analysis.Source != Source.Guess ? sameCell.Take(1) : [];
        }

        // Twins may differ in gender or class, and then the same form stands in another cell.
        return Closest(word, sameCell.Concat(AllForms(tables)).Distinct(), lemmas.Cost + Slack, preferred: sameCell.Count);
    }

    private List<InflectionTable> Tables(string twin, Lexeme lexeme) =>
        [.. direction.Target.Lexemes(twin).OrderBy(other => (other.Upos != lexeme.Upos, other.Twin != lexeme.Lemma)).Select(other => other.Table)];

    /// <summary>The form that spells the word most regularly, if any does. The first few forms are favoured.</summary>
    private IEnumerable<string> Closest(string word, IEnumerable<string> forms, float mostCost, int preferred = int.MaxValue) => forms
        .Select((form, rank) => (form, rank, cost: direction.Align(word, form)?.Cost ?? float.PositiveInfinity))
        .Where(candidate => candidate.cost <= mostCost)
        .OrderBy(candidate => candidate.cost + (candidate.rank < preferred ? candidate.rank * VariantCost : Slack))
        .Take(1).Select(candidate => candidate.form);
}
