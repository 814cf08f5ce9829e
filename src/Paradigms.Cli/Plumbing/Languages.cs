using Paradigms.Hindi;
using Paradigms.Punjabi;
using Paradigms.Urdu;

namespace Paradigms.Cli;

/// <summary>The languages under their codes.</summary>
internal static class Languages
{
    public static readonly string[] Codes = ["ur", "hi", "pa", "pa-Arab", "pa-Guru"];

    /// <summary>With no code the script decides, and Perso-Arabic means Urdu.</summary>
    public static Analyzer Analyzer(string? code) => code switch
    {
        "ur" => Urdu(),
        "hi" => Hindi(),
        null => Morphology.Analyzer.Combine(Urdu(), Hindi(), Punjabi("pa-Guru")),
        _ => Punjabi(code),
    };

    // A method each, so that only the assembly that is asked for loads.
    private static Analyzer Urdu() => UrduMorphology.Analyzer;

    private static Analyzer Hindi() => HindiMorphology.Analyzer;

    private static Analyzer Punjabi(string code) =>
        code == "pa" ? PunjabiMorphology.Analyzer : code == "pa-Arab" ? PunjabiMorphology.ShahmukhiAnalyzer : PunjabiMorphology.GurmukhiAnalyzer;
}
