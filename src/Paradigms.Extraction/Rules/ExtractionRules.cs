using System.Globalization;

namespace Paradigms.Extraction;

/// <summary>A rules file: for each paradigm, which forms must be attested and which clues speak for it. Immutable and thread-safe.</summary>
public sealed class ExtractionRules
{
    private readonly ImmutableArray<string> source;

    internal ExtractionRules(Language language, ImmutableArray<string> source, ImmutableArray<Rule> rules, NeighbourSets neighbours) =>
        (Language, this.source, Rules, Neighbours) = (language, source, rules, neighbours);

    /// <summary>The language that the rules are for.</summary>
    public Language Language { get; }

    internal ImmutableArray<Rule> Rules { get; }

    internal NeighbourSets Neighbours { get; }

    /// <summary>The rules that come with the library.</summary>
    /// <exception cref="ArgumentException">There are none for this language.</exception>
    public static ExtractionRules For(Language language)
    {
        ArgumentNullException.ThrowIfNull(language);
        var name = $"{language.Tag}.rules";
        var resource = typeof(ExtractionRules).Assembly.GetManifestResourceStream(name) ?? throw new ArgumentException($"No rules come with {language}.", nameof(language));
        using var text = TextInput.Open(resource, name);
        return Parse(text, name, language);
    }

    /// <summary>Reads a rules file that is for one of <paramref name="languages"/>.</summary>
    /// <exception cref="BadDataException">The file cannot be used; each bad line is reported with its column.</exception>
    public static ExtractionRules Load(string path, params IEnumerable<Language> languages)
    {
        using var text = TextInput.Open(path);
        return Parse(text, path, languages);
    }

    /// <summary>Reads rules that are for one of <paramref name="languages"/>. Messages call them <paramref name="name"/>.</summary>
    /// <exception cref="BadDataException">The rules cannot be used; each bad line is reported with its column.</exception>
    public static ExtractionRules Parse(TextReader text, string name, params IEnumerable<Language> languages) => RulesParser.Parse(text, name, [.. languages]);

    /// <summary>The text of the file.</summary>
    public override string ToString() => string.Concat(source.Select(line => line + "\n"));

    /// <summary>The same file with other weights, given by line number.</summary>
    internal ExtractionRules WithWeights(IReadOnlyDictionary<int, double> weights)
    {
        var lines = source.Select((line, index) => weights.TryGetValue(index + 1, out var weight) ? Reweigh(line, weight) : line);
        return Parse(new StringReader(string.Join('\n', lines)), "tuned rules", Language);
    }

    private static string Reweigh(string line, double weight)
    {
        var old = new RuleLine(line).Peek;
        var start = line.IndexOf(old, StringComparison.Ordinal);
        return line[..start] + weight.ToString("+0.00;-0.00;+0.00", CultureInfo.InvariantCulture) + line[(start + old.Length)..];
    }
}
