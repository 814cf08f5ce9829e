namespace Paradigms.Hindustani;

/// <summary>The case forms of one number. The default value has none.</summary>
/// <param name="Direct">The form of the subject.</param>
/// <param name="Oblique">The form before a postposition.</param>
/// <param name="Vocative">The form of address.</param>
/// <param name="Ablative">"From", where the language has it.</param>
/// <param name="Locative">"In" or "by", where the word has it.</param>
public readonly record struct CaseForms(Cell Direct, Cell Oblique, Cell Vocative, Cell Ablative = default, Cell Locative = default)
{
    /// <summary>The form of one case; empty for a case that nouns do not have.</summary>
    public Cell this[Case nounCase] => nounCase switch
    {
        Case.Direct => Direct,
        Case.Oblique => Oblique,
        Case.Vocative => Vocative,
        Case.Ablative => Ablative,
        Case.Locative => Locative,
        _ => Cell.Empty,
    };

    internal static CaseForms Unchanged(Cell form) => new(form, form, form);
}

/// <summary>A table of number and case.</summary>
/// <param name="Singular">The singular's forms.</param>
/// <param name="Plural">The plural's forms.</param>
public readonly record struct Declension(CaseForms Singular, CaseForms Plural)
{
    private static readonly Case[] Cases = [Case.Direct, Case.Oblique, Case.Vocative, Case.Ablative, Case.Locative];

    /// <summary>The form of one number and case.</summary>
    public Cell this[Number number, Case nounCase] => (number == Number.Singular ? Singular : Plural)[nounCase];

    /// <summary>Both numbers of each case that has a form in either.</summary>
    internal IEnumerable<TableRow> Rows(Gender gender)
    {
        foreach (var number in (Number[])[Number.Singular, Number.Plural])
        {
            foreach (var nounCase in Cases)
            {
                if (!Singular[nounCase].IsEmpty || !Plural[nounCase].IsEmpty)
                {
                    yield return new TableRow(Features.Of(gender, number, nounCase), this[number, nounCase]);
                }
            }
        }
    }

    /// <summary>Only the direct and the oblique, for words that nobody is addressed by.</summary>
    internal Declension WithoutRareCases() => new(new(Singular.Direct, Singular.Oblique, Cell.Empty), new(Plural.Direct, Plural.Oblique, Cell.Empty));
}
