namespace Morphology;

/// <summary>An Apertium monolingual dictionary: a <c>pardef</c> for each set of endings, and an entry for each stem.</summary>
internal static class DixExport
{
    public static void Write(TextWriter writer, IEnumerable<Lexeme> lexemes)
    {
        var lexicon = new ClassedLexicon(lexemes);
        var cells = lexicon.Classes.SelectMany(named => named.Class.Endings.Select(ending => (named.Class.Upos, ending.Features))).Distinct()
            .ToDictionary(cell => cell, cell => ApertiumTags.Of(cell.Upos, cell.Features).ToList());

        // lt-proc ends a word at any character outside the alphabet, so vowel signs belong in it and punctuation does not.
        var letters = string.Concat(lexicon.Alphabet.Where(character => !char.IsPunctuation(character) && !char.IsSymbol(character)).Order());
        writer.Write($"{XmlText.Declaration}\n<dictionary>\n  <alphabet>{XmlText.Escape(letters)}</alphabet>\n  <sdefs>\n");
        foreach (var tag in cells.Values.SelectMany(tags => tags).Distinct().Order(StringComparer.Ordinal))
        {
            writer.Write($"    <sdef n=\"{tag}\"/>\n");
        }

        writer.Write("  </sdefs>\n  <pardefs>\n");
        foreach (var (name, model, (upos, tail, endings)) in lexicon.Classes)
        {
            writer.Write($"    <pardef n=\"{name}\" c=\"like {XmlText.Escape(model)}\">\n");
            var generated = new HashSet<Features>();
            foreach (var (features, suffix) in endings)
            {
                // Other spellings are only analysed, so that generation gives the standard one.
                var direction = generated.Add(features) ? "" : " r=\"LR\"";
                var symbols = string.Concat(cells[(upos, features)].Select(tag => $"<s n=\"{tag}\"/>"));
                writer.Write($"      <e{direction}><p><l>{Text(suffix)}</l><r>{Text(tail)}{symbols}</r></p></e>\n");
            }

            writer.Write("    </pardef>\n");
        }

        writer.Write("  </pardefs>\n  <section id=\"main\" type=\"standard\">\n");
        foreach (var word in lexicon.Words)
        {
            var stem = word.Stem.Length == 0 ? "" : $"<i>{Text(word.Stem)}</i>";
            writer.Write($"    <e lm=\"{XmlText.Escape(word.Lemma)}\">{stem}<par n=\"{word.Inflection.Name}\"/></e>\n");
        }

        writer.Write("  </section>\n</dictionary>\n");
    }

    private static string Text(string text) => XmlText.Escape(text).Replace(" ", "<b/>", StringComparison.Ordinal);
}
