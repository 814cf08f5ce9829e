using Paradigms.Hindi;
using Paradigms.Punjabi;
using Paradigms.Urdu;

namespace Paradigms.Transliteration;

/// <summary>Two scripts that write the same words, with what is learnt from their lexicons on first need.</summary>
internal sealed class ScriptPair
{
    private readonly Lazy<CharacterModel> model;
    private readonly Lazy<ILookup<string, Lexeme>> persoArabicByTwin;
    private readonly Lazy<ILookup<string, Lexeme>> brahmicByTwin;

    private ScriptPair(Analyzer persoArabic, Analyzer brahmic, Abugida abugida)
    {
        (PersoArabic, Brahmic, Abugida) = (persoArabic, brahmic, abugida);
        model = new(() => new(abugida, TrainingPairs.Of(persoArabic, brahmic)));
        persoArabicByTwin = new(() => ByTwin(persoArabic, brahmic));
        brahmicByTwin = new(() => ByTwin(brahmic, persoArabic));
    }

    public static ScriptPair Hindustani { get; } = new(UrduMorphology.Analyzer, HindiMorphology.Analyzer, Abugida.Devanagari);

    public static ScriptPair Punjabi { get; } = new(PunjabiMorphology.ShahmukhiAnalyzer, PunjabiMorphology.GurmukhiAnalyzer, Abugida.Gurmukhi);

    public Analyzer PersoArabic { get; }

    public Analyzer Brahmic { get; }

    public Abugida Abugida { get; }

    public CharacterModel Model => model.Value;

    /// <summary>The lexemes of one script under the folded spelling of their twins, commonest first.</summary>
    public ILookup<string, Lexeme> ByTwin(bool ofPersoArabic) => (ofPersoArabic ? persoArabicByTwin : brahmicByTwin).Value;

    private static ILookup<string, Lexeme> ByTwin(Analyzer own, Analyzer other) => own.AllLexemes()
        .Where(lexeme => lexeme.Twin is not null)
        .OrderByDescending(lexeme => lexeme.Frequency)
        .ToLookup(lexeme => other.Languages[0].Orthography.Fold(lexeme.Twin!));
}
