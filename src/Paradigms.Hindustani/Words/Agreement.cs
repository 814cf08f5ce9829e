namespace Paradigms.Hindustani;

/// <summary>The persons that verbs and pronouns tell apart.</summary>
public enum VerbPerson
{
    /// <summary>"I", "we".</summary>
    First,
    /// <summary>tū: <c>Person=2|Number=Sing</c>. Its plural is <see cref="Familiar"/>.</summary>
    Casual,
    /// <summary>tum, tusīṅ: <c>Person=2|Number=Plur|Polite=Infm</c>, to one hearer or several.</summary>
    Familiar,
    /// <summary>āp: <c>Person=2|Number=Plur|Polite=Form</c>, to one hearer or several.</summary>
    Respectful,
    /// <summary>"This one", "these": <c>Person=3</c>.</summary>
    Near,
    /// <summary>"That one", "those": <c>Person=3</c>, with the same verb forms as <see cref="Near"/>.</summary>
    Distant,
}

/// <summary>Forms that agree in gender and number. The default value has none.</summary>
/// <param name="MasculineSingular">The form in -ā.</param>
/// <param name="MasculinePlural">The form in -e.</param>
/// <param name="FeminineSingular">The form in -ī.</param>
/// <param name="FemininePlural">The form in -īṅ or -īāṅ.</param>
public readonly record struct GenderForms(Cell MasculineSingular, Cell MasculinePlural, Cell FeminineSingular, Cell FemininePlural)
{
    /// <summary>The form for one gender and number.</summary>
    public Cell this[Gender gender, Number number] => (gender, number) switch
    {
        (Gender.Masculine, Number.Singular) => MasculineSingular,
        (Gender.Masculine, _) => MasculinePlural,
        (_, Number.Singular) => FeminineSingular,
        _ => FemininePlural,
    };

    internal IEnumerable<TableRow> Rows(Features shared) =>
    [
        new(Features.Of(shared, Gender.Masculine, Number.Singular), MasculineSingular),
        new(Features.Of(shared, Gender.Masculine, Number.Plural), MasculinePlural),
        new(Features.Of(shared, Gender.Feminine, Number.Singular), FeminineSingular),
        new(Features.Of(shared, Gender.Feminine, Number.Plural), FemininePlural),
    ];
}

/// <summary>Forms that agree in person and number. The default value has none.</summary>
/// <param name="FirstSingular">With "I".</param>
/// <param name="Casual">With tū.</param>
/// <param name="ThirdSingular">With "he", "she" or "it".</param>
/// <param name="FirstPlural">With "we".</param>
/// <param name="Familiar">With tum or tusīṅ.</param>
/// <param name="Respectful">With āp; empty in a language that addresses everyone with <paramref name="Familiar"/>.</param>
/// <param name="ThirdPlural">With "they".</param>
public readonly record struct PersonForms(Cell FirstSingular, Cell Casual, Cell ThirdSingular, Cell FirstPlural, Cell Familiar, Cell Respectful, Cell ThirdPlural)
{
    /// <summary>The form for one person and number.</summary>
    public Cell this[VerbPerson person, Number number] => (person, number) switch
    {
        (VerbPerson.First, Number.Singular) => FirstSingular,
        (VerbPerson.First, _) => FirstPlural,
        (VerbPerson.Casual, Number.Singular) => Casual,
        (VerbPerson.Respectful, _) when !Respectful.IsEmpty => Respectful,
        (VerbPerson.Casual or VerbPerson.Familiar or VerbPerson.Respectful, _) => Familiar,
        (_, Number.Singular) => ThirdSingular,
        _ => ThirdPlural,
    };

    /// <summary>The subjects that this table tells apart, with their features.</summary>
    internal IEnumerable<(VerbPerson Person, Number Number, Features Features)> Subjects()
    {
        var informal = Respectful.IsEmpty ? Features.None : Polite.Informal;
        yield return (VerbPerson.First, Number.Singular, Features.Of(Person.First, Number.Singular));
        yield return (VerbPerson.Casual, Number.Singular, Features.Of(Person.Second, Number.Singular, informal));
        yield return (VerbPerson.Distant, Number.Singular, Features.Of(Person.Third, Number.Singular));
        yield return (VerbPerson.First, Number.Plural, Features.Of(Person.First, Number.Plural));
        yield return (VerbPerson.Familiar, Number.Plural, Features.Of(Person.Second, Number.Plural, informal));
        if (!Respectful.IsEmpty)
        {
            yield return (VerbPerson.Respectful, Number.Plural, Features.Of(Person.Second, Number.Plural, Polite.Formal));
        }

        yield return (VerbPerson.Distant, Number.Plural, Features.Of(Person.Third, Number.Plural));
    }

    /// <summary>The rows of the persons that have a form.</summary>
    internal IEnumerable<TableRow> Rows(Features shared)
    {
        var forms = this;
        return Subjects().Select(subject => new TableRow(shared | subject.Features, forms[subject.Person, subject.Number])).Where(row => !row.Cell.IsEmpty);
    }

    internal PersonForms Map(Func<Cell, Cell> singular, Func<Cell, Cell> plural) =>
        new(singular(FirstSingular), singular(Casual), singular(ThirdSingular), plural(FirstPlural), plural(Familiar), plural(Respectful), plural(ThirdPlural));
}
