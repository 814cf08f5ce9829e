namespace Paradigms.Transliteration;

/// <summary>A text in its new spelling. Immutable and thread-safe.</summary>
public sealed class TransliteratedText
{
    internal TransliteratedText(IEnumerable<Segment> segments)
    {
        Segments = [.. segments];
        Text = string.Concat(Segments.Select(segment => segment.Text));
    }

    /// <summary>The whole text.</summary>
    public string Text { get; }

    /// <summary>The words, the signs and the spaces between them, in order.</summary>
    public ImmutableArray<Segment> Segments { get; }

    /// <summary>The whole text.</summary>
    public override string ToString() => Text;
}

/// <summary>A word, or what stands between words, before and after. Immutable and thread-safe.</summary>
public sealed class Segment
{
    private const int MostAlternatives = 4;

    /// <summary>The spellings come best first; there is at least one.</summary>
    internal Segment(string source, IEnumerable<string> spellings, bool isGuess)
    {
        ImmutableArray<string> distinct = [.. spellings.Distinct().Take(MostAlternatives + 1)];
        (Source, Text, Alternatives, IsGuess) = (source, distinct[0], distinct.RemoveAt(0), isGuess);
    }

    internal Segment(string source, string text) => (Source, Text, Alternatives) = (source, text, []);

    /// <summary>The stretch of the input. It is several words where the other script writes them as one.</summary>
    public string Source { get; }

    /// <summary>Its best new spelling.</summary>
    public string Text { get; }

    /// <summary>Up to four other spellings, the likeliest first.</summary>
    public ImmutableArray<string> Alternatives { get; }

    /// <summary>Whether the spelling rests on the letters alone, because the lexicons lack the word.</summary>
    public bool IsGuess { get; }

    /// <summary>The best new spelling.</summary>
    public override string ToString() => Text;

    internal Segment Map(Func<string, string> respell) => new(Source, Alternatives.Prepend(Text).Select(respell), IsGuess);

    internal Segment WithSource(string source) => new(source, Alternatives.Prepend(Text), IsGuess);
}
