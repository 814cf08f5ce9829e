namespace Morphology;

/// <summary>What a token is made of.</summary>
public enum TokenKind
{
    /// <summary>Letters, in any script. It may be several words that are read as one.</summary>
    Word,
    /// <summary>Digits of any script, with their separators.</summary>
    Number,
    /// <summary>A punctuation mark, or a run of the same one.</summary>
    Punctuation,
    /// <summary>A URL or an e-mail address.</summary>
    Address,
    /// <summary>Any other sign.</summary>
    Symbol,
}

/// <summary>A stretch of text with its readings. Immutable and thread-safe.</summary>
public sealed class Token
{
    private readonly Analyzer analyzer;

    internal Token(string text, long start, TokenKind kind, ImmutableArray<Analysis> analyses, Analyzer analyzer) =>
        (Text, Start, Kind, Analyses, this.analyzer) = (text, start, kind, analyses, analyzer);

    /// <summary>The text exactly as it was typed.</summary>
    public string Text { get; }

    /// <summary>Where it starts in the input, in UTF-16 characters.</summary>
    public long Start { get; }

    /// <summary>Where it ends.</summary>
    public long End => Start + Text.Length;

    /// <summary>What it is made of.</summary>
    public TokenKind Kind { get; }

    /// <summary>Every reading, best first.</summary>
    public ImmutableArray<Analysis> Analyses { get; }

    /// <summary>The best reading's lemma, or the text where there is none.</summary>
    public string Lemma => Analyses.IsEmpty ? Text : Analyses[0].Lemma;

    /// <summary>For a token of several words, each word with the readings that it would have alone. Otherwise empty.</summary>
    public ImmutableArray<Token> Parts
    {
        get
        {
            ImmutableArray<Token> parts = [];
            if (Text.Length <= Limits.WordLength && Text.AsSpan().ContainsAny(PhraseJoiner.Spaces))
            {
                foreach (var range in Text.AsSpan().SplitAny(PhraseJoiner.Spaces))
                {
                    var part = Text[range];
                    parts = part.Length == 0 ? parts : parts.Add(new Token(part, Start + range.Start.Value, TokenKind.Word, analyzer.Analyze(part), analyzer));
                }
            }

            return parts;
        }
    }

    /// <summary>The text.</summary>
    public override string ToString() => Text;
}

/// <summary>A sentence with its tokens. Immutable and thread-safe.</summary>
public sealed class Sentence
{
    internal Sentence(string text, ImmutableArray<Token> tokens) => (Text, Tokens) = (text, tokens);

    /// <summary>The input from the first token to the last.</summary>
    public string Text { get; }

    /// <summary>The tokens; at least one. Only spaces and invisible characters lie between them.</summary>
    public ImmutableArray<Token> Tokens { get; }

    /// <summary>The text.</summary>
    public override string ToString() => Text;
}
