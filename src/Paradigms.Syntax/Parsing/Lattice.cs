namespace Paradigms.Syntax;

/// <summary>A leaf that the text can be read as, from some position to <paramref name="End"/>.</summary>
internal sealed record Edge(Leaf Leaf, Features Features, int End);

/// <summary>
/// Every way to read the words of a sentence as leaves. A word spans <see cref="Step"/> positions, so that one like مجھے can be a
/// pronoun in its first half and a postposition in its second.
/// </summary>
internal sealed class Lattice
{
    public const int Step = 2;

    /// <summary>The most words in one lemma or form.</summary>
    private const int LongestPhrase = 4;

    private readonly Glossary glossary;
    private readonly List<Edge>[] edges;
    private readonly Dictionary<(int Start, string Form), int> spellings = [];
    private readonly Dictionary<Leaf, float> rarities = [];

    public Lattice(ImmutableArray<string> words, Analyzer analyzer, Glossary glossary)
    {
        (Words, this.glossary) = (words, glossary);
        edges = [.. Enumerable.Range(0, End + 1).Select(_ => new List<Edge>())];
        for (var first = 0; first < words.Length; first++)
        {
            for (var count = 1; count <= Math.Min(LongestPhrase, words.Length - first); count++)
            {
                var (start, end) = (first * Step, (first + count) * Step);
                Read(start, end, analyzer.Analyze(Text(start, end)));
            }
        }
    }

    public ImmutableArray<string> Words { get; }

    public int End => Words.Length * Step;

    private ConcreteSyntax Syntax => glossary.Syntax;

    public IReadOnlyList<Edge> From(int start) => edges[start];

    public string Text(int start, int end) => string.Join(' ', Words[(start / Step)..(end / Step)]);

    /// <summary>How much rarer the leaf is than the likeliest reading of its word, in powers of ten.</summary>
    public float Rarity(Leaf leaf) => rarities.GetValueOrDefault(leaf);

    /// <summary>Whether the word that was read as this leaf could as well be a participle, like کھاتا "account" or "eating".</summary>
    public bool IsRatherParticiple(Leaf leaf, int start, int end) =>
        edges[start].Exists(edge => edge.End == end && edge.Features.Has(VerbForm.Participle) && Rarity(edge.Leaf) <= Rarity(leaf));

    /// <summary>Where the form ends, if the text has it at <paramref name="start"/> in any spelling that the analyser accepts.</summary>
    public int? Match(int start, string form) => spellings.TryGetValue((start, form), out var end) ? end
        : form.LastIndexOf(' ') is > 0 and var space && Match(start, form[..space]) is { } middle ? Match(middle, form[(space + 1)..])
        : null;

    // Spelling is forgiven, but never at the cost of agreement: है is not a careless हैं, nor जाती a careless ज़ाती.
    private static List<Analysis> Credible(ImmutableArray<Analysis> analyses, bool isPhrase) =>
    [
        .. from analysis in analyses
           where !isPhrase || analysis.Lemma.Contains(' ') || analysis.Features.Has(Tense.Future)
           where !analysis.Features.HasAny(Features.Of(Features.Emphatic, Degree.Comparative, Degree.Superlative, NumType.Collective))
           where !analyses.Any(other => other.Match < analysis.Match && (other.Lemma == analysis.Lemma || other.Score > analysis.Score))
           select analysis,
    ];

    private void Read(int start, int end, ImmutableArray<Analysis> analyses)
    {
        var (text, orthography) = (Text(start, end), Syntax.Language.Orthography);
        if (Glossary.IsDigits(text))
        {
            spellings[(start, text)] = end;
            Add(start, new(new Num(text), Features.None, end), 0);
            return;
        }

        var readings = Credible(analyses, isPhrase: end - start > Step);
        foreach (var reading in readings.Where(reading => reading.Lexeme.Language == Syntax.Language && Syntax.Admits(text, reading.Features)))
        {
            if (glossary.LeafOf(reading.Lexeme) is not { } leaf || (leaf is PostP && !Syntax.IsPostposition(leaf.Lemma)))
            {
                continue;
            }

            var cell = reading.Lexeme.Table.Rows.FirstOrDefault(row => row.Features == reading.Features).Cell.Forms;
            var spelt = cell.Where(form => orthography.Fold(form) == orthography.Fold(text)).OrderBy(form => form != text).ToList();
            spelt.ForEach(form => spellings[(start, form)] = end);
            if (spelt.Count == 0)
            {
                continue;
            }

            var rarity = readings.Max(other => other.Score) - reading.Score;
            if (leaf is Pron pronoun)
            {
                AddPronoun(start, end, pronoun, reading.Features, spelt[0]);
            }
            else
            {
                leaf = leaf is N noun ? noun with { Number = NumberOf(reading.Features), Variant = cell.IndexOf(spelt[0]) + 1 } : leaf;
                Add(start, new(leaf, reading.Features, end), leaf is DemPron ? Remoteness(reading.Features) : leaf is PostP ? 0 : rarity);
            }
        }
    }

    private static Number NumberOf(Features features) => features.Has(Number.Plural) ? Number.Plural : Number.Singular;

    /// <summary>Urdu اس is "this" or "that"; the tie goes to "this".</summary>
    private static float Remoteness(Features features) => features.Has(Deixis.Distant) ? 0.01f : 0;

    private void AddPronoun(int start, int end, Pron pronoun, Features features, string form)
    {
        var isPossessive = features.Has(Features.Possessive);
        var marker = isPossessive ? Syntax.Genitive
            : features.Has(Case.Dative) ? Syntax.Dative
            : features.HasAny(Features.Of(Case.Direct, Case.Oblique)) ? null
            : Syntax.CaseMarkers.FirstOrDefault(marker => form.EndsWith(marker, StringComparison.Ordinal));
        pronoun = pronoun with
        {
            Number = !isPossessive ? NumberOf(features) : features.Has(Features.Possessor(Number.Plural)) ? Number.Plural : Number.Singular,
            IsShort = features.Has(Case.Dative) && !form.EndsWith(Syntax.Dative, StringComparison.Ordinal),
        };
        Add(start, new(pronoun, features, marker is null ? end : end - 1), Remoteness(features));
        rarities[pronoun with { Gender = Gender.Feminine }] = rarities[pronoun];
        if (marker is not null)
        {
            Add(end - 1, new(new PostP(marker), Features.None, end), 0);
        }
    }

    private void Add(int start, Edge edge, float rarity)
    {
        edges[start].Add(edge);
        rarities[edge.Leaf] = Math.Min(rarity, rarities.GetValueOrDefault(edge.Leaf, rarity));
    }
}
