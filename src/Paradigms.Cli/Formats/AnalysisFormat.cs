namespace Paradigms.Cli;

/// <summary>A way to print analyses. Each thread has its own instance.</summary>
internal abstract class AnalysisFormat
{
    public abstract void Write(Sentence sentence, Utf8Output output);
}

/// <summary>A format in which a token's lines depend only on its text and its readings, so that they can be remembered.</summary>
internal abstract class TokenFormat : AnalysisFormat
{
    public override void Write(Sentence sentence, Utf8Output output)
    {
        foreach (var token in sentence.Tokens)
        {
            Write(token, output);
        }
    }

    public abstract void Write(Token token, Utf8Output output);

    /// <summary>Analyses a word out of context and prints it.</summary>
    public virtual void Write(ReadOnlySpan<char> word, Analyzer analyzer, Utf8Output output)
    {
        var text = word.ToString();
        Write(new Token(text, 0, TokenKind.Word, analyzer.Analyze(text), analyzer), output);
    }
}

internal static class Names
{
    public static string Of(Source source) => source switch
    {
        Source.Lexicon => "lexicon",
        Source.User => "user",
        Source.Rule => "rule",
        _ => "guess",
    };

    public static string Of(Causation causation) => causation == Causation.Direct ? "direct" : "indirect";
}
