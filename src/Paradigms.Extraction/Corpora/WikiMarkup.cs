using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Paradigms.Extraction;

/// <summary>Reduces wiki markup to its prose. Templates are dropped, not expanded.</summary>
internal static partial class WikiMarkup
{
    private const int DeepestLink = 8;

    public static string ToText(string markup)
    {
        var text = WithoutBrackets(NotProse().Replace(markup, ""));
        text = Decoration().Replace(LineBreak().Replace(ExternalLink().Replace(text, "$1"), "\n"), "");
        return WebUtility.HtmlDecode(text);
    }

    /// <summary>Drops templates and tables, and leaves each link's label. All three nest, which a pattern cannot follow.</summary>
    private static string WithoutBrackets(string markup)
    {
        var (text, links, templates, tables) = (new StringBuilder(), new Stack<int>(), 0, 0);
        for (var index = 0; index < markup.Length; index++)
        {
            var startsLine = index == 0 || markup[index - 1] is '\n' or ':';
            switch (markup.AsSpan(index))
            {
                case ['{', '{', ..]:
                    templates++;
                    break;
                case ['}', '}', ..] when templates > 0:
                    templates--;
                    break;
                case ['{', '|', ..] when startsLine && templates == 0:
                    tables++;
                    break;
                case ['|', '}', ..] when startsLine && templates == 0 && tables > 0:
                    tables--;
                    break;
                case var _ when templates + tables > 0:
                    continue;
                case ['[', '[', ..] when links.Count < DeepestLink:
                    links.Push(text.Length);
                    break;
                case [']', ']', ..] when links.TryPop(out var start):
                    var link = text.ToString(start, text.Length - start);
                    text.Remove(start, link.Length).Append(Label(link));
                    break;
                default:
                    text.Append(markup[index]);
                    continue;
            }

            index++;
        }

        return text.ToString();
    }

    // A colon in the target marks a picture, a category or another language's article.
    private static string Label(string link) => link.Split('|') is var parts && parts[0].Contains(':') ? "" : parts[^1];

    [GeneratedRegex(
        @"<!--.*?-->|<ref[^>]*/>|<ref[ >].*?</ref>|<math.*?</math>|<gallery.*?</gallery>|<timeline.*?</timeline>|<syntaxhighlight.*?</syntaxhighlight>",
        RegexOptions.Singleline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking)]
    private static partial Regex NotProse();

    [GeneratedRegex(@"\[(?:https?:)?//[^\s\]]*([^\]\n]*)\]", RegexOptions.NonBacktracking)]
    private static partial Regex ExternalLink();

    [GeneratedRegex(@"<br\s*/?>|</(?:p|div|li)>")]
    private static partial Regex LineBreak();

    /// <summary>Tags, bold and italics, switches, the signs of headings, and list markers.</summary>
    [GeneratedRegex(@"</?[a-zA-Z][^<>]*>|''+|__[A-Z]+__|==+|^[*#:;=]+|^-{4,}", RegexOptions.Multiline)]
    private static partial Regex Decoration();
}
