using System.Xml;

namespace Paradigms.Extraction;

/// <summary>Reads a MediaWiki XML dump a page at a time.</summary>
internal static class WikipediaDump
{
    private const string ArticleNamespace = "0";

    /// <summary>The markup of the last revision of each article. Redirects, talk pages and templates are passed over.</summary>
    public static IEnumerable<string> Articles(TextReader dump, string name)
    {
        using var xml = XmlReader.Create(dump, new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, CheckCharacters = false });
        while (NextArticle(xml, name) is { } markup)
        {
            yield return markup;
        }
    }

    private static string? NextArticle(XmlReader xml, string name)
    {
        try
        {
            var (isArticle, markup) = (true, "");
            while (!xml.EOF)
            {
                switch (xml.NodeType, xml.LocalName)
                {
                    case (XmlNodeType.Element, not "mediawiki") when xml.Depth == 0:
                        throw new BadDataException(name, ((IXmlLineInfo)xml).LineNumber, $"a Wikipedia dump starts with <mediawiki>, not <{xml.LocalName}>");
                    case (XmlNodeType.Element, "ns"):
                        isArticle &= xml.ReadElementContentAsString().Trim() == ArticleNamespace;
                        continue;
                    case (XmlNodeType.Element, "text") when isArticle:
                        markup = xml.ReadElementContentAsString();
                        continue;
                    case (XmlNodeType.Element, "redirect"):
                        isArticle = false;
                        break;
                    case (XmlNodeType.EndElement, "page"):
                        xml.Read();
                        return isArticle ? markup : "";
                }

                xml.Read();
            }

            return null;
        }
        catch (XmlException error)
        {
            throw new BadDataException(name, error.LineNumber, $"the dump is damaged or cut short: {error.Message}");
        }
    }
}
