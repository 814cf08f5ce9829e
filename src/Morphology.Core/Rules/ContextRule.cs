namespace Morphology;

/// <summary>Says that two readings are likely, or unlikely, to stand side by side.</summary>
/// <param name="Left">The reading of the first word.</param>
/// <param name="Right">The reading of the next.</param>
/// <param name="Weight">How much likelier the pair is, as a power of ten; negative for less likely.</param>
public sealed record ContextRule(Func<Analysis, bool> Left, Func<Analysis, bool> Right, float Weight)
{
    /// <summary>Whether <see cref="Right"/> is asked about the sentence's last token, however far off, instead of the next.</summary>
    public bool LooksToEnd { get; init; }
}
