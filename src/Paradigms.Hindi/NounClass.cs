namespace Paradigms.Hindi;

/// <summary>The inflectional classes of Hindi nouns.</summary>
public enum NounClass
{
    /// <summary>Mass and abstract nouns of either gender, which never change: प्यास, क्रोध.</summary>
    A,
    /// <summary>Feminine nouns in ी, ि or या: लड़की, शक्ति, गुड़िया.</summary>
    B,
    /// <summary>Other feminine nouns: रात, माला, बहू.</summary>
    C,
    /// <summary>Masculine nouns in ा that change it: लड़का, कुआँ.</summary>
    D,
    /// <summary>Other masculine nouns, and those in ा from Sanskrit: घर, आदमी, राजा.</summary>
    E,
}

/// <summary>A noun form cut into its morphemes, as Distributed Morphology has them.</summary>
/// <param name="Root">The root, before any readjustment.</param>
/// <param name="Class">The root's inflectional class.</param>
/// <param name="Suffix">The vocabulary item that spells out number and case; empty for the null item.</param>
/// <param name="Features">The gender, number and case.</param>
public sealed record NounSegments(string Root, NounClass Class, string Suffix, Features Features);
