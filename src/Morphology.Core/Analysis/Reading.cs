namespace Morphology;

/// <summary>One reading from <see cref="Analyzer.Lookup(ReadOnlySpan{char}, Span{Reading})"/>: an <see cref="Analysis"/> that costs no allocation.</summary>
public readonly record struct Reading
{
    private readonly DictionaryReader dictionary;

    internal Reading(DictionaryReader dictionary, int lexeme, Upos upos, Features features, SpellingMatch match, float score) =>
        (this.dictionary, Lexeme, Upos, Features, Match, Score) = (dictionary, lexeme, upos, features, match, score);

    /// <summary>The dictionary form. The span stays valid.</summary>
    public ReadOnlySpan<char> Lemma => dictionary.Lemma(Lexeme);

    /// <inheritdoc cref="Analysis.Upos"/>
    public Upos Upos { get; }

    /// <inheritdoc cref="Analysis.Features"/>
    public Features Features { get; }

    /// <inheritdoc cref="Analysis.Source"/>
    public Source Source => dictionary.Source;

    /// <inheritdoc cref="Analysis.Match"/>
    public SpellingMatch Match { get; }

    /// <inheritdoc cref="Analysis.Score"/>
    public float Score { get; }

    internal int Lexeme { get; }

    /// <summary>The full analysis, which can reinflect itself.</summary>
    public Analysis ToAnalysis() => new(dictionary.LexemeAt(Lexeme), Features, Score, Match);

    /// <summary>The lemma, the word class and the features.</summary>
    public override string ToString() => dictionary is null ? "" : $"{Lemma} {Upos.ToTag()} {Features}";

    internal bool IsFrom(DictionaryReader other) => dictionary == other;

    /// <summary>A user's word first, then the closer spelling, then the likelier reading.</summary>
    internal bool Outranks(in Reading other) =>
        (Match == SpellingMatch.Variant) != (other.Match == SpellingMatch.Variant) ? other.Match == SpellingMatch.Variant
        : Source != other.Source ? Source == Source.User
        : Match != other.Match ? Match < other.Match
        : Score > other.Score;
}
