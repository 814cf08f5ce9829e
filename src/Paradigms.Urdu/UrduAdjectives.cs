namespace Paradigms.Urdu;

/// <summary>The paradigms of Urdu adjectives: pure functions that throw <see cref="ArgumentException"/> for a word with the wrong ending.</summary>
public static class UrduAdjectives
{
    /// <summary>Picks the paradigm from the ending. A Persian or Arabic adjective in ا needs <see cref="AdjKhush"/>.</summary>
    public static Adjective MkA(string lemma) => lemma.EndsIn("ا") ? AdjNila(lemma) : lemma.EndsIn("واں", "یاں") ? AdjDayan(lemma) : AdjKhush(lemma);

    /// <summary>The worst case: the lemma, the form of the other masculine cells, and the feminine.</summary>
    public static Adjective MkA(Cell nila, Cell nile, Cell nili) => Adjective.Marked(nila, nile, nili);

    /// <summary>Marked adjectives in ا, like نیلا "blue". A glide before the ending becomes a hamza: نیا, نئے, نئی.</summary>
    public static Adjective AdjNila(string nila)
    {
        var nil = nila.Minus("یا", "ا", "ہ") + (nila.EndsIn("یا") ? "ئ" : "");
        return MkA(nila, nil + "ے", nil + "ی");
    }

    /// <summary>Marked adjectives in اں, like دایاں "right" and the ordinals.</summary>
    public static Adjective AdjDayan(string dayan)
    {
        var daen = dayan.Minus("یاں", "اں") + (dayan.EndsIn("یاں") ? "ئیں" : "یں");
        return MkA(dayan, daen, daen);
    }

    /// <summary>Unmarked adjectives, like خوش "happy".</summary>
    public static Adjective AdjKhush(string khush) => Adjective.Unmarked(khush);

    /// <summary>Unmarked adjectives with Persian degrees, like بد "bad". The suffix is written joined or apart.</summary>
    public static Adjective AdjBad(string bad) => AdjKhush(bad) with { Comparative = bad.Plus("تر", " تر"), Superlative = bad.Plus("ترین", " ترین") };

    /// <summary>A word of a closed class. Unless it has only one syllable it may also stand for a noun: دوسروں, والوں.</summary>
    internal static Adjective Pronominal(string lemma) =>
        lemma is [_, _, .., 'ا'] ? MkA(lemma).AlsoDeclinedAs(UrduNouns.NounLarka(lemma)) : MkA(lemma);
}
