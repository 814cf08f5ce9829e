namespace Paradigms.Hindustani;

/// <summary>A verb's simple forms. Setting every property is the worst-case constructor.</summary>
/// <param name="Infinitive">The infinitive, which agrees with its object. Its masculine singular is the lemma.</param>
public sealed record Verb(GenderForms Infinitive) : Word(Infinitive.MasculineSingular.Form, Upos.Verb)
{
    /// <summary>The bare stem, as it stands before another verb.</summary>
    public required Cell Root { get; init; }

    /// <summary>The infinitive before a postposition.</summary>
    public required Cell ObliqueInfinitive { get; init; }

    /// <summary>"From doing"; Punjabi only.</summary>
    public Cell AblativeInfinitive { get; init; }

    /// <summary>The participle of habitual or incomplete action.</summary>
    public required GenderForms Imperfective { get; init; }

    /// <summary>The participle of completed action.</summary>
    public required GenderForms Perfective { get; init; }

    /// <summary>"While doing"; Punjabi only.</summary>
    public Cell ObliqueImperfective { get; init; }

    /// <summary>"By having done"; Punjabi only.</summary>
    public Cell ObliquePerfective { get; init; }

    /// <summary>"Having done".</summary>
    public required Cell Conjunctive { get; init; }

    /// <summary>The subjunctive.</summary>
    public required PersonForms Subjunctive { get; init; }

    /// <summary>The imperative, which has only the second persons.</summary>
    public required PersonForms Imperative { get; init; }

    /// <summary>The imperative of what is to be done later, which is also gentler.</summary>
    public PersonForms DeferredImperative { get; init; }

    /// <summary>The future in -g- with a masculine subject.</summary>
    public required PersonForms MasculineFuture { get; init; }

    /// <summary>The future in -g- with a feminine subject.</summary>
    public required PersonForms FeminineFuture { get; init; }

    /// <summary>The future in -s-, which shows no gender; Punjabi only.</summary>
    public PersonForms SigmaticFuture { get; init; }

    /// <summary>"To make something happen", if the verb has one.</summary>
    public Verb? DirectCausative { get; init; }

    /// <summary>"To have someone make it happen", if the verb has one.</summary>
    public Verb? IndirectCausative { get; init; }

    /// <summary>In a phrase such as "to stand up", the adjective before the verb, which agrees too. The other properties leave it out.</summary>
    public Adjective? Complement { get; internal init; }

    /// <summary>Whether <see cref="Complement"/> describes the object, and so agrees with the verb only where the verb agrees with the object.</summary>
    internal bool ComplementFollowsObject { get; init; }

    /// <summary>The future in -g- for one subject.</summary>
    public Cell Future(VerbPerson person, Number number, Gender gender) => (gender == Gender.Masculine ? MasculineFuture : FeminineFuture)[person, number];

    /// <inheritdoc/>
    public override Word? Causative(Causation degree) => degree switch
    {
        Causation.Direct => DirectCausative,
        Causation.Indirect => IndirectCausative,
        _ => this,
    };

    /// <summary>The verb's forms without its complement.</summary>
    internal IEnumerable<TableRow> OwnRows()
    {
        IEnumerable<TableRow> rows =
        [
            new(VerbForm.Root, Root),
            .. Infinitive.Rows(Features.Of(VerbForm.Infinitive, Case.Direct)),
            new(Features.Of(VerbForm.Infinitive, Case.Oblique), ObliqueInfinitive),
            new(Features.Of(VerbForm.Infinitive, Case.Ablative), AblativeInfinitive),
            .. Imperfective.Rows(Features.Of(VerbForm.Participle, Aspect.Imperfective)),
            new(Features.Of(VerbForm.Participle, Aspect.Imperfective, Case.Oblique), ObliqueImperfective),
            .. Perfective.Rows(Features.Of(VerbForm.Participle, Aspect.Perfective)),
            new(Features.Of(VerbForm.Participle, Aspect.Perfective, Case.Oblique), ObliquePerfective),
            new(VerbForm.Conjunctive, Conjunctive),
            .. Subjunctive.Rows(Features.Of(VerbForm.Finite, Mood.Subjunctive)),
            .. Imperative.Rows(Features.Of(VerbForm.Finite, Mood.Imperative)),
            .. DeferredImperative.Rows(Features.Of(VerbForm.Finite, Mood.Imperative, Tense.Future)),
            .. MasculineFuture.Rows(Features.Of(VerbForm.Finite, Mood.Indicative, Tense.Future, Gender.Masculine)),
            .. FeminineFuture.Rows(Features.Of(VerbForm.Finite, Mood.Indicative, Tense.Future, Gender.Feminine)),
            .. SigmaticFuture.Rows(Features.Of(VerbForm.Finite, Mood.Indicative, Tense.Future)),
        ];
        return rows.Where(row => !row.Cell.IsEmpty);
    }

    /// <inheritdoc/>
    protected override IEnumerable<TableRow> Rows() => VerbPhrases.AddComplement(this, OwnRows());
}
