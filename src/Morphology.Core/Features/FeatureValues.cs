namespace Morphology;

/// <summary>How an event unfolds in time.</summary>
public enum Aspect
{
    /// <summary><c>Aspect=Imp</c>: habitual or incomplete.</summary>
    Imperfective,
    /// <summary><c>Aspect=Perf</c>.</summary>
    Perfective,
    /// <summary><c>Aspect=Prog</c>.</summary>
    Progressive,
}

/// <summary>The case of a noun phrase.</summary>
public enum Case
{
    /// <summary><c>Case=Nom</c>.</summary>
    Direct,
    /// <summary><c>Case=Acc</c>: the form before a postposition.</summary>
    Oblique,
    /// <summary><c>Case=Voc</c>.</summary>
    Vocative,
    /// <summary><c>Case=Abl</c>.</summary>
    Ablative,
    /// <summary><c>Case=Loc</c>.</summary>
    Locative,
    /// <summary><c>Case=Dat</c>.</summary>
    Dative,
    /// <summary><c>Case=Erg</c>.</summary>
    Ergative,
    /// <summary><c>Case=Ins</c>.</summary>
    Instrumental,
}

/// <summary>The degree of an adjective.</summary>
public enum Degree
{
    /// <summary><c>Degree=Pos</c>.</summary>
    Positive,
    /// <summary><c>Degree=Cmp</c>.</summary>
    Comparative,
    /// <summary><c>Degree=Sup</c>.</summary>
    Superlative,
}

/// <summary>How far away the thing pointed at is.</summary>
public enum Deixis
{
    /// <summary><c>Deixis=Prox</c>.</summary>
    Near,
    /// <summary><c>Deixis=Remt</c>.</summary>
    Distant,
}

/// <summary>The kind of reduplication.</summary>
public enum Echo
{
    /// <summary><c>Echo=Ech</c>: the copy has another onset.</summary>
    Rhyming,
    /// <summary><c>Echo=Rdp</c>: the word is repeated.</summary>
    Full,
}

/// <summary>Grammatical gender.</summary>
public enum Gender
{
    /// <summary><c>Gender=Masc</c>.</summary>
    Masculine,
    /// <summary><c>Gender=Fem</c>.</summary>
    Feminine,
}

/// <summary>The mood of a finite verb.</summary>
public enum Mood
{
    /// <summary><c>Mood=Ind</c>.</summary>
    Indicative,
    /// <summary><c>Mood=Sub</c>.</summary>
    Subjunctive,
    /// <summary><c>Mood=Imp</c>.</summary>
    Imperative,
    /// <summary><c>Mood=Pot</c>.</summary>
    Presumptive,
    /// <summary><c>Mood=Cnd</c>.</summary>
    Counterfactual,
}

/// <summary>Grammatical number.</summary>
public enum Number
{
    /// <summary><c>Number=Sing</c>.</summary>
    Singular,
    /// <summary><c>Number=Plur</c>.</summary>
    Plural,
}

/// <summary>The kind of a number word.</summary>
public enum NumType
{
    /// <summary><c>NumType=Card</c>.</summary>
    Cardinal,
    /// <summary><c>NumType=Ord</c>.</summary>
    Ordinal,
    /// <summary><c>NumType=Sets</c>: "all three", "thousands".</summary>
    Collective,
}

/// <summary>Grammatical person.</summary>
public enum Person
{
    /// <summary><c>Person=1</c>.</summary>
    First,
    /// <summary><c>Person=2</c>.</summary>
    Second,
    /// <summary><c>Person=3</c>.</summary>
    Third,
}

/// <summary>How the hearer is addressed.</summary>
public enum Polite
{
    /// <summary><c>Polite=Infm</c>.</summary>
    Informal,
    /// <summary><c>Polite=Form</c>.</summary>
    Formal,
}

/// <summary>The kind of a pronoun, determiner or pronominal adverb.</summary>
public enum PronType
{
    /// <summary><c>PronType=Prs</c>.</summary>
    Personal,
    /// <summary><c>PronType=Dem</c>.</summary>
    Demonstrative,
    /// <summary><c>PronType=Int</c>.</summary>
    Interrogative,
    /// <summary><c>PronType=Rel</c>.</summary>
    Relative,
    /// <summary><c>PronType=Ind</c>.</summary>
    Indefinite,
    /// <summary><c>PronType=Tot</c>.</summary>
    Total,
}

/// <summary>The tense of a finite verb.</summary>
public enum Tense
{
    /// <summary><c>Tense=Pres</c>.</summary>
    Present,
    /// <summary><c>Tense=Past</c>.</summary>
    Past,
    /// <summary><c>Tense=Fut</c>.</summary>
    Future,
}

/// <summary>The kind of a verb form.</summary>
public enum VerbForm
{
    /// <summary><c>VerbForm=Fin</c>.</summary>
    Finite,
    /// <summary><c>VerbForm=Inf</c>.</summary>
    Infinitive,
    /// <summary><c>VerbForm=Part</c>.</summary>
    Participle,
    /// <summary><c>VerbForm=Conv</c>: "having done".</summary>
    Conjunctive,
    /// <summary><c>VerbForm=Stem</c>: the bare stem.</summary>
    Root,
}
