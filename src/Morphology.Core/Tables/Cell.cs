extern alias Functional;

using Functional::LanguageExt;

namespace Morphology;

/// <summary>
/// What a table holds in one place: no form, one form, or several with the standard spelling first. A form is never an empty string.
/// </summary>
public readonly struct Cell : IEquatable<Cell>
{
    private readonly ImmutableArray<string> forms;

    private Cell(ImmutableArray<string> forms) => this.forms = forms;

    /// <summary>The cell with no form, which grammars write Ø.</summary>
    public static Cell Empty => default;

    /// <summary>Every accepted form, the standard one first.</summary>
    public ImmutableArray<string> Forms => forms.IsDefault ? [] : forms;

    /// <summary>Whether the word has no form here.</summary>
    public bool IsEmpty => forms.IsDefaultOrEmpty;

    /// <summary>The standard form.</summary>
    /// <exception cref="InvalidOperationException">The cell is empty.</exception>
    public string Form => IsEmpty ? throw new InvalidOperationException("The word has no form in this cell; check IsEmpty first.") : forms[0];

    /// <summary>A cell with these forms, each once.</summary>
    /// <exception cref="ArgumentException">A form is empty.</exception>
    public static Cell Of(params IEnumerable<string> forms)
    {
        var distinct = new List<string>(2);
        foreach (var form in forms)
        {
            ArgumentException.ThrowIfNullOrEmpty(form, nameof(forms));
            if (!distinct.Contains(form))
            {
                distinct.Add(form);
            }
        }

        return new([.. distinct]);
    }

    /// <summary>A cell with one form.</summary>
    public static implicit operator Cell(string form) => Of(form);

    /// <summary>The forms of the first cell, then those of the second.</summary>
    public static Cell operator |(Cell standard, Cell other) => Of(standard.Forms.AddRange(other.Forms));

    /// <summary>Whether two cells hold the same forms in the same order.</summary>
    public static bool operator ==(Cell left, Cell right) => left.Equals(right);

    /// <summary>Whether two cells differ.</summary>
    public static bool operator !=(Cell left, Cell right) => !left.Equals(right);

    /// <summary>The cell with each form changed.</summary>
    public Cell Map(Func<string, string> change) => Of(Forms.Select(change));

    /// <summary>The cell with each form replaced by all the forms made from it.</summary>
    public Cell Bind(Func<string, Cell> make) => Of(Forms.SelectMany(form => make(form).Forms));

    /// <summary>The standard form, or none.</summary>
    public Option<string> ToOption() => IsEmpty ? Option<string>.None : Option<string>.Some(Form);

    /// <inheritdoc/>
    public bool Equals(Cell other) => Forms.AsSpan().SequenceEqual(other.Forms.AsSpan());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Cell other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => IsEmpty ? 0 : StringComparer.Ordinal.GetHashCode(Form);

    /// <summary>The forms separated by slashes, or Ø.</summary>
    public override string ToString() => IsEmpty ? "Ø" : string.Join(" / ", Forms);
}
