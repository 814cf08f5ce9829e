namespace Paradigms.Hindustani;

/// <summary>Verbs of several words: the last one conjugates, and an adjective before it may agree.</summary>
internal static class VerbPhrases
{
    /// <summary>The verb with fixed words before each form.</summary>
    public static Verb Prefix(string before, Verb verb)
    {
        if (before.Length == 0)
        {
            return verb;
        }

        return new Verb(Genders(verb.Infinitive))
        {
            Root = One(verb.Root),
            ObliqueInfinitive = One(verb.ObliqueInfinitive),
            AblativeInfinitive = One(verb.AblativeInfinitive),
            Imperfective = Genders(verb.Imperfective),
            Perfective = Genders(verb.Perfective),
            ObliqueImperfective = One(verb.ObliqueImperfective),
            ObliquePerfective = One(verb.ObliquePerfective),
            Conjunctive = One(verb.Conjunctive),
            Subjunctive = verb.Subjunctive.Map(One, One),
            Imperative = verb.Imperative.Map(One, One),
            DeferredImperative = verb.DeferredImperative.Map(One, One),
            MasculineFuture = verb.MasculineFuture.Map(One, One),
            FeminineFuture = verb.FeminineFuture.Map(One, One),
            SigmaticFuture = verb.SigmaticFuture.Map(One, One),
        };

        Cell One(Cell cell) => cell.Map(form => before + form);

        GenderForms Genders(GenderForms forms) => new(One(forms.MasculineSingular), One(forms.MasculinePlural), One(forms.FeminineSingular), One(forms.FemininePlural));
    }

    /// <summary>A phrase of an agreeing adjective and a verb.</summary>
    public static Verb WithComplement(string phrase, Func<string, Adjective> adjective, Func<string, Verb> verb, bool followsObject)
    {
        var space = phrase.LastIndexOf(' ');
        return space <= 0
            ? throw new ArgumentException("the lemma should be an adjective and a verb, with a space between them")
            : verb(phrase[(space + 1)..]) with { Lemma = phrase, Complement = adjective(phrase[..space]), ComplementFollowsObject = followsObject };
    }

    /// <summary>Puts the complement before each form. A cell that shows no gender becomes two, since the complement shows it.</summary>
    public static IEnumerable<TableRow> AddComplement(Verb verb, IEnumerable<TableRow> rows)
    {
        if (verb.Complement is not { } complement)
        {
            return rows;
        }

        return Merge(rows.SelectMany(row =>
        {
            var agreesWithObject = row.Features.HasAny(Features.Of(Aspect.Perfective, Features.Passive)) || row.Features.Has(Features.Of(VerbForm.Infinitive, Case.Direct));
            if (verb.ComplementFollowsObject && !agreesWithObject)
            {
                // The object may be of any gender and number, whatever the subject is.
                var anyObject = complement[Gender.Masculine, Number.Singular, Case.Direct] | complement[Gender.Masculine, Number.Plural, Case.Direct]
                    | complement[Gender.Feminine, Number.Singular, Case.Direct] | complement[Gender.Feminine, Number.Plural, Case.Direct];
                return [row with { Cell = anyObject.Then(row.Cell) }];
            }

            return from gender in Shown(row, Gender.Masculine, Gender.Feminine, value => value)
                   from number in Shown(row, Number.Singular, Number.Plural, value => value)
                   let form = complement[gender, number, number == Number.Singular && row.Features.HasAny(Features.Of(Case.Oblique, Case.Ablative)) ? Case.Oblique : Case.Direct]
                   select new TableRow(Features.Of(row.Features, gender, number), form.Then(row.Cell));
        }));
    }

    /// <summary>Makes one row of those with the same features, as the two Punjabi futures have once both show gender.</summary>
    public static IEnumerable<TableRow> Merge(IEnumerable<TableRow> rows) =>
        rows.GroupBy(row => row.Features, (features, alike) => new TableRow(features, alike.Aggregate(Cell.Empty, (forms, row) => forms | row.Cell)));

    private static T[] Shown<T>(TableRow row, T first, T second, Func<T, Features> feature) =>
        row.Features.Has(feature(first)) ? [first] : row.Features.Has(feature(second)) ? [second] : [first, second];
}
