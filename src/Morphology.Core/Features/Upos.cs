namespace Morphology;

/// <summary>A word class of Universal Dependencies.</summary>
public enum Upos
{
    /// <summary>NOUN.</summary>
    Noun,
    /// <summary>PROPN.</summary>
    ProperNoun,
    /// <summary>VERB.</summary>
    Verb,
    /// <summary>AUX.</summary>
    Auxiliary,
    /// <summary>ADJ.</summary>
    Adjective,
    /// <summary>ADV.</summary>
    Adverb,
    /// <summary>PRON.</summary>
    Pronoun,
    /// <summary>DET.</summary>
    Determiner,
    /// <summary>ADP: a postposition or a preposition.</summary>
    Adposition,
    /// <summary>NUM.</summary>
    Numeral,
    /// <summary>CCONJ.</summary>
    CoordinatingConjunction,
    /// <summary>SCONJ.</summary>
    SubordinatingConjunction,
    /// <summary>PART.</summary>
    Particle,
    /// <summary>INTJ.</summary>
    Interjection,
    /// <summary>PUNCT.</summary>
    Punctuation,
    /// <summary>SYM.</summary>
    Symbol,
    /// <summary>X: a word of another script, or anything else.</summary>
    Other,
}

/// <summary>Converts between <see cref="Upos"/> and its tags.</summary>
public static class UposTags
{
    private static readonly string[] Tags =
    [
        "NOUN", "PROPN", "VERB", "AUX", "ADJ", "ADV", "PRON", "DET", "ADP", "NUM", "CCONJ", "SCONJ", "PART", "INTJ", "PUNCT", "SYM", "X",
    ];

    /// <summary>The tag, such as <c>NOUN</c>.</summary>
    public static string ToTag(this Upos upos) => Tags[(int)upos];

    /// <summary>Reads a tag such as <c>NOUN</c>.</summary>
    public static bool TryParse(string tag, out Upos upos)
    {
        var index = Array.IndexOf(Tags, tag);
        upos = index < 0 ? Upos.Other : (Upos)index;
        return index >= 0;
    }

    /// <summary>Whether the class takes new words: nouns, names, verbs, adjectives and adverbs.</summary>
    public static bool IsOpen(this Upos upos) => upos is Upos.Noun or Upos.ProperNoun or Upos.Verb or Upos.Adjective or Upos.Adverb;
}
