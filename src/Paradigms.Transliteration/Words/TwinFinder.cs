namespace Paradigms.Transliteration;

/// <summary>Finds a word's spelling in the other script from one of its readings: the lemma's twin, inflected for the same cell.</summary>
/// <param name="direction">The scripts.</param>
/// <param name="followsUsage">Whether a much commoner spelling of a twin replaces the listed one, which is closer to the word's own sounds.</param>
internal sealed class TwinFinder(Direction direction, bool followsUsage)
{
    /// <summary>How much less regular than its lemma's a form's spelling may be. Past that it is another form, as with a broken plural.</summary>
    private const float Slack = 1;

    /// <summary>The copula's spellings stray further: نیں is ਨੇ.</summary>
    private const float CopulaSlack = 2;

    /// <summary>What a cell's later spellings must gain in regularity to pass the standard one.</summary>
    private const float VariantCost = 1.1f;

    /// <summary>How much commoner than the listed twin another spelling must be, on the Zipf scale.</summary>
    private const double ListedTwinLead = 0.5;

    private static readonly Features Echoes = Features.Of(Echo.Full, Echo.Rhyming);

    /// <summary>The lexeme's own twin and the lemmas that name it as theirs, best first.</summary>
    public IEnumerable<string> Twins(Lexeme lexeme)
    {
        if (lexeme.Twin is not { } listed)
        {
            return direction.PointingAt(lexeme.Lemma).OrderBy(other => (other.Twin != lexeme.Lemma, other.Upos != lexeme.Upos)).Select(other => other.Lemma).Distinct();
        }

        var twin = direction.Target.Normalize(listed);
        return followsUsage && lexeme.Source == Source.Lexicon && Usual(lexeme, twin) is { } usual ? [usual, twin] : [twin];
    }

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

    /// <summary>What spells the word, among all the forms of the twin once <paramref name="adapt"/> has changed or chosen them.</summary>
    public IEnumerable<string> AnyForm(string word, Lexeme lexeme, Func<IEnumerable<string>, IEnumerable<string>> adapt) =>
        Twins(lexeme).SelectMany(twin => Closest(word, adapt(AllForms(Tables(twin, lexeme))), Slack));

    private static IEnumerable<string> AllForms(IEnumerable<InflectionTable> tables) => tables.SelectMany(table => table.Rows).SelectMany(row => row.Cell.Forms).Distinct();

    /// <summary>
    /// A lemma that names this one as its twin and is much commoner than the listed twin, as इंतज़ार is than इंतिज़ार, or about as
    /// common and more regular, as کھانا is than خانہ for खाना. The twin of a homograph is another word, not another spelling.
    /// </summary>
    private string? Usual(Lexeme lexeme, string twin) => direction.PointingAt(lexeme.Lemma)
        .Where(other => other.Upos == lexeme.Upos && other.Twin == lexeme.Lemma && other.Lemma != twin)
        .Where(other => other.Frequency > Frequency(twin) + (direction.Cost(lexeme.Lemma, other.Lemma) < direction.Cost(lexeme.Lemma, twin) ? -ListedTwinLead : ListedTwinLead))
        .FirstOrDefault(other => !direction.Source.Lexemes(lexeme.Lemma).Any(homograph => homograph.Upos == lexeme.Upos && homograph.Twin == other.Lemma))?.Lemma;

    private double Frequency(string lemma) => direction.Target.Lexemes(lemma) is [{ Source: Source.Lexicon } commonest, ..] ? commonest.Frequency : 0;

    private IEnumerable<string> Plain(string word, Analysis analysis) => Twins(analysis.Lexeme).SelectMany(twin =>
        direction.Script.Fold(word) != direction.Script.Fold(analysis.Lemma) || IsPluralPronoun(analysis) || HasUnwrittenOblique(word, analysis) ? Inflect(word, analysis, twin)
        : HasOwnNukta(word, analysis, twin) ? []
        : [twin]);

    // ਜ਼ਾਤ is found under ਜਾਤ, but is not spelt like its twin.
    private bool HasOwnNukta(string word, Analysis analysis, string twin) =>
        !direction.ReadsPersoArabic && analysis.Match == SpellingMatch.Variant && direction.Cost(word, twin) > direction.Cost(analysis.Lemma, twin);

    // وہ is both वह and वे.
    private static bool IsPluralPronoun(Analysis analysis) => analysis.Features.Has(Features.Of(Number.Plural, PronType.Demonstrative));

    // ہفتہ کو is said, and written in the other script, as हफ़्ते को.
    private static bool HasUnwrittenOblique(string word, Analysis analysis) =>
        word.EndsWith('ہ') && analysis.Upos == Upos.Noun && analysis.Features.Has(Features.Of(Case.Oblique, Gender.Masculine, Number.Singular));

    private IEnumerable<string> Inflect(string word, Analysis analysis, string twin)
    {
        var tables = Tables(twin, analysis.Lexeme);
        var sameCell = tables.Take(1).SelectMany(table => table.Nearest(analysis.Features, Features.None).Forms).ToList();
        if (direction.Align(analysis.Lemma, twin) is not { } lemmas)
        {
            return analysis.Lexeme.Entry is { Forms.IsEmpty: true } && analysis.Source != Source.Guess ? sameCell.Take(1) : [];
        }

        // Twins may differ in gender or class, and then the same form stands in another cell.
        var slack = analysis.Upos == Upos.Auxiliary && direction.ReadsPersoArabic ? CopulaSlack : Slack;
        return Closest(word, sameCell, lemmas.Cost + slack, VariantCost) is [_] found ? found : Closest(word, AllForms(tables), lemmas.Cost + Slack);
    }

    private List<InflectionTable> Tables(string twin, Lexeme lexeme) =>
        [.. direction.Target.Lexemes(twin).OrderBy(other => (other.Upos != lexeme.Upos, other.Twin != lexeme.Lemma)).Select(other => other.Table)];

    /// <summary>The form that spells the word most regularly, if any does. The first is taken for the standard one.</summary>
    private List<string> Closest(string word, IEnumerable<string> forms, float mostCost, float variantCost = 0) =>
    [
        .. forms.Select((form, rank) => (form, rank, cost: direction.Cost(word, form)))
            .Where(candidate => candidate.cost <= mostCost)
            .OrderBy(candidate => candidate.cost + (candidate.rank == 0 ? 0 : variantCost))
            .Take(1).Select(candidate => candidate.form),
    ];
}
