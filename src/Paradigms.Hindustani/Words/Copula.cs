namespace Paradigms.Hindustani;

/// <summary>The auxiliary "to be", the only verb with a simple present and past.</summary>
/// <param name="Lemma">The infinitive of "to be".</param>
/// <param name="Present">The present.</param>
/// <param name="PastByGender">The past, in a language where it agrees in gender.</param>
/// <param name="PastByPerson">The past, in a language where it agrees in person.</param>
public sealed record Copula(string Lemma, PersonForms Present, GenderForms PastByGender = default, PersonForms PastByPerson = default) : Word(Lemma, Upos.Auxiliary)
{
    /// <summary>The past for one subject.</summary>
    public Cell Past(VerbPerson person, Number number, Gender gender) => PastByGender[gender, number] | PastByPerson[person, number];

    /// <inheritdoc/>
    protected override IEnumerable<TableRow> Rows()
    {
        var past = Features.Of(VerbForm.Finite, Mood.Indicative, Tense.Past);
        return [.. Present.Rows(past.With(Tense.Present)), .. PastByGender.Rows(past).Where(row => !row.Cell.IsEmpty), .. PastByPerson.Rows(past)];
    }
}
