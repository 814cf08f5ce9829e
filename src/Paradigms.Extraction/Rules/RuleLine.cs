using System.Text.RegularExpressions;

namespace Paradigms.Extraction;

/// <summary>A mistake in a rules file, at a column of the line that is being read.</summary>
internal sealed class RuleException(int column, string cause) : Exception($"column {column}: {cause}");

/// <summary>One line of a rules file, read a token at a time.</summary>
internal sealed partial class RuleLine(string text)
{
    private readonly List<Match> tokens = [.. Token().Matches(text).TakeWhile(token => token.Value != "#")];
    private int next;

    public bool IsAtEnd => next == tokens.Count;

    /// <summary>The next token; empty at the end of the line.</summary>
    public string Peek => IsAtEnd ? "" : tokens[next].Value;

    /// <summary>What has not been read, without the comment.</summary>
    public string Rest => IsAtEnd ? "" : text[tokens[next].Index..End];

    private int End => tokens.Count == 0 ? 0 : tokens[^1].Index + tokens[^1].Length;

    public string Take(string expected) => IsAtEnd ? throw Expected(expected) : tokens[next++].Value;

    public bool TryTake(string token)
    {
        var isNext = Peek == token;
        next += isNext ? 1 : 0;
        return isNext;
    }

    public void Expect(string token, string? description = null)
    {
        if (!TryTake(token))
        {
            throw Expected(description ?? $"'{token}'");
        }
    }

    public void ExpectEnd(string description = "the end of the line")
    {
        if (!IsAtEnd)
        {
            throw Expected(description);
        }
    }

    /// <summary>The next tokens that are in the language's script; at least one.</summary>
    public List<string> TakeWords(Orthography script)
    {
        var words = new List<string>();
        while (Peek.Any(script.Owns))
        {
            words.Add(script.Normalize(tokens[next++].Value));
        }

        return words.Count > 0 ? words : throw Expected($"letters in {script.Script} script");
    }

    /// <summary>Reads a cell's name, such as <c>[Case=Acc|Number=Plur]</c>.</summary>
    public Features TakeCells() => Take("a cell") is not ['[', .. var inside, ']'] ? throw Wrong("the cell's bracket is not closed")
        : Features.TryParse(inside, out var features, out var problem) ? features
        : throw Wrong(problem);

    public Paradigm TakeParadigm(Language language) => language.TryFindParadigm(Take("a paradigm"), out var paradigm, out var problem) ? paradigm : throw Wrong(problem);

    /// <summary>Reads one of the names that earlier lines have defined.</summary>
    public string TakeName(string kind, ICollection<string> names) => Take($"the name of {kind}") is var name && names.Contains(name)
        ? name
        : throw Wrong($"'{name}' is not the name of {kind}; {(names.Count == 0 ? "none is defined above" : Suggestions.Offer(name, names, "there are"))}");

    /// <summary>A fault in what comes next.</summary>
    public RuleException Expected(string what) =>
        IsAtEnd ? new(End + 1, $"expected {what}, but the line ends") : new(tokens[next].Index + 1, $"expected {what}, not '{Peek}'");

    /// <summary>A fault in a token that has been read; by default the last.</summary>
    public RuleException Wrong(string cause, int back = 1) => new(tokens[next - back].Index + 1, cause);

    [GeneratedRegex(@"\[[^\]#]*\]?|[<>]=?|[()=%#]|[^\s\[<>()=%#\u200B\u200E\u200F\uFEFF]+")]
    private static partial Regex Token();
}
