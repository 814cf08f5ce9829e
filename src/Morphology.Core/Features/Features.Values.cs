namespace Morphology;

public readonly partial record struct Features
{
    /// <summary><c>Emph=Yes</c>.</summary>
    public static Features Emphatic => new(FeatureInventory.Emph.Mask);

    /// <summary><c>Izafat=Yes</c>: the word is linked to the modifier that follows it.</summary>
    public static Features Izafat => new(FeatureInventory.Izafat.Mask);

    /// <summary><c>Polarity=Neg</c>.</summary>
    public static Features Negative => new(FeatureInventory.Polarity.Mask);

    /// <summary><c>Poss=Yes</c>.</summary>
    public static Features Possessive => new(FeatureInventory.Poss.Mask);

    /// <summary><c>Reflex=Yes</c>.</summary>
    public static Features Reflexive => new(FeatureInventory.Reflex.Mask);

    /// <summary><c>Voice=Pass</c>.</summary>
    public static Features Passive => new(FeatureInventory.Voice.Mask);

    /// <summary><c>Number[psor]</c>: the number of a possessive's owner.</summary>
    public static Features Possessor(Number number) => new(FeatureInventory.PossessorNumber.Bit((int)number));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(Aspect value) => new(FeatureInventory.Aspect.Bit((int)value));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(Case value) => new(FeatureInventory.Case.Bit((int)value));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(Degree value) => new(FeatureInventory.Degree.Bit((int)value));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(Deixis value) => new(FeatureInventory.Deixis.Bit((int)value));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(Echo value) => new(FeatureInventory.Echo.Bit((int)value));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(Gender value) => new(FeatureInventory.Gender.Bit((int)value));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(Mood value) => new(FeatureInventory.Mood.Bit((int)value));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(Number value) => new(FeatureInventory.Number.Bit((int)value));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(NumType value) => new(FeatureInventory.NumType.Bit((int)value));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(Person value) => new(FeatureInventory.Person.Bit((int)value));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(Polite value) => new(FeatureInventory.Polite.Bit((int)value));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(PronType value) => new(FeatureInventory.PronType.Bit((int)value));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(Tense value) => new(FeatureInventory.Tense.Bit((int)value));

    /// <summary>The set that holds only this value.</summary>
    public static implicit operator Features(VerbForm value) => new(FeatureInventory.VerbForm.Bit((int)value));
}
