using System.Globalization;

namespace Morphology;

/// <summary>A column of the lexicon format. <paramref name="Read"/> throws <see cref="FormatException"/> for a bad field.</summary>
internal sealed record LexiconColumn(string Name, Func<LexiconEntry, string> Write, Func<LexiconEntry, string, LexiconEntry> Read)
{
    public static readonly ImmutableArray<LexiconColumn> All =
    [
        new("lemma", entry => entry.Lemma, (entry, text) => entry with { Lemma = text }) { IsRequired = true },
        new("paradigm", entry => entry.Paradigm, (entry, text) => entry with { Paradigm = text }) { IsRequired = true },
        new("gender", entry => entry.Gender switch { null => "", Gender.Masculine => "m", _ => "f" }, (entry, text) => entry with { Gender = ParseGender(text) }),
        new("features", entry => entry.Features.IsEmpty ? "" : entry.Features.ToString(), (entry, text) => entry with { Features = Features.Parse(text) }),
        new("forms", entry => entry.Forms.ToString(), (entry, text) => entry with { Forms = PrincipalParts.Parse(text) }),
        new("vowelled", entry => entry.Vowelled ?? "", (entry, text) => entry with { Vowelled = text }),
        new("twin", entry => entry.Twin ?? "", (entry, text) => entry with { Twin = text }),
        new("frequency", entry => Format(entry.Frequency, "0.0"), (entry, text) => entry with { Frequency = ParseNumber(text, 9, "a Zipf value") }),
        new("status", entry => StatusNames![(int)entry.Status], (entry, text) => entry with { Status = ParseStatus(text) }),
        new("confidence", entry => Format(entry.Confidence, "0.00"), (entry, text) => entry with { Confidence = ParseNumber(text, 1, "a number") }),
        new("evidence", entry => entry.Evidence ?? "", (entry, text) => entry with { Evidence = text }),
        new("note", entry => entry.Note ?? "", (entry, text) => entry with { Note = text }),
    ];

    private static readonly string[] StatusNames = ["", "extracted", "model-checked"];

    public bool IsRequired { get; private init; }

    public static Gender ParseGender(string text) => text.ToUpperInvariant() switch
    {
        "M" or "MASC" or "MASCULINE" => Gender.Masculine,
        "F" or "FEM" or "FEMININE" => Gender.Feminine,
        _ => throw new FormatException($"'{text}' should be m or f"),
    };

    private static EntryStatus ParseStatus(string text) =>
        Array.IndexOf(StatusNames, text.ToLowerInvariant()) is >= 0 and var index
            ? (EntryStatus)index
            : throw new FormatException($"'{text}' should be extracted, model-checked or empty");

    // The values are below ten, so a comma can only be a decimal one.
    private static double ParseNumber(string text, int most, string kind) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && number >= 0 && number <= most
            ? number
            : throw new FormatException($"'{text}' should be {kind} from 0 to {most}");

    private static string Format(double? number, string pattern) => number?.ToString(pattern, CultureInfo.InvariantCulture) ?? "";
}
