namespace Morphology;

/// <summary>Named forms that a paradigm cannot predict, written <c>plural=form/variant|locative=form</c>.</summary>
public readonly record struct PrincipalParts
{
    internal const string VariantsHint = "put / between a form's variants, as in plural=FORM/FORM";

    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    private readonly string? text;

    private PrincipalParts(string text) => this.text = text.Length == 0 ? null : text;

    /// <summary>Whether no form is given.</summary>
    public bool IsEmpty => text is null;

    /// <summary>The names of the parts that are given.</summary>
    public IEnumerable<string> Names => Parts().Select(part => part.Name);

    /// <summary>The forms of that name; empty if there are none.</summary>
    public Cell this[string name] => IsEmpty ? Cell.Empty : Cell.Of(Parts().Where(part => part.Name == name).SelectMany(part => part.Forms));

    /// <summary>Reads parts such as <c>plural=form/variant|locative=form</c>.</summary>
    /// <exception cref="FormatException">A part lacks its name or its form.</exception>
    public static PrincipalParts Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new(string.Join('|', text.Split('|', Tidy).Select(part =>
            part.Split('=', StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var forms] && forms.Split('/', Tidy) is { Length: > 0 } variants
                ? $"{name.ToLowerInvariant()}={string.Join('/', variants)}"
                : throw new FormatException($"'{part}' should be a name and a form, as in plural=FORM; put / between variants, and | between parts"))));
    }

    /// <summary>The parts as a lexicon file writes them.</summary>
    public override string ToString() => text ?? "";

    internal IEnumerable<string> AllForms => Parts().SelectMany(part => part.Forms);

    internal PrincipalParts Map(Func<string, string> change) => text is null ? this : Parse(change(text));

    private IEnumerable<(string Name, string[] Forms)> Parts() =>
        text is null ? [] : text.Split('|').Select(part => part.Split('=')).Select(part => (part[0], part[1].Split('/')));
}
