using static Paradigms.Hindi.NounClass;

namespace Paradigms.Hindi;

/// <summary>
/// Hindi noun inflection in Distributed Morphology. Impoverishment simplifies the features, the first vocabulary item that fits
/// spells them out, and readjustment fits the stem to it. The numbers are those of the paper's lists (6) and (7); the vocative
/// and the rules marked + are added.
/// </summary>
internal static class NounRules
{
    private static readonly NounClass[] Any = [A, B, C, D, E];

    private static readonly Features Plural = Number.Plural;
    private static readonly Features PluralOblique = Features.Of(Number.Plural, Case.Oblique);
    private static readonly Features PluralVocative = Features.Of(Number.Plural, Case.Vocative);
    private static readonly Features SingularOblique = Features.Of(Number.Singular, Case.Oblique);

    private static readonly (Features Context, Features Deleted, Features Inserted)[] Impoverishment =
    [
        (Case.Direct, Case.Direct, Features.None),
        (Features.Of(Number.Singular, Case.Vocative), Case.Vocative, Case.Oblique),
    ];

    private static readonly VocabularyItem[] Vocabulary =
    [
        new("1", [Features.None], "", [A]),
        new("2", [PluralOblique], "यों", [B]),
        new("2", [PluralOblique], "यों", [E], Stem.EndsInI),
        new("3a", [PluralOblique], "ों", [C, D, E], Stem.EndsInConsonant),
        new("3b", [PluralOblique], "ओं", Any),
        new("2+", [PluralVocative], "यो", [B]),
        new("2+", [PluralVocative], "यो", [E], Stem.EndsInI),
        new("3a+", [PluralVocative], "ो", [C, D, E], Stem.EndsInConsonant),
        new("3b+", [PluralVocative], "ओ", Any),
        new("4", [Plural], "याँ", [B]),
        new("5a", [Plural], "ें", [C], Stem.EndsInConsonant),
        new("5b", [Plural], "एँ", [C]),
        new("6a", [Plural, SingularOblique], "े", [D], Stem.EndsInConsonant),
        new("6b", [Plural, SingularOblique], "ए", [D]),
        new("7", [Features.None], "", Any),
    ];

    /// <summary>Each applies before any audible suffix. The first that fits is the only one.</summary>
    private static readonly Readjustment[] Readjustments =
    [
        new("8", "ा", "", [D]),
        new("8", "आ", "", [D]),
        new("8+", "िया", "ि", [B]),
        new("8+", "या", "", [B]),
        new("9a", "ू", "ु", Any),
        new("9b", "ऊ", "उ", Any),
        new("10a", "ी", "ि", [B, E]),
        new("10b", "ई", "इ", [B, E]),
        new("10+", "्", "", [C, E]),
    ];

    private enum Stem
    {
        Whatever,
        EndsInI,
        EndsInConsonant,
    }

    public static Noun Decline(string root, NounClass nounClass, Gender gender)
    {
        return new(gender, new(Forms(Number.Singular), Forms(Number.Plural)));

        CaseForms Forms(Number number) => new(Form(number, Case.Direct), Form(number, Case.Oblique), Form(number, Case.Vocative));

        Cell Form(Number number, Case nounCase) => Spell(root, nounClass, Suffix(root, nounClass, Features.Of(number, nounCase)));
    }

    /// <summary>The vocabulary item for a root in one cell.</summary>
    public static string Suffix(string root, NounClass nounClass, Features cell)
    {
        foreach (var (context, deleted, inserted) in Impoverishment)
        {
            cell = cell.Has(context) ? cell.Without(deleted) | inserted : cell;
        }

        var stem = Readjust(root, nounClass);
        var shape = Devanagari.EndsInConsonant(stem) ? Stem.EndsInConsonant : stem.EndsIn("ि", "इ") ? Stem.EndsInI : Stem.Whatever;
        return Array.Find(Vocabulary, item => item.Classes.Contains(nounClass) && (item.Stem == Stem.Whatever || item.Stem == shape) && Array.Exists(item.Features, cell.Has))!.Suffix;
    }

    private static string Readjust(string root, NounClass nounClass)
    {
        var oral = IsNasal(root) ? root.DropLast(1) : root;
        return Array.Find(Readjustments, rule => rule.Classes.Contains(nounClass) && oral.EndsIn(rule.Final) && oral.Length > rule.Final.Length) is { } fitting
            ? oral.DropLast(fitting.Final.Length) + fitting.Becomes
            : oral;
    }

    private static Cell Spell(string root, NounClass nounClass, string suffix)
    {
        if (suffix.Length == 0)
        {
            return root;
        }

        var stem = Readjust(root, nounClass);
        if (IsNasal(root))
        {
            // The nasal moves on to the ending of कुआँ. In माँ it may be written on the stem as well as on the ending, if a vowel carries it.
            return nounClass == D ? stem + suffix + (suffix == "ए" ? "ँ" : suffix == "े" ? "ं" : "")
                : Devanagari.EndsInConsonant(stem) ? stem + suffix
                : stem.Plus(suffix, root[^1] + suffix);
        }

        // The glide before e is optional, whether or not the root has one: मालाएँ or मालायें, रुपये or रुपए.
        return suffix switch
        {
            "एँ" => stem.Plus(suffix, "यें"),
            "े" when stem.EndsIn("य") && !stem.EndsIn("्य") && stem.Length > 1 => Cell.Of(stem + suffix, stem.DropLast(1) + "ए"),
            _ => stem + suffix,
        };
    }

    private static bool IsNasal(string root) => root.Length > 1 && root.EndsIn("ँ", "ं");

    /// <summary>Spells out any of <paramref name="Features"/> as <paramref name="Suffix"/>, for these classes and this shape of stem.</summary>
    private sealed record VocabularyItem(string Number, Features[] Features, string Suffix, NounClass[] Classes, Stem Stem = Stem.Whatever);

    private sealed record Readjustment(string Number, string Final, string Becomes, NounClass[] Classes);
}
