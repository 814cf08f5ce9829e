namespace Paradigms.Hindustani;

/// <summary>The vowel endings of the Urdu and Hindi verb, by sound. Each language spells them.</summary>
internal enum Vowel
{
    A,
    E,
    I,
    In,
    Un,
    En,
    O,
    Iye,
}

/// <summary>The conjugation that Urdu and Hindi share.</summary>
internal abstract class Conjugator
{
    /// <summary>The consonant of the infinitive.</summary>
    protected abstract string N { get; }

    /// <summary>The consonant of the imperfective.</summary>
    protected abstract string T { get; }

    /// <summary>The consonant of the future.</summary>
    protected abstract string G { get; }

    /// <summary>Conjugates one verb, or a phrase on its last word.</summary>
    public Verb Conjugate(string infinitive)
    {
        var verbStart = infinitive.LastIndexOf(' ') + 1;
        var (before, root) = (infinitive[..verbStart], infinitive[verbStart..].Minus(Attach(N, Vowel.A).Form));
        var verb = Irregular(root, Regular(root));
        var (singular, plural) = (Agreeing(G).MasculineSingular.Form, Agreeing(G).MasculinePlural.Form);
        var feminine = Agreeing(G).FeminineSingular.Form;
        return VerbPhrases.Prefix(before, verb with
        {
            MasculineFuture = verb.Subjunctive.Map(form => Future(form, singular), form => Future(form, plural)),
            FeminineFuture = verb.Subjunctive.Map(form => Future(form, feminine), form => Future(form, feminine)),
            DeferredImperative = new PersonForms { Respectful = Future(verb.Imperative.Respectful, singular) },
        });
    }

    /// <summary>Spells a stem with an ending.</summary>
    public abstract Cell Attach(string stem, Vowel ending);

    /// <summary>Spells a subjunctive with the future's marker.</summary>
    protected abstract Cell Future(Cell subjunctive, string marker);

    protected abstract Cell Conjunctive(string root);

    /// <summary>Replaces the forms that this verb does not make by rule. The future follows the subjunctive afterwards.</summary>
    protected abstract Verb Irregular(string root, Verb regular);

    protected GenderForms Agreeing(string stem) => new(Attach(stem, Vowel.A), Attach(stem, Vowel.E), Attach(stem, Vowel.I), Attach(stem, Vowel.In));

    protected PersonForms Subjunctive(string stem) => Subjunctive(Attach(stem, Vowel.Un), Attach(stem, Vowel.E), Attach(stem, Vowel.En), Attach(stem, Vowel.O));

    protected static PersonForms Subjunctive(Cell first, Cell singular, Cell plural, Cell familiar) =>
        new(FirstSingular: first, Casual: singular, ThirdSingular: singular, FirstPlural: plural, Familiar: familiar, Respectful: plural, ThirdPlural: plural);

    protected static PersonForms Imperative(Cell casual, Cell familiar, Cell respectful) => new() { Casual = casual, Familiar = familiar, Respectful = respectful };

    // The infinitive has no nasal in the feminine plural.
    private Verb Regular(string root) => new(Agreeing(root + N) with { FemininePlural = Attach(root + N, Vowel.I) })
    {
        Root = root,
        ObliqueInfinitive = Attach(root + N, Vowel.E),
        Imperfective = Agreeing(root + T),
        Perfective = Agreeing(root),
        Conjunctive = Conjunctive(root),
        Subjunctive = Subjunctive(root),
        Imperative = Imperative(root, Attach(root, Vowel.O), Attach(root, Vowel.Iye)),
        MasculineFuture = default,
        FeminineFuture = default,
    };
}
