using static Paradigms.Punjabi.Ending;

namespace Paradigms.Punjabi;

/// <summary>The conjugation of the Punjabi verb, for both scripts.</summary>
internal static class PunjabiConjugation
{
    public static Verb Conjugate(string infinitive, bool isInAi)
    {
        var verbStart = infinitive.LastIndexOf(' ') + 1;
        var stems = VerbStems.Of(infinitive[verbStart..], isInAi);
        var verb = Regular(stems);
        return VerbPhrases.Prefix(infinitive[..verbStart], WithFuture(stems.IsInAi ? verb : IrregularVerbs.Amend(verb), stems));
    }

    /// <summary>A participle from the stems of its spellings.</summary>
    public static GenderForms Participle(IReadOnlyList<Stem> stems, Ending masculine) => new(Each(stems, masculine), Each(stems, E), Each(stems, I), Each(stems, Iian));

    public static Cell Each(IEnumerable<Stem> stems, Ending ending) => stems.Aggregate(Cell.Empty, (forms, stem) => forms | (stem + ending));

    /// <summary>The perfective of a root that is one consonant before the ending: ਗਿਆ, ਗਏ, ਗਈ.</summary>
    public static GenderForms ShortPerfective(string consonant) =>
        Participle([new Stem(consonant, EndsInVowel: true)], Ia) with { MasculineSingular = new Stem(consonant, EndsInVowel: false) + Ia };

    private static Verb Regular(VerbStems stems)
    {
        var (root, open) = (stems.Root, stems.Open);
        var oblique = Cell.Of(stems.Infinitive.Select(stem => stem.Text));
        return new Verb(Participle(stems.Infinitive, A))
        {
            Root = root,
            ObliqueInfinitive = oblique,
            AblativeInfinitive = Each(stems.Infinitive, On),
            Imperfective = Participle(stems.Imperfective, A),
            ObliqueImperfective = Each(stems.Imperfective, Ian),
            Perfective = stems.IsInAi ? ShortPerfective(open.Text) : Participle([open], Ia),
            ObliquePerfective = (stems.IsInAi ? open with { EndsInVowel = false } : open) + Ian,
            Conjunctive = root.Bind(form => form.Plus(stems.Spelling.Cell(" ਕੇ/ਕੇ", " کے/کے").Forms)),
            Subjunctive = new(
                FirstSingular: stems.Gliding + An,
                Casual: (stems.Gliding + En) | (open + En),
                ThirdSingular: (stems.Gliding + E) | (open + E),
                FirstPlural: open + Iie,
                Familiar: (open + O) | (stems.Gliding + O),
                Respectful: Cell.Empty,
                ThirdPlural: oblique | (stems.IsVocalic ? stems.Gliding.Then("ਣ", "ن").Text : Cell.Empty)),
            Imperative = new() { Casual = root, Familiar = (open + O) | (stems.Gliding + O) },
            DeferredImperative = new() { Casual = (open + In) | (stems.Gliding + In), Familiar = open + Io },
            MasculineFuture = default,
            FeminineFuture = default,
        };
    }

    /// <summary>The g-future is the subjunctive with a participle ending, but "we" borrows the form of "I". Shahmukhi writes it apart.</summary>
    private static Verb WithFuture(Verb verb, VerbStems stems)
    {
        var subjunctive = verb.Subjunctive with { FirstPlural = verb.Subjunctive.FirstSingular };
        var marker = Participle([Stem.Of(stems.Spelling["ਗ", " گ"])], A);
        var s = new Stem(stems.Sigmatic, EndsInVowel: false).Then("ਸ", "س");
        return verb with
        {
            MasculineFuture = subjunctive.Map(form => Add(form, marker.MasculineSingular), form => Add(form, marker.MasculinePlural)),
            FeminineFuture = subjunctive.Map(form => Add(form, marker.FeminineSingular), form => Add(form, marker.FemininePlural)),
            SigmaticFuture = new(s + An, s + En, s + I, (s + An) | (s + Un), s + O, Cell.Empty, s.Then("ਣ", "ن").Text),
        };

        static Cell Add(Cell form, Cell marker) => form.Map(spelling => spelling + marker.Form);
    }
}
