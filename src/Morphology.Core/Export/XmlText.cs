using System.Text;
using System.Xml;

namespace Morphology;

/// <summary>Text for XML that is laid out line by line, which an indenting <see cref="XmlWriter"/> cannot do.</summary>
internal static class XmlText
{
    public const string Declaration = """<?xml version="1.0" encoding="UTF-8"?>""";

    /// <summary>Makes text safe as content or as an attribute. A character that XML cannot hold becomes U+FFFD.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            escaped.Append(rune.Value switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                '\t' or '\n' or '\r' => $"&#{rune.Value};",
                _ => (rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune).ToString(),
            });
        }

        return escaped.ToString();
    }
}
