namespace Paradigms.Cli;

/// <summary>Two analysers that read every script: one takes Perso-Arabic for Urdu, and the other for Punjabi.</summary>
/// <param name="own">The analyser that the command line chose, with the user's lexicons.</param>
internal sealed class ServedAnalyzers(Analyzer own)
{
    private readonly Analyzer urdu = Combine(own, "ur", "hi", "pa-Guru");
    private readonly Analyzer punjabi = Combine(own, "pa-Arab", "hi", "pa-Guru");
    private readonly string usualCode = own.Languages[0].Tag;

    public Analyzer this[string? code] => (code ?? usualCode).StartsWith("pa", StringComparison.Ordinal) ? punjabi : urdu;

    private static Analyzer Combine(Analyzer own, params string[] codes) =>
        Analyzer.Combine([.. codes.Select(code => own.Languages.Any(language => language.Tag == code) ? own : Languages.Analyzer(code)).Distinct()]);
}
