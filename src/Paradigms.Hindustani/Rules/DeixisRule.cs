namespace Paradigms.Hindustani;

/// <summary>"This" and "that" share their oblique forms in Perso-Arabic, so careful writers mark them: اِس is near and اُس is distant.</summary>
internal sealed class DeixisRule : WordRule
{
    public override ImmutableArray<Analysis> Analyze(string word, ImmutableArray<Analysis> found, WordSource words) => word switch
    {
        ['ا', PersoArabic.Zer, ..] => Without(found, Deixis.Distant),
        ['ا', PersoArabic.Pesh, ..] => Without(found, Deixis.Near),
        _ => found,
    };

    private static ImmutableArray<Analysis> Without(ImmutableArray<Analysis> found, Deixis excluded) => found.RemoveAll(analysis => analysis.Features.Has(excluded));
}
