using static Paradigms.Punjabi.Ending;

namespace Paradigms.Punjabi;

/// <summary>The paradigms of Punjabi adjectives, for a word in either script: pure functions that throw <see cref="ArgumentException"/> for the wrong ending.</summary>
public static class PunjabiAdjectives
{
    /// <summary>Picks the paradigm from the ending. A borrowed adjective in -ā needs <see cref="MkAdj03"/>.</summary>
    public static Adjective MkA(string lemma) => lemma.EndsIn("ਾ", "ਆ", "ا") ? MkAdj01(lemma) : lemma.EndsIn("ਾਂ", "واں") ? MkAdj02(lemma) : MkAdj03(lemma);

    /// <summary>Marked adjectives in -ā, like نیلا or ਨੀਲਾ "blue".</summary>
    public static Adjective MkAdj01(string nila) => Marked(nila, isNasal: false);

    /// <summary>Marked adjectives in -āṅ, like نواں or ਨਵਾਂ "new" and the ordinals.</summary>
    public static Adjective MkAdj02(string navan) => Marked(navan, isNasal: true);

    /// <summary>Unmarked adjectives, like لال or ਲਾਲ "red".</summary>
    public static Adjective MkAdj03(string lal) => Adjective.Unmarked(lal);

    /// <summary>A marked adjective with one spelling or several.</summary>
    internal static Adjective Marked(Cell lemma, bool isNasal)
    {
        var (nile, nili) = (With(isNasal ? En : E), With(isNasal ? In : I));
        return new(
            Masculine: new(
                Singular: new(Direct: lemma, Oblique: nile, Vocative: nile | With(Ia), Ablative: With(Ion)),
                Plural: new(Direct: nile, Oblique: With(Ian) | nile, Vocative: With(Io))),
            Feminine: new(
                Singular: new(Direct: nili, Oblique: nili, Vocative: nili | With(Iie), Ablative: With(Iion)),
                Plural: new(Direct: With(Iian), Oblique: With(Iian), Vocative: With(Iio))));

        Cell With(Ending ending) => lemma.Bind(spelling => Stem.Before(spelling, isNasal) + ending);
    }
}
