namespace Morphology;

/// <summary>
/// A Hunspell dictionary. Its headwords are lemmas, so that Hunspell also stems. Hunspell checks one word at a time, so the other
/// words of a form with spaces are listed on their own.
/// </summary>
internal static class HunspellExport
{
    private const int MostFlags = 64_999;
    private const string Nothing = "0";

    public static void Write(TextWriter affixes, TextWriter dictionary, IEnumerable<Lexeme> lexemes)
    {
        var lexicon = new ClassedLexicon(lexemes);
        var alphabet = lexicon.Alphabet;
        affixes.Write("# Exported by Paradigms.\nSET UTF-8\nFLAG num\nFULLSTRIP\n");
        affixes.Write(alphabet.Length == 0 ? "" : $"TRY {alphabet}\nWORDCHARS {string.Concat(alphabet.Order())}\n");

        var flags = new Dictionary<string, int>(StringComparer.Ordinal);
        var flagOf = lexicon.Classes.ToDictionary(named => named.Name, named => WriteRules(affixes, named, flags));
        var lines = new SortedSet<string>(lexicon.Words.SelectMany(word => Lines(word, flagOf[word.Inflection.Name])), StringComparer.Ordinal);
        dictionary.Write($"{lines.Count}\n");
        foreach (var line in lines)
        {
            dictionary.Write($"{line}\n");
        }
    }

    /// <summary>Gives the flag of a class's rules, writing them unless another class has the same; null if it can have none.</summary>
    private static int? WriteRules(TextWriter affixes, NamedClass named, Dictionary<string, int> flags)
    {
        var strip = FirstWord(named.Class.LemmaTail);
        var suffixes = named.Class.Endings.Select(ending => FirstWord(ending.Suffix)).Where(suffix => suffix != strip).Distinct().Order(StringComparer.Ordinal).ToList();

        // An affix rule has no way to escape a slash or a zero.
        if (suffixes.Count == 0 || flags.Count == MostFlags || suffixes.Append(strip).Any(piece => piece == Nothing || piece.Contains('/')))
        {
            return null;
        }

        var rules = suffixes.ConvertAll(suffix => $"{OrNothing(strip)} {OrNothing(suffix)} .");
        var key = string.Join('\n', rules);
        if (flags.TryAdd(key, flags.Count + 1))
        {
            affixes.Write($"\n# {named.Name}, like {named.Model}\nSFX {flags.Count} N {rules.Count}\n");
            rules.ForEach(rule => affixes.Write($"SFX {flags.Count} {rule}\n"));
        }

        return flags[key];
    }

    private static IEnumerable<string> Lines(ClassedWord word, int? flag)
    {
        var (stem, inflection) = (word.Stem, word.Inflection.Class);
        var lastOfStem = stem[(stem.LastIndexOf(' ') + 1)..];
        var headword = lastOfStem + FirstWord(inflection.LemmaTail);
        var words = inflection.Endings.SelectMany(ending => (stem + ending.Suffix).Split(' '));

        // A final backslash would escape the slash before the flag.
        return flag is null || headword.EndsWith('\\')
            ? words.Select(Escape)
            : words.Except(inflection.Endings.Select(ending => lastOfStem + FirstWord(ending.Suffix))).Select(Escape).Append($"{Escape(headword)}/{flag}");
    }

    private static string FirstWord(string text) => text.Split(' ')[0];

    private static string OrNothing(string text) => text.Length == 0 ? Nothing : text;

    private static string Escape(string word) => word.Replace("/", "\\/", StringComparison.Ordinal);
}
