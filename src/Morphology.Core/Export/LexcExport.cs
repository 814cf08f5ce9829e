namespace Morphology;

/// <summary>LEXC: the stems in <c>Root</c>, and a continuation class for each set of endings.</summary>
internal static class LexcExport
{
    public static void Write(TextWriter writer, IEnumerable<Lexeme> lexemes)
    {
        var lexicon = new ClassedLexicon(lexemes);
        var tags = lexicon.Classes.SelectMany(named => named.Class.Endings.Select(ending => (named.Class.Upos, ending.Features))).Distinct()
            .SelectMany(cell => Tags(cell.Upos, cell.Features));
        writer.Write("! Exported by Paradigms. Upper side: lemma+UPOS+Feature=Value... Lower side: the word as it is spelt.\n\nMultichar_Symbols\n");
        foreach (var symbol in tags.Concat(lexicon.Pieces.SelectMany(AccentedLetters)).Distinct().Order(StringComparer.Ordinal))
        {
            writer.Write($"{symbol}\n");
        }

        writer.Write("\nLEXICON Root\n");
        foreach (var word in lexicon.Words)
        {
            writer.Write($"{Side(word.Stem)} {word.Inflection.Name} ;\n");
        }

        foreach (var (name, model, (upos, tail, endings)) in lexicon.Classes)
        {
            writer.Write($"\nLEXICON {name} ! like {model}\n");
            foreach (var (features, suffix) in endings)
            {
                writer.Write($"{Escape(tail)}{string.Concat(Tags(upos, features))}:{Side(suffix)} # ;\n");
            }
        }
    }

    /// <summary>
    /// Whether this is one of Unicode's generic combining marks. On look-up foma reads these as one symbol with the letter before, so
    /// the pair must be declared and never cut. It leaves each script's own marks alone.
    /// </summary>
    public static bool IsAccent(char character) =>
        (int)character is (>= 0x0300 and <= 0x036F) or (>= 0x1AB0 and <= 0x1ABE) or (>= 0x1DC0 and <= 0x1DFF) or (>= 0x20D0 and <= 0x20F0) or (>= 0xFE20 and <= 0xFE2D);

    private static IEnumerable<string> AccentedLetters(string text)
    {
        for (int start = 0, end = 0; start < text.Length; start = end)
        {
            end += char.IsSurrogatePair(text, start) ? 2 : 1;
            var accents = text.Skip(end).TakeWhile(IsAccent).Count();
            end += accents;
            if (accents > 0)
            {
                yield return Escape(text[start..end]);
            }
        }
    }

    private static IEnumerable<string> Tags(Upos upos, Features features) => features.Pairs()
        .Select(pair => $"+{pair.Name.Replace("[", "%[", StringComparison.Ordinal).Replace("]", "%]", StringComparison.Ordinal)}={pair.Values}")
        .Prepend($"+{upos.ToTag()}");

    private static string Side(string text) => text.Length == 0 ? "0" : Escape(text);

    // All of LEXC's syntax is ASCII: its signs, its keywords, and the 0 that stands for nothing.
    private static string Escape(string text) => string.Concat(text.Select(character => char.IsAscii(character) ? $"%{character}" : $"{character}"));
}
