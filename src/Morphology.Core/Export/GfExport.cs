namespace Morphology;

/// <summary>
/// A Grammatical Framework lexicon. The abstract syntax declares a constant for each word, and the concrete syntax applies a paradigm
/// to its lemma. A cell has only its standard spelling, because GF multiplies out the variants of all the cells of a table.
/// </summary>
internal static class GfExport
{
    public const string AbstractSuffix = "Abs";

    private static readonly Dictionary<Upos, string> Categories = new()
    {
        [Upos.Noun] = "N",
        [Upos.ProperNoun] = "PN",
        [Upos.Verb] = "V",
        [Upos.Adjective] = "A",
        [Upos.Adposition] = "Prep",
        [Upos.CoordinatingConjunction] = "Conj",
        [Upos.SubordinatingConjunction] = "Subj",
        [Upos.Interjection] = "Interj",
    };

    public static bool IsModuleName(string name) => name.Length > 0 && char.IsAsciiLetter(name[0]) && name.All(character => char.IsAsciiLetterOrDigit(character) || character == '_');

    public static void Write(TextWriter abstractSyntax, TextWriter concrete, string module, IEnumerable<Lexeme> lexemes)
    {
        const string Flags = "flags coding = utf8 ;\n";
        var lexicon = new ClassedLexicon(lexemes);
        abstractSyntax.Write($"-- Exported by Paradigms.\nabstract {module}{AbstractSuffix} = {{\n{Flags}\n");
        concrete.Write($"-- Exported by Paradigms.\nconcrete {module} of {module}{AbstractSuffix} = open Predef in {{\n{Flags}\nparam Gender = Masc | Fem ;\n");
        foreach (var classes in lexicon.Classes.GroupBy(named => named.Class.Upos).OrderBy(classes => classes.Key))
        {
            abstractSyntax.Write($"cat {CategoryOf(classes.Key)} ;\n");
            WriteCategory(concrete, classes.Key, [.. classes]);
        }

        abstractSyntax.Write('\n');
        concrete.Write('\n');
        foreach (var homographs in lexicon.Words.GroupBy(word => (word.Lemma, Category: CategoryOf(word.Inflection.Class.Upos))))
        {
            foreach (var (index, word) in homographs.Index())
            {
                // The number comes last, where no lemma can imitate it.
                var name = Quote($"{word.Lemma}_{homographs.Key.Category}{(index == 0 ? "" : $"_{index + 1}")}", '\'');
                abstractSyntax.Write($"fun {name} : {homographs.Key.Category} ;\n");
                concrete.Write($"lin {name} = {word.Inflection.Name} {Quote(word.Lemma)} ;\n");
            }
        }

        abstractSyntax.Write("}\n");
        concrete.Write("}\n");
    }

    private static void WriteCategory(TextWriter concrete, Upos upos, List<NamedClass> classes)
    {
        var category = CategoryOf(upos);
        var hasGender = upos is Upos.Noun or Upos.ProperNoun && classes.TrueForAll(named => GenderOf(named.Class) is not null);
        var type = $"{{s : {category}Form => Str{(hasGender ? " ; g : Gender" : "")}}}";
        var cells = classes.SelectMany(named => named.Class.Endings.Select(CellName)).Distinct().ToList();
        concrete.Write($"\nparam {category}Form =\n    {string.Join("\n  | ", cells)} ;\nlincat {category} = {type} ;\n");
        foreach (var (name, model, inflection) in classes)
        {
            var rows = inflection.Endings.DistinctBy(CellName).Select(ending => $"{CellName(ending)} => {Glue(ending.Suffix)}").ToList();
            var stem = inflection.LemmaTail.Length == 0 ? "lemma" : $"Predef.tk {inflection.LemmaTail.EnumerateRunes().Count()} lemma";
            var table = string.Join(" ;\n    ", rows.Count < cells.Count ? rows.Append("_ => Predef.nonExist") : rows);
            concrete.Write($"\n-- like {model}\noper {name} : Str -> {type} = \\lemma -> let stem : Str = {stem} in {{\n");
            concrete.Write($"  s = table {{\n    {table}\n  }}{(hasGender ? $" ;\n  g = {GenderOf(inflection)}" : "")}\n}} ;\n");
        }

        string CellName(CellEnding ending) => string.Join('_', ending.Features.Pairs()
            .Where(pair => !hasGender || pair.Name != FeatureInventory.Gender.Name)
            .Select(pair => string.Concat((pair.Name + pair.Values).Where(char.IsAsciiLetterOrDigit)))
            .DefaultIfEmpty("Base")
            .Prepend(category));
    }

    /// <summary>The one gender that all the class's forms have, if they do.</summary>
    private static string? GenderOf(InflectionClass inflection) =>
        inflection.Endings.Select(ending => ending.Features.Pairs().FirstOrDefault(pair => pair.Name == FeatureInventory.Gender.Name).Values).Distinct().ToList()
            is [("Masc" or "Fem") and var gender] ? gender : null;

    /// <summary>In GF <c>+</c> joins letters into a word and <c>++</c> puts words in a row.</summary>
    private static string Glue(string suffix) =>
        string.Join(" ++ ", suffix.Split(' ').Select((word, index) => index > 0 ? Quote(word) : word.Length == 0 ? "stem" : $"stem + {Quote(word)}"));

    private static string CategoryOf(Upos upos) => Categories.GetValueOrDefault(upos) ?? upos.ToTag()[0] + upos.ToTag()[1..].ToLowerInvariant();

    private static string Quote(string text, char mark = '"') =>
        mark + text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace($"{mark}", $"\\{mark}", StringComparison.Ordinal) + mark;
}
