using System.Globalization;

namespace Morphology;

/// <summary>
/// What reading XML and reading JSON have in common: named values become checked lexemes. A bad value throws
/// <see cref="FormatException"/>, to which the reader adds the line.
/// </summary>
/// <param name="file">The file's name.</param>
/// <param name="firstLine">The line of the file on which the document starts.</param>
/// <param name="languages">The languages that its lexemes may belong to.</param>
internal sealed class Import(string file, long firstLine, ImmutableArray<Language> languages)
{
    private readonly Dictionary<string, Features> featureSets = new(StringComparer.Ordinal);

    public BadDataException Problem(long line, string cause) => new(file, line + firstLine - 1, cause);

    public static void CheckVersion(string? version)
    {
        if (!decimal.TryParse(version, CultureInfo.InvariantCulture, out var number) || number != Exporter.Version)
        {
            throw new FormatException(version is null ? "there is no version, so this is not a Paradigms export" : $"the format's version is {version}, and this release reads {Exporter.Version}");
        }
    }

    public static void CheckNames(IEnumerable<string> given, params string[] known)
    {
        if (given.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
        {
            throw new FormatException($"unknown name '{unknown}'; {Suggestions.Offer(unknown, known, "here there may be")}");
        }
    }

    public static LexiconEntry Entry(Dictionary<string, string> fields)
    {
        CheckNames(fields.Keys, [.. LexiconColumn.All.Select(column => column.Name)]);
        return LexiconColumn.All.Where(column => column.IsRequired || fields.GetValueOrDefault(column.Name, "").Length > 0)
            .Aggregate(new LexiconEntry("", ""), (entry, column) => column.Read(entry, Required(fields, column.Name)));
    }

    public TableRow Row(string? feats, IEnumerable<string> forms)
    {
        if (!featureSets.TryGetValue(feats ?? throw new FormatException("a cell has no feats"), out var features))
        {
            featureSets[feats] = features = Features.Parse(feats);
        }

        return new TableRow(features, Cell.Of(forms.Select(Spelling)));
    }

    public Lexeme Lexeme(Dictionary<string, string> fields, LexiconEntry? entry, ImmutableArray<TableRow> rows)
    {
        CheckNames(fields.Keys, LexemeFields.Names);
        var (tag, wordClass, degree) = (Required(fields, "language"), Required(fields, "upos"), fields.GetValueOrDefault("causative", ""));
        return new ImportedLexeme(
            languages.FirstOrDefault(language => language.Tag == tag) ?? throw new FormatException($"the lexeme is of the language '{tag}', not of {string.Join(" or ", languages)}"),
            entry,
            new ListedWord(Spelling(Required(fields, "lemma")), UposTags.TryParse(wordClass, out var upos) ? upos : throw new FormatException($"'{wordClass}' is not a UPOS tag, such as NOUN"), rows),
            Array.IndexOf(LexemeFields.Degrees, degree) is >= 0 and var index ? (Causation)index : throw new FormatException($"causative: '{degree}' should be direct or indirect"));
    }

    private static string Required(Dictionary<string, string> fields, string name) => fields.GetValueOrDefault(name) ?? throw new FormatException($"the {name} is missing");

    private static string Spelling(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) switch
    {
        "" => throw new FormatException("a lemma or form is empty"),
        var word when word.Length > Limits.TokenLength => throw new FormatException($"a lemma or form is longer than the limit of {Limits.TokenLength} characters"),
        var word when word.Any(char.IsControl) => throw new FormatException("a lemma or form holds a control character; remove it"),
        var word => word,
    };

    private sealed class ImportedLexeme(Language language, LexiconEntry? entry, Word word, Causation causation) : Lexeme(language, word.Lemma, word.Upos, Source.User, causation)
    {
        public override LexiconEntry? Entry => entry;

        public override Word Word => word;
    }
}
