namespace Morphology;

/// <summary>A word followed, after a space or a hyphen, by itself or by an echo with another onset.</summary>
/// <param name="echoes">Gives the echoes of a word, the commonest first.</param>
public sealed class ReduplicationRule(Func<string, IEnumerable<string>> echoes) : WordRule
{
    /// <inheritdoc/>
    public override Features Adds => Features.Of(Echo.Full, Echo.Rhyming);

    /// <inheritdoc/>
    public override ImmutableArray<Analysis> Analyze(string word, ImmutableArray<Analysis> found, WordSource words)
    {
        var gap = word.AsSpan().IndexOfAny(' ', '-');
        return gap <= 0 || (!found.IsEmpty && word[gap - 1] != word[^1]) ? found : found.AddRange(Doubled(word[..gap], word[(gap + 1)..], words));
    }

    /// <inheritdoc/>
    public override Cell Generate(string form, Features features) => Cell.Of(
        Enumerable.Concat(features.Has(Echo.Rhyming) ? Echoes(form) : [], features.Has(Echo.Full) ? [form] : []).Select(copy => $"{form} {copy}"));

    private IEnumerable<string> Echoes(string word) => echoes(word).Where(echo => echo != word);

    private IEnumerable<Analysis> Doubled(string first, string second, WordSource words)
    {
        var orthography = words.Orthography;
        var copy = orthography.Fold(second);
        Echo? kind = copy == orthography.Fold(first) ? Echo.Full : Echoes(first).Any(echo => orthography.Fold(echo) == copy) ? Echo.Rhyming : null;
        return kind is not { } echo ? [] : words.ListedOrGuessed(first).Where(analysis => Doubles(analysis.Upos, echo)).Select(analysis => analysis.Extend(echo));
    }

    // "Two two" means two each, and "who who" means who all; neither takes an echo.
    private static bool Doubles(Upos upos, Echo echo) => upos.IsOpen() || (echo == Echo.Full && upos is Upos.Numeral or Upos.Pronoun or Upos.Determiner);
}
