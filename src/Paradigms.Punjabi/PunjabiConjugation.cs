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
        return VerbPhrases.Prefix(infinitive[..verbStart], WithFuture(isInAi ? verb : IrregularVerbs.Amend(verb), stems));
    }

    /// <summary>A participle from the stems of its spellings.</summary>
    public static GenderForms Participle(IReadOnlyList<Stem> stems, Ending masculine) => new(Each(stems, masculine), Each(stems, E), Each(stems, I), Each(stems, Iian));

    public static Cell Each(IEnumerable<Stem> stems, Ending ending) => stems.Aggregate(Cell.Empty, (forms, stem) => forms | (stem + ending));

    /// <summary>The perfective of a root that is one consonant before the ending: ਗਿਆ, ਗਏ, ਗਈ.</summary>
    public static GenderForms ShortPerfective(string consonant)
    {
        var (open, closed) = (new Stem(consonant, EndsInVowel: true), new Stem(consonant, EndsInVowel: false));
        return Participle([open], Ia) with { MasculineSingular = (open.IsGurmukhi ? closed : open) + Ia };
    }

    private static Verb Regular(VerbStems stems)
    {
        var (root, open) = (stems.Root, stems.Open);
        var beforeI = stems.IsInAi ? open with { EndsInVowel = false } : open;
        var familiar = (open.Text.EndsIn("ੋ", "ੌ", "و") ? Cell.Empty : open + O) | Each(stems.Subjunctive, O);
        var oblique = Cell.Of(stems.Infinitive.Select(stem => stem.Text));
        var thirdPlural = oblique | (stems.IsVocalic ? open.Glide.Then("ਣ", "ن").Text : Cell.Empty);
        return new Verb(Participle(stems.Infinitive, A))
        {
            Root = root,
            ObliqueInfinitive = open.IsGurmukhi ? oblique : thirdPlural,
            AblativeInfinitive = Each(stems.Infinitive, On),
            Imperfective = Participle(stems.Imperfective, A),
            ObliqueImperfective = Each(stems.Imperfective, Ian),
            Perfective = stems.IsInAi ? ShortPerfective(open.Text) : Participle([open], Ia),
            ObliquePerfective = beforeI + Ian,
            Conjunctive = root.Bind(form => form.Plus(stems.Spelling.Cell(" ਕੇ/ਕੇ", " کے").Forms)),
            Subjunctive = new(
                FirstSingular: stems.IsVocalic ? open.Glide + An : Each(stems.Subjunctive, An),
                Casual: Each(stems.Subjunctive, En),
                ThirdSingular: Each(stems.Subjunctive, E),
                FirstPlural: open + Iie,
                Familiar: familiar,
                Respectful: Cell.Empty,
                ThirdPlural: thirdPlural),
            Imperative = new() { Casual = root, Familiar = familiar },
            DeferredImperative = new() { Casual = (open + In) | Each(stems.Subjunctive, In), Familiar = beforeI + Io },
            MasculineFuture = default,
            FeminineFuture = default,
        };
    }

    /// <summary>The g-future is the subjunctive with a participle ending, but "we" borrows the form of "I". Shahmukhi writes it apart. Speech also has it from -ū: ਕਰੂਗਾ.</summary>
    private static Verb WithFuture(Verb verb, VerbStems stems)
    {
        var subjunctive = verb.Subjunctive with { FirstPlural = verb.Subjunctive.FirstSingular };
        if (stems.Spelling.IsGurmukhi && !stems.Open.Text.EndsIn("ਉ", "ੂ"))
        {
            var open = stems.Open.Text.EndsIn("ੇ") ? stems.Open with { Text = stems.Open.Text.DropLast(1) + "ਿ" } : stems.Open;
            subjunctive = subjunctive with { FirstSingular = subjunctive.FirstSingular | (open + Un), ThirdSingular = subjunctive.ThirdSingular | (open + U) };
        }

        var marker = Participle([Stem.Of(stems.Spelling["ਗ", " گ"])], A);
        var s = new Stem(stems.Sigmatic, EndsInVowel: false).Then("ਸ", "س");
        return verb with
        {
            MasculineFuture = subjunctive.Map(form => Add(form, marker.MasculineSingular), form => Add(form, marker.MasculinePlural)),
            FeminineFuture = subjunctive.Map(form => Add(form, marker.FeminineSingular), form => Add(form, marker.FemininePlural)),
            SigmaticFuture = new(s + An, s + En, s + I, (s + An) | (s + Un), s + O, Cell.Empty, Cell.Of(s.Then("ਨ", "ن").Text, s.Then("ਣ", "ن").Text)),
        };

        static Cell Add(Cell form, Cell marker) => form.Map(spelling => spelling + marker.Form);
    }
}
