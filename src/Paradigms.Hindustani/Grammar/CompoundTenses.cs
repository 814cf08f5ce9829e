namespace Paradigms.Hindustani;

/// <summary>The tenses and the passive that are formed with auxiliaries.</summary>
/// <param name="copula">The present and past of "to be".</param>
/// <param name="become">The rest of "to be", which gives the presumptive, the subjunctive and the counterfactual.</param>
/// <param name="stay">"To stay", whose perfective marks the progressive.</param>
/// <param name="go">"To go", which marks the passive.</param>
/// <param name="isPluralMarkedOnce">Whether a feminine participle leaves the plural to its auxiliary, as in Urdu and Hindi.</param>
internal sealed class CompoundTenses(Copula copula, Verb become, Verb stay, Verb go, bool isPluralMarkedOnce)
{
    private static readonly Gender[] Genders = [Gender.Masculine, Gender.Feminine];

    public IEnumerable<TableRow> Of(Word word) => word is Verb verb ? VerbPhrases.AddComplement(verb, [.. Active(verb), ObliquePassiveInfinitive(verb), .. VerbPhrases.Merge(Passive(verb))]) : [];

    private IEnumerable<TableRow> Active(Verb verb) =>
        from aspect in (Aspect[])[Aspect.Imperfective, Aspect.Perfective, Aspect.Progressive]
        from auxiliary in Auxiliaries()
        from gender in Genders
        from subject in copula.Present.Subjects()
        select new TableRow(
            Features.Of(VerbForm.Finite, aspect, auxiliary.Features, gender, subject.Features),
            Participle(verb, aspect, gender, subject.Number).Then(auxiliary.Form(subject.Person, subject.Number, gender).Form));

    /// <summary>The perfective participle before each form of "to go" that has a subject.</summary>
    private IEnumerable<TableRow> Passive(Verb verb) =>
        from row in go.OwnRows().Concat(Active(go))
        where row.Features.HasAny(Features.Of(Number.Singular, Number.Plural)) && !row.Features.Has(Mood.Imperative)
        from gender in Genders
        where row.Features.Has(gender) || !row.Features.HasAny(Features.Of(Gender.Masculine, Gender.Feminine))
        let number = row.Features.Has(Number.Plural) ? Number.Plural : Number.Singular
        select new TableRow(Features.Of(row.Features, gender, Features.Passive), Agree(verb.Perfective, gender, number).Then(row.Cell.Form));

    /// <summary>"Being done", before a postposition. The participle's oblique is spelt like its plural.</summary>
    private TableRow ObliquePassiveInfinitive(Verb verb) =>
        new(Features.Of(VerbForm.Infinitive, Case.Oblique, Features.Passive), verb.Perfective.MasculinePlural.Then(go.ObliqueInfinitive.Form));

    private IEnumerable<(Features Features, Func<VerbPerson, Number, Gender, Cell> Form)> Auxiliaries() =>
    [
        (Features.Of(Mood.Indicative, Tense.Present), (person, number, _) => copula.Present[person, number]),
        (Features.Of(Mood.Indicative, Tense.Past), copula.Past),
        (Mood.Presumptive, become.Future),
        (Mood.Subjunctive, (person, number, _) => become.Subjunctive[person, number]),
        (Mood.Counterfactual, (_, number, gender) => become.Imperfective[gender, number]),
    ];

    private Cell Participle(Verb verb, Aspect aspect, Gender gender, Number number) => aspect switch
    {
        Aspect.Imperfective => Agree(verb.Imperfective, gender, number),
        Aspect.Perfective => Agree(verb.Perfective, gender, number),
        _ => verb.Root.Then(Agree(stay.Perfective, gender, number).Form),
    };

    private Cell Agree(GenderForms participle, Gender gender, Number number) =>
        participle[gender, gender == Gender.Feminine && isPluralMarkedOnce ? Number.Singular : number];
}
