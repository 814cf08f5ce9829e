namespace Morphology;

/// <summary>The sizes past which input is cut, passed through or refused. Lengths count UTF-16 characters.</summary>
public static class Limits
{
    /// <summary>The longest word that is analysed. A longer token is passed through with no analysis, and a longer lemma is refused.</summary>
    public static int WordLength => 100;

    /// <summary>The longest token. A longer run with no space is passed through in pieces.</summary>
    public static int TokenLength => 2_048;

    /// <summary>The most tokens in a sentence. A longer one is cut.</summary>
    public static int SentenceTokens => 1_000;

    /// <summary>The longest line held at once. Running text is cut at a space; a line that must stay whole is refused.</summary>
    public static int LineLength => 65_536;
}
