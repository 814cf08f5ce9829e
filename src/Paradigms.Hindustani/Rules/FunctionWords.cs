namespace Paradigms.Hindustani;

/// <summary>The few lemmas that the shared rules must know by name in each language.</summary>
/// <param name="CaseMarkers">The simple postpositions, which follow a noun phrase directly.</param>
/// <param name="AspectVerbs">"Stay", "can" and "finish", which need a bare root before them.</param>
/// <param name="LightVerbs">The other verbs that follow a bare root.</param>
/// <param name="Go">"To go", which also follows a perfective in the passive.</param>
/// <param name="Do">"To do".</param>
/// <param name="Be">"To be".</param>
/// <param name="Genitive">The genitive postposition.</param>
/// <param name="Agent">The postposition that makes "one who does" from an infinitive.</param>
internal sealed record FunctionWords(string[] CaseMarkers, string[] AspectVerbs, string[] LightVerbs, string Go, string Do, string Be, string Genitive, string Agent)
{
    /// <summary>The conjunctive particle, where it is not the root of "to do".</summary>
    public string? Conjunctive { get; init; }

    /// <summary>The particle of respect, where it is written joined to a name or a title.</summary>
    public string? Honorific { get; init; }

    public bool IsCaseMarker(Analysis word) => word.Upos == Upos.Adposition && CaseMarkers.Contains(word.Lemma);

    public bool IsAspectVerb(Analysis word) => word.Upos == Upos.Verb && AspectVerbs.Contains(word.Lemma);

    public bool FollowsRoot(Analysis word) => IsAspectVerb(word) || (word.Upos == Upos.Verb && (word.Lemma == Go || LightVerbs.Contains(word.Lemma)));

    /// <summary>In "the children are singing", گا is a root before its aspect verb, not the end of a future.</summary>
    public bool LeansForward(ImmutableArray<Analysis> word, ImmutableArray<Analysis> next) =>
        next is [var first, ..] && (IsAspectVerb(first) || IsConjunctiveMarker(first)) && word.Any(analysis => analysis.Features.Has(VerbForm.Root));

    public bool IsConjunctiveMarker(Analysis word) => Conjunctive is null ? word.Lemma == Do && word.Features.Has(VerbForm.Root) : word.Lemma == Conjunctive;
}
