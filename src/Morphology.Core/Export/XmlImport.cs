using System.Xml;

namespace Morphology;

/// <summary>Reads what <see cref="XmlExport"/> writes.</summary>
internal static class XmlImport
{
    public static ImmutableArray<Lexeme> Read(TextReader text, Import import)
    {
        using var xml = XmlReader.Create(text, new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, IgnoreComments = true, IgnoreProcessingInstructions = true });
        var place = (IXmlLineInfo)xml;
        var line = 1;
        try
        {
            xml.MoveToContent();
            line = place.LineNumber;
            Import.CheckVersion(xml.Name == "lexicon" ? xml.GetAttribute("version") : null);
            return [.. Children("lexeme").Select(_ => ReadLexeme())];
        }
        catch (XmlException error)
        {
            throw import.Problem(Math.Max(error.LineNumber, line), $"this is not well-formed XML: {error.Message}");
        }
        catch (FormatException error)
        {
            throw import.Problem(line, error.Message);
        }

        Lexeme ReadLexeme()
        {
            var (start, fields, entry, rows) = (line, Attributes(), default(LexiconEntry), new List<TableRow>());
            foreach (var name in Children("entry", "cell"))
            {
                if (name == "entry")
                {
                    entry = Import.Entry(Attributes());
                    xml.Skip();
                }
                else
                {
                    rows.Add(import.Row(xml.GetAttribute("feats"), Children("form").Select(_ => xml.ReadElementContentAsString())));
                }
            }

            line = start;
            return import.Lexeme(fields, entry, [.. rows]);
        }

        // Stops on each child of the current element, which the caller must read to its end.
        IEnumerable<string> Children(params string[] allowed)
        {
            var isEmpty = xml.IsEmptyElement;
            xml.Read();
            while (!isEmpty && xml.MoveToContent() != XmlNodeType.EndElement)
            {
                line = place.LineNumber;
                Import.CheckNames([xml.NodeType == XmlNodeType.Element ? xml.Name : throw new FormatException("there is text outside a form")], allowed);
                yield return xml.Name;
            }

            // Moving on from the root's end also finds anything that wrongly follows it.
            if (!isEmpty)
            {
                xml.Read();
                xml.MoveToContent();
            }
        }

        Dictionary<string, string> Attributes()
        {
            var fields = new Dictionary<string, string>(StringComparer.Ordinal);
            while (xml.MoveToNextAttribute())
            {
                fields[xml.Name] = xml.Value;
            }

            xml.MoveToElement();
            return fields;
        }
    }
}
