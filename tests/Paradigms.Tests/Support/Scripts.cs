using Paradigms.Hindi;
using Paradigms.Punjabi;
using Paradigms.Urdu;

namespace Paradigms.Tests;

/// <summary>The analyser of each script, by its language tag.</summary>
internal static class Scripts
{
    public static readonly string[] Tags = ["ur", "hi", "pa-Arab", "pa-Guru"];

    public static Analyzer AnalyzerOf(string tag) => tag switch
    {
        "ur" => UrduMorphology.Analyzer,
        "hi" => HindiMorphology.Analyzer,
        "pa" => PunjabiMorphology.Analyzer,
        "pa-Arab" => PunjabiMorphology.ShahmukhiAnalyzer,
        "pa-Guru" => PunjabiMorphology.GurmukhiAnalyzer,
        _ => throw new ArgumentOutOfRangeException(nameof(tag)),
    };

    public static Language LanguageOf(string tag) => AnalyzerOf(tag).Languages.Single();
}

/// <summary>Runs a theory once with the tag of each script.</summary>
internal sealed class EachScriptAttribute : Xunit.Sdk.DataAttribute
{
    public override IEnumerable<object[]> GetData(System.Reflection.MethodInfo testMethod) => Scripts.Tags.Select(tag => new object[] { tag });
}
