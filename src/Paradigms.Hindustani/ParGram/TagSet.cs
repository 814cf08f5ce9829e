namespace Paradigms.Hindustani;

/// <summary>ParGram's tags, each with what it stands for and with its functional annotation.</summary>
internal static class TagSet
{
    public const string Noun = "Noun";
    public const string Infinitive = "Inf";
    public const string Deverbal = "Deverb";
    public const string Future = "Fut";
    public const string Unmarked = "Unmarked";
    public const string Reduplicated = "Redup";
    public const string Intensifier = "Intensifier";
    public const string Izafat = "Izafat";
    public const string Guessed = "Guessed";

    private static readonly (string Name, Upos Upos, string Annotation)[] Classes =
    [
        (Noun, Upos.Noun, ""),
        ("Name", Upos.ProperNoun, "(↑NTYPE) = proper"),
        ("Verb", Upos.Verb, "(↑VTYPE) = main"),
        ("Aux", Upos.Auxiliary, "(↑VTYPE) = aux"),
        ("Adj", Upos.Adjective, ""),
        ("Adv", Upos.Adverb, ""),
        ("Pron", Upos.Pronoun, "(↑NTYPE) = pronoun"),
        ("Det", Upos.Determiner, ""),
        ("Postp", Upos.Adposition, ""),
        ("Num", Upos.Numeral, ""),
        ("Coord", Upos.CoordinatingConjunction, ""),
        ("Subord", Upos.SubordinatingConjunction, ""),
        ("Part", Upos.Particle, ""),
        ("Interj", Upos.Interjection, ""),
        ("Punct", Upos.Punctuation, ""),
        ("Sym", Upos.Symbol, ""),
        ("Foreign", Upos.Other, ""),
    ];

    /// <summary>In the order of the morphemes: a finite verb shows its gender last, as in mAr-UN-g-I.</summary>
    private static readonly FeatureTag[] FeatureTags =
    [
        new("Pers", PronType.Personal, "(↑PRON-TYPE) = pers"),
        new("Dem", PronType.Demonstrative, "(↑PRON-TYPE) = demon", Unless: PronType.Personal),
        new("Int", PronType.Interrogative, "(↑PRON-TYPE) = int"),
        new("Rel", PronType.Relative, "(↑PRON-TYPE) = rel"),
        new("Indef", PronType.Indefinite, "(↑PRON-TYPE) = indef"),
        new("Tot", PronType.Total, "(↑PRON-TYPE) = quant"),
        new("Refl", Features.Reflexive, "(↑REFL) = +"),
        new("Prox", Deixis.Near, "(↑DEIXIS) = proximal"),
        new("Dist", Deixis.Distant, "(↑DEIXIS) = distal"),
        new("Poss", Features.Possessive, "(↑POSS) = +"),
        new("PossSg", Features.Possessor(Number.Singular), "(↑POSS-NUM) = sg"),
        new("PossPl", Features.Possessor(Number.Plural), "(↑POSS-NUM) = pl"),
        new("Card", NumType.Cardinal, "(↑NUMBER-TYPE) = card"),
        new("Ord", NumType.Ordinal, "(↑NUMBER-TYPE) = ord"),
        new("Coll", NumType.Collective, "(↑NUMBER-TYPE) = collective"),
        new("Comp", Degree.Comparative, "(↑DEGREE) = comparative"),
        new("Sup", Degree.Superlative, "(↑DEGREE) = superlative"),
        new("Neg", Features.Negative, "(↑NEG) = +"),
        new("Root", VerbForm.Root, "(↑VFORM) = bare"),
        new(Infinitive, VerbForm.Infinitive, "(↑VFORM) = inf"),
        new("Conjunct", VerbForm.Conjunctive, "(↑VFORM) = conjunctive"),
        new("Impf", Aspect.Imperfective, "(↑TNS-ASP ASPECT) = impf"),
        new("Perf", Aspect.Perfective, "(↑TNS-ASP ASPECT) = perf"),
        new("Subjunct", Mood.Subjunctive, "(↑TNS-ASP MOOD) = subjunctive"),
        new("Imp", Mood.Imperative, "(↑TNS-ASP MOOD) = imperative"),
        new("1P", Person.First, "(↑PERS) = 1"),
        new("2P", Person.Second, "(↑PERS) = 2"),
        new("3P", Person.Third, "(↑PERS) = 3"),
        new("Masc", Gender.Masculine, "(↑GEND) = masc", Unless: VerbForm.Finite),
        new("Fem", Gender.Feminine, "(↑GEND) = fem", Unless: VerbForm.Finite),
        new("Sg", Number.Singular, "(↑NUM) = sg"),
        new("Pl", Number.Plural, "(↑NUM) = pl"),
        new("Pres", Tense.Present, "(↑TNS-ASP TENSE) = pres"),
        new("Past", Tense.Past, "(↑TNS-ASP TENSE) = past"),
        new(Future, Tense.Future, "(↑TNS-ASP TENSE) = fut"),
        new("Masc", Features.Of(Gender.Masculine, VerbForm.Finite), "(↑GEND) = masc"),
        new("Fem", Features.Of(Gender.Feminine, VerbForm.Finite), "(↑GEND) = fem"),
        new("Fam", Features.Of(Polite.Informal, Number.Plural), "(↑RESPECT) = familiar"),
        new("Resp", Polite.Formal, "(↑RESPECT) = respect"),
        new("Obl", Case.Oblique, "(↑CASE) = obl"),
        new("Voc", Case.Vocative, "(↑CASE) = voc"),
        new("Dat", Case.Dative, "(↑CASE) = dat"),
        new("Erg", Case.Ergative, "(↑CASE) = erg"),
        new("Abl", Case.Ablative, "(↑CASE) = abl"),
        new("Loc", Case.Locative, "(↑CASE) = loc"),
        new("Emph", Features.Emphatic, "(↑EMPH) = +"),
        new(Izafat, Features.Izafat, "(↑IZAFAT) = +"),
        new(Reduplicated, Echo.Full, "(↑REDUP) = +"),
        new(Reduplicated, Echo.Rhyming, "(↑REDUP) = +"),
    ];

    /// <summary>Each tag's name with its annotation, which may be empty.</summary>
    public static IEnumerable<(string Name, string Annotation)> All =>
    [
        .. Classes.Select(tag => (tag.Name, tag.Annotation)),
        .. FeatureTags.Select(tag => (tag.Name, tag.Annotation)),
        (Deverbal, "(↑NTYPE) = deverbal"), (Unmarked, ""), (Intensifier, ""), (Guessed, ""),
    ];

    public static Upos? ClassNamed(string tag) => Array.FindIndex(Classes, known => known.Name == tag) is >= 0 and var index ? Classes[index].Upos : null;

    /// <summary>The tags of a cell: one list, or with <paramref name="deverbal"/> a second for an infinitive as a noun.</summary>
    public static IEnumerable<ImmutableArray<string>> Of(Upos upos, Features cell, bool keepSubjunct, bool deverbal)
    {
        cell |= keepSubjunct && cell.Has(Features.Of(Mood.Indicative, Tense.Future)) ? Mood.Subjunctive : Features.None;
        var isUnmarked = upos == Upos.Adjective && !cell.HasAny(Features.Of(Gender.Masculine, Gender.Feminine, Degree.Comparative, Degree.Superlative));
        ImmutableArray<string> tags =
        [
            Array.Find(Classes, known => known.Upos == upos).Name,
            .. isUnmarked ? [Unmarked] : Array.Empty<string>(),
            .. FeatureTags.Where(tag => cell.Has(tag.Values) && !cell.HasAny(tag.Unless)).Select(tag => tag.Name).Distinct(),
        ];
        return deverbal && upos == Upos.Verb && tags.Contains(Infinitive) ? [tags, tags.SetItem(0, Noun).Replace(Infinitive, Deverbal)] : [tags];
    }

    private readonly record struct FeatureTag(string Name, Features Values, string Annotation, Features Unless = default);
}
