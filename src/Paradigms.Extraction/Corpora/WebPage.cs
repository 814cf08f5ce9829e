using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Paradigms.Extraction;

/// <summary>The text that a reader sees on a web page, a block on each line.</summary>
internal static class WebPage
{
    /// <summary>A page is parsed whole, so its length in characters has a limit.</summary>
    private const int MostLength = 16_000_000;

    private static readonly HashSet<string> Unread = [.. "script style noscript template svg math nav select textarea iframe rt".Split(' ')];

    private static readonly HashSet<string> Inline =
        [.. "a abbr b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr q ruby s samp small span strong sub sup time tt u var wbr".Split(' ')];

    public static string ToText(TextReader html, string name)
    {
        using var page = new HtmlParser().ParseDocument(ReadWhole(html, name));
        var text = new StringBuilder();

        // A null marks the end of a block. There is no recursion, since pages nest without limit.
        var pending = new Stack<INode?>([page.DocumentElement]);
        while (pending.TryPop(out var node))
        {
            if (node is IElement element && !Unread.Contains(element.LocalName) && !element.HasAttribute("hidden"))
            {
                if (!Inline.Contains(element.LocalName))
                {
                    text.Append('\n');
                    pending.Push(null);
                }

                foreach (var child in element.ChildNodes.Reverse())
                {
                    pending.Push(child);
                }
            }

            text.Append(node switch
            {
                null => "\n",
                IText run => run.ParentElement?.LocalName == "pre" ? run.Data : run.Data.ReplaceLineEndings(" "),
                _ => "",
            });
        }

        return text.ToString();
    }

    private static string ReadWhole(TextReader html, string name)
    {
        var (whole, buffer) = (new StringBuilder(), new char[Limits.LineLength]);
        while (html.Read(buffer) is > 0 and var read)
        {
            if (whole.Append(buffer, 0, read).Length > MostLength)
            {
                throw new BadDataException(name, 0, $"the page is longer than the limit of {MostLength} characters; give each page a file of its own");
            }
        }

        return whole.ToString();
    }
}
