namespace Paradigms.Hindi;

/// <summary>The paradigms of Hindi adjectives: pure functions that throw <see cref="ArgumentException"/> for a word with the wrong ending.</summary>
public static class HindiAdjectives
{
    /// <summary>Picks the paradigm from the ending; those in िया, like बढ़िया, are unmarked. A borrowed adjective in ा needs <see cref="AdjLal"/>.</summary>
    public static Adjective MkA(string lemma) =>
        lemma.EndsIn("ा", "आ") && !lemma.EndsIn("िया") ? AdjBara(lemma) : lemma.EndsIn("ाँ", "ां") ? AdjBayan(lemma) : AdjLal(lemma);

    /// <summary>The worst case: the lemma, the form of the other masculine cells, and the feminine.</summary>
    public static Adjective MkA(Cell bara, Cell bare, Cell bari) => Adjective.Marked(bara, bare, bari);

    /// <summary>Marked adjectives in ा, like बड़ा "big". A glide before the ending may be dropped: नया, नए, नई.</summary>
    public static Adjective AdjBara(string bara) => Marked(bara, bara.Minus("ा", "आ"), ("े", "ए"), ("ी", "ई"));

    /// <summary>Marked adjectives in ाँ, like बायाँ "left" and the ordinals.</summary>
    public static Adjective AdjBayan(string bayan) => Marked(bayan, bayan.Minus("ाँ", "ां"), ("ें", "एँ"), ("ीं", "ईं"));

    /// <summary>Unmarked adjectives, like लाल "red".</summary>
    public static Adjective AdjLal(string lal) => Adjective.Unmarked(lal);

    /// <summary>Unmarked adjectives with Sanskrit degrees, like उच्च "high".</summary>
    public static Adjective AdjUcca(string ucca) => AdjLal(ucca) with { Comparative = ucca + "तर", Superlative = ucca + "तम" };

    /// <summary>Unmarked adjectives with Persian degrees, like बद "bad".</summary>
    public static Adjective AdjBad(string bad) => AdjLal(bad) with { Comparative = bad + "तर", Superlative = bad + "तरीन" };

    /// <summary>A word of a closed class. Unless it has only one syllable it may also stand for a noun: दूसरों, वालों.</summary>
    internal static Adjective Pronominal(string lemma) =>
        lemma is [_, _, .., 'ा'] ? MkA(lemma).AlsoDeclinedAs(HindiNouns.ClassD(lemma)) : MkA(lemma);

    private static Adjective Marked(string lemma, string stem, (string Sign, string Letter) masculine, (string Sign, string Letter) feminine)
    {
        return MkA(lemma, Attach(masculine), Attach(feminine));

        Cell Attach((string Sign, string Letter) ending) => stem.Length > 1 && stem.EndsIn("य") && !stem.EndsIn("्य")
            ? Cell.Of(stem.DropLast(1) + ending.Letter, stem + ending.Sign)
            : Devanagari.Attach(stem, ending.Sign, ending.Letter);
    }
}
