namespace Morphology;

/// <summary>Reads the tokens that belong to no language: numbers, punctuation, symbols, addresses and foreign words.</summary>
internal static class Signs
{
    public static ImmutableArray<Analysis> Analyze(string token)
    {
        if (token.Length == 0 || token.Length > Limits.TokenLength)
        {
            return [];
        }

        var (length, kind) = Scanner.Next(token);
        var isWhole = length == token.Length;
        return kind switch
        {
            TokenKind.Number when isWhole => Read(token, Upos.Numeral, NumType.Cardinal),
            TokenKind.Address when isWhole => Read(token, Upos.Symbol),
            TokenKind.Punctuation when !token.Any(char.IsLetterOrDigit) => Read(token, Upos.Punctuation),
            TokenKind.Symbol when isWhole || !token.Any(char.IsLetterOrDigit) => Read(token, Upos.Symbol),
            _ when token.Length <= Limits.WordLength && token.All(Scanner.IsLatin) => Read(token, Upos.Other),
            _ => [],
        };
    }

    private static ImmutableArray<Analysis> Read(string token, Upos upos, Features features = default) =>
        [new Analysis(new BuiltLexeme(null, token, upos, Source.Rule), features, score: 0)];
}
