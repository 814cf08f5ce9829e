namespace Morphology;

/// <summary>A feature's name, its values in the order of its enum, and the bits that they occupy.</summary>
internal sealed class FeatureKind(string name, int firstBit, string[] values)
{
    public string Name => name;

    public string[] Values => values;

    public int EndBit => firstBit + values.Length;

    public ulong Mask { get; } = ((1UL << values.Length) - 1) << firstBit;

    public ulong Bit(int value) =>
        (uint)value < values.Length ? 1UL << (firstBit + value) : throw new ArgumentOutOfRangeException(nameof(value), $"{name} has no such value.");

    /// <summary>This feature's values in a set, in alphabetical order and with commas between them.</summary>
    public string ValuesIn(ulong set)
    {
        var present = Array.FindAll(values, value => (set & Bit(Array.IndexOf(values, value))) != 0);
        Array.Sort(present, StringComparer.Ordinal);
        return string.Join(',', present);
    }
}

/// <summary>Every feature, in the alphabetical order that CoNLL-U requires. Files hold names, never bits, so the list may grow.</summary>
internal static class FeatureInventory
{
    public static readonly List<FeatureKind> All = [];

    public static readonly FeatureKind Aspect = Add("Aspect", "Imp", "Perf", "Prog");
    public static readonly FeatureKind Case = Add("Case", "Nom", "Acc", "Voc", "Abl", "Loc", "Dat", "Erg", "Ins");
    public static readonly FeatureKind Degree = Add("Degree", "Pos", "Cmp", "Sup");
    public static readonly FeatureKind Deixis = Add("Deixis", "Prox", "Remt");
    public static readonly FeatureKind Echo = Add("Echo", "Ech", "Rdp");
    public static readonly FeatureKind Emph = Add("Emph", "Yes");
    public static readonly FeatureKind Gender = Add("Gender", "Masc", "Fem");
    public static readonly FeatureKind Izafat = Add("Izafat", "Yes");
    public static readonly FeatureKind Mood = Add("Mood", "Ind", "Sub", "Imp", "Pot", "Cnd");
    public static readonly FeatureKind Number = Add("Number", "Sing", "Plur");
    public static readonly FeatureKind PossessorNumber = Add("Number[psor]", "Sing", "Plur");
    public static readonly FeatureKind NumType = Add("NumType", "Card", "Ord", "Sets");
    public static readonly FeatureKind Person = Add("Person", "1", "2", "3");
    public static readonly FeatureKind Polarity = Add("Polarity", "Neg");
    public static readonly FeatureKind Polite = Add("Polite", "Infm", "Form");
    public static readonly FeatureKind Poss = Add("Poss", "Yes");
    public static readonly FeatureKind PronType = Add("PronType", "Prs", "Dem", "Int", "Rel", "Ind", "Tot");
    public static readonly FeatureKind Reflex = Add("Reflex", "Yes");
    public static readonly FeatureKind Tense = Add("Tense", "Pres", "Past", "Fut");
    public static readonly FeatureKind VerbForm = Add("VerbForm", "Fin", "Inf", "Part", "Conv", "Stem");
    public static readonly FeatureKind Voice = Add("Voice", "Pass");

    private static FeatureKind Add(string name, params string[] values)
    {
        All.Add(new FeatureKind(name, All.Count == 0 ? 0 : All[^1].EndBit, values));
        return All[^1];
    }
}
