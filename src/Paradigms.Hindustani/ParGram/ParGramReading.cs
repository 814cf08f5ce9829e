using System.Collections.Frozen;

namespace Paradigms.Hindustani;

/// <summary>A reading in the notation of the ParGram grammar of Urdu: <c>mAr+Verb+3P+Sg+Fut+Fem</c>. Immutable and thread-safe.</summary>
public sealed class ParGramReading
{
    private const string OptionallyDeverbal = "((↑NTYPE) = deverbal)";

    private static readonly FrozenDictionary<string, (string Name, string Annotation)> Known =
        TagSet.All.Distinct().ToFrozenDictionary(tag => tag.Name, StringComparer.OrdinalIgnoreCase);

    private readonly bool hasDeverbalTwin;

    internal ParGramReading(string stem, ImmutableArray<string> tags, bool hasDeverbalTwin = false) => (Stem, Tags, this.hasDeverbalTwin) = (stem, tags, hasDeverbalTwin);

    /// <summary>A verb's root or another word's lemma, in Glassman's romanisation.</summary>
    public string Stem { get; }

    /// <summary>The tags without their plus signs, the word class first.</summary>
    public ImmutableArray<string> Tags { get; }

    /// <summary>
    /// The functional annotations of Lexical-Functional Grammar, for each tag that has any. <c>Inf</c> is optionally a deverbal noun,
    /// unless that noun is a reading of its own.
    /// </summary>
    public IEnumerable<(string Tag, string Equations)> Annotations => Tags
        .Select(tag => (Tag: tag, Equations: tag == TagSet.Infinitive && !hasDeverbalTwin ? $"{Known[tag].Annotation} {OptionallyDeverbal}" : Known[tag].Annotation))
        .Where(annotation => annotation.Equations.Length > 0);

    /// <summary>The class of the lexeme, which for a deverbal noun is a verb.</summary>
    internal Upos Upos => Tags.Contains(TagSet.Deverbal) ? Upos.Verb : TagSet.ClassNamed(Tags[0])!.Value;

    /// <summary>Reads a stem and its tags. The tags may be in any letter case, and those after the word class in any order.</summary>
    /// <exception cref="FormatException">The stem or the word class is missing, or a tag is unknown; the message lists the valid ones.</exception>
    public static ParGramReading Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        text = text.Trim();

        // The stem may itself be a plus sign.
        var stemLength = text.StartsWith("++", StringComparison.Ordinal) ? 1 : text.IndexOf('+');
        if (stemLength <= 0)
        {
            throw new FormatException("a reading is a stem and its tags, as in mAr+Verb+3P+Sg+Fut+Fem");
        }

        ImmutableArray<string> tags = [.. text[(stemLength + 1)..].Split('+', StringSplitOptions.TrimEntries).Select(Name).Distinct()];
        return TagSet.ClassNamed(tags[0]) is null
            ? throw new FormatException($"the first tag must be a word class: {List(name => TagSet.ClassNamed(name) is not null)}")
            : new(text[..stemLength].TrimEnd(), tags);
    }

    /// <summary>The stem and the tags, joined by plus signs.</summary>
    public override string ToString() => $"{Stem}+{string.Join('+', Tags)}";

    private static string Name(string typed) =>
        Known.TryGetValue(typed, out var tag) ? tag.Name : throw new FormatException($"unknown tag '+{typed}'; the tags are {List(_ => true)}");

    private static string List(Func<string, bool> isWanted) => string.Join(' ', TagSet.All.Select(tag => tag.Name).Distinct().Where(isWanted).Select(name => $"+{name}"));
}
