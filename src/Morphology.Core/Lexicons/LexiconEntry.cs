namespace Morphology;

/// <summary>How far an entry has been checked.</summary>
public enum EntryStatus
{
    /// <summary>The lexicon does not say.</summary>
    Unspecified,
    /// <summary>The extractor proposed it from a corpus, and nobody has read it.</summary>
    Extracted,
    /// <summary>A language model wrote or checked its class, gender and paradigm.</summary>
    ModelChecked,
}

/// <summary>One row of a lexicon.</summary>
/// <param name="Lemma">The dictionary form. A verb's causatives follow it after spaces, where the paradigm takes them.</param>
/// <param name="Paradigm">The paradigm's name.</param>
public sealed record LexiconEntry(string Lemma, string Paradigm)
{
    /// <summary>The gender, for paradigms that serve both.</summary>
    public Gender? Gender { get; init; }

    /// <summary>Features that every form has, such as <c>PronType=Int</c>.</summary>
    public Features Features { get; init; }

    /// <summary>Forms that the paradigm cannot predict.</summary>
    public PrincipalParts Forms { get; init; }

    /// <summary>The lemma with its vowel marks, in a script that leaves them out.</summary>
    public string? Vowelled { get; init; }

    /// <summary>The same lemma in the sister script.</summary>
    public string? Twin { get; init; }

    /// <summary>How common the word is on the Zipf scale: 3 is once in a million words, and each step is ten times as often.</summary>
    public double? Frequency { get; init; }

    /// <summary>How far the entry has been checked.</summary>
    public EntryStatus Status { get; init; }

    /// <summary>The extractor's confidence, from 0 to 1. It is not compiled into a dictionary.</summary>
    public double? Confidence { get; init; }

    /// <summary>The extractor's evidence. It is not compiled into a dictionary.</summary>
    public string? Evidence { get; init; }

    /// <summary>A remark for readers. It is not compiled into a dictionary.</summary>
    public string? Note { get; init; }
}
