using System.Runtime.InteropServices;

namespace Morphology;

/// <summary>An inflection class under the name that exports give it.</summary>
/// <param name="Name">The model's paradigm and the class's rank in it by size, such as <c>n1_2</c>.</param>
/// <param name="Model">The lemma of its commonest word.</param>
/// <param name="Class">The endings.</param>
internal sealed record NamedClass(string Name, string Model, InflectionClass Class);

/// <summary>A lemma and the class that gives its forms.</summary>
internal readonly record struct ClassedWord(string Lemma, NamedClass Inflection)
{
    public string Stem => Inflection.Class.StemOf(Lemma);
}

/// <summary>Lexemes as stems and shared endings, which is how LEXC, Apertium, GF and Hunspell all describe words.</summary>
internal sealed class ClassedLexicon
{
    public ClassedLexicon(IEnumerable<Lexeme> lexemes)
    {
        var members = new Dictionary<InflectionClass, List<Lexeme>>();
        var order = new List<(Lexeme Lexeme, List<Lexeme> Fellows)>();
        foreach (var lexeme in lexemes)
        {
            // Lexeme.Table would keep every table for as long as the analyser lives.
            var fellows = CollectionsMarshal.GetValueRefOrAddDefault(members, InflectionClass.Of(lexeme.Word.ToTable()), out _) ??= [];
            fellows.Add(lexeme);
            order.Add((lexeme, fellows));
        }

        var named = members
            .Where(pair => !pair.Key.Endings.IsEmpty)
            .Select(pair => (Class: pair.Key, Members: pair.Value, Model: pair.Value.MaxBy(lexeme => lexeme.Frequency)!))
            .GroupBy(found => ParadigmName(found.Model))
            .OrderBy(paradigm => paradigm.Key, StringComparer.Ordinal)
            .SelectMany(paradigm => paradigm
                .OrderByDescending(found => found.Members.Count)
                .Select((found, rank) => (found.Members, Named: new NamedClass($"{paradigm.Key}_{rank + 1}", found.Model.Lemma, found.Class))))
            .ToList();
        var classOf = named.ToDictionary(found => found.Members, found => found.Named);
        Classes = [.. named.Select(found => found.Named)];
        Words = [.. order.Where(word => classOf.ContainsKey(word.Fellows)).Select(word => new ClassedWord(word.Lexeme.Lemma, classOf[word.Fellows])).Distinct()];
    }

    public ImmutableArray<NamedClass> Classes { get; }

    public ImmutableArray<ClassedWord> Words { get; }

    /// <summary>Every stem, lemma tail and suffix.</summary>
    public IEnumerable<string> Pieces => Words.Select(word => word.Stem)
        .Concat(Classes.SelectMany(named => named.Class.Endings.Select(ending => ending.Suffix).Append(named.Class.LemmaTail)));

    /// <summary>Every character in use but the space, commonest first.</summary>
    public string Alphabet => string.Concat(Pieces.SelectMany(piece => piece)
        .Where(character => character != ' ' && !char.IsSurrogate(character))
        .CountBy(character => character)
        .OrderByDescending(count => count.Value)
        .Select(count => count.Key));

    /// <summary>The paradigm's name, cut down to what every format takes as an identifier.</summary>
    private static string ParadigmName(Lexeme lexeme) =>
        string.Concat((lexeme.Entry?.Paradigm ?? "").Where(char.IsAsciiLetterOrDigit).SkipWhile(char.IsAsciiDigit)) is { Length: > 0 } name ? name : "listed";
}
