namespace Paradigms.Urdu;

/// <summary>How Urdu spells the meeting of a stem and an ending.</summary>
internal static class UrduSpelling
{
    /// <summary>The stem as it is written inside a word, where ں, ے, ۃ and a final hamza have other forms.</summary>
    public static string BeforeEnding(string stem) => stem switch
    {
        [.., _, 'ں'] => stem.DropLast(1) + "ن",
        [.., _, 'ے'] => stem.DropLast(1) + "ی",
        [.., _, 'ۃ'] => stem.DropLast(1) + "ت",
        [.., _, 'ء'] => stem.DropLast(1) + "ئ",
        [.., 'ی', PersoArabic.KharaZabar] => stem.DropLast(1),
        _ => stem,
    };

    /// <summary>The stem with -e. The glide of کرایہ gives way to a hamza.</summary>
    public static Cell WithE(string stem) => stem.EndsIn("ای") ? stem.DropLast(1).Plus("ئے", "یے") : stem + "ے";
}
