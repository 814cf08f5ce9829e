using static Paradigms.Syntax.NounGrammar;

namespace Paradigms.Syntax;

/// <summary>The concrete syntax of what stands between the subject and the verb, which Urdu and Hindi share.</summary>
internal sealed class PredicateGrammar(Glossary glossary, NounGrammar nouns)
{
    private readonly ConcreteSyntax syntax = glossary.Syntax;

    public static V VerbOf(Pred predicate) => (V)Layers(predicate).Last().Children[^1];

    /// <summary>The object that the verb can agree with.</summary>
    public Head? ObjectOf(Pred predicate) =>
        ValencyOf(predicate) != Valency.Motion && Layers(predicate).OfType<UseObj>().FirstOrDefault() is { } found ? nouns.HeadOf(found.Argument) : null;

    /// <summary>Whether the subject is ergative in the perfective.</summary>
    public bool IsErgative(Pred predicate) => ValencyOf(predicate) switch
    {
        Valency.Transitive => true,
        Valency.Unlisted => Layers(predicate).Any(layer => layer is UseObj || (layer is UseAdv(_, var marker, _) && nouns.LemmaOf(marker) == syntax.Dative)),
        _ => false,
    };

    public List<Slot> Dependents(Pred predicate, NP subject, Head head) => predicate switch
    {
        UseObj(var argument, var rest) => [.. Object(argument, rest), .. Dependents(rest, subject, head)],
        UseAdv(var argument, var postposition, var rest) => [.. nouns.Governed(argument, postposition), .. Dependents(rest, subject, head)],
        UseLink(var complement, var verb) when ValencyOf(predicate) != Valency.Linking =>
            Refuse(Complement(complement, subject, head), $"{nouns.LemmaOf(verb)} is not a verb of being or becoming, so it takes no complement"),
        UseLink(CompPP(_, var postposition) complement, _) when nouns.LemmaOf(postposition) != syntax.Genitive =>
            Refuse(Complement(complement, subject, head), $"a phrase with {nouns.LemmaOf(postposition)} joins a verb through {nameof(UseAdv)}"),
        UseLink(var complement, _) => Complement(complement, subject, head),
        _ => [],
    };

    public List<Slot> Complement(Comp complement, NP subject, Head head) => complement switch
    {
        CompA(var adjective) => [nouns.Adjective(adjective, head, Case.Direct, head.Demand("subject"))],
        CompPP(var phrase, var postposition) => nouns.Governed(phrase, postposition, head),
        CompNP(UsePron pronoun) => Refuse(nouns.Direct(pronoun), "the fragment has no pronouns as complements"),
        CompNP(var phrase) when !CanBe(subject, phrase) => Refuse(nouns.Direct(phrase), nouns.HeadOf(subject).Demand("subject")),
        CompNP(var phrase) => nouns.OutsideSubject(phrase, nouns.Direct(phrase)),
        _ => throw new UnreachableException(),
    };

    private static IEnumerable<Pred> Layers(Pred predicate) => predicate.Children[^1] is Pred rest ? Layers(rest).Prepend(predicate) : [predicate];

    /// <summary>"This" and "that" take their number and gender from what they are said to be, but a noun like ڈاکٹر serves for women too.</summary>
    private bool CanBe(NP subject, NP complement)
    {
        var (one, other) = (nouns.HeadOf(subject), nouns.HeadOf(complement));
        if (subject is not UsePron || !one.IsThirdPerson)
        {
            return one.Number == Number.Plural || other.Number == Number.Singular;
        }

        var isEpicene = glossary[complement.Leaves.Last()].Word is Noun { Gender: Gender.Masculine, Forms.Singular: var forms } && forms.Direct == forms.Oblique;
        return one.Number == other.Number && (one.Gender == other.Gender || isEpicene);
    }

    public List<Slot> Object(NP argument, Pred rest)
    {
        var (head, valency, verb) = (nouns.HeadOf(argument), ValencyOf(rest), nouns.LemmaOf(VerbOf(rest)));
        var isPlace = valency == Valency.Motion && syntax.Places.Contains(head.Lemma);
        var slots = nouns.OutsideSubject(argument, isPlace ? nouns.Oblique(argument) : nouns.Direct(argument));
        return Layers(rest).Any(layer => layer is UseObj) ? Refuse(slots, $"{verb} has another object already")
            : isPlace ? slots
            : valency == Valency.Motion ? Refuse(slots, $"{verb} takes no object, and {head.Lemma} is not among the places that the fragment knows")
            : valency is Valency.Intransitive or Valency.Linking ? Refuse(slots, $"{verb} is intransitive, so it takes no object")
            : !head.IsThirdPerson || (argument is UsePN or UseDemPN && !syntax.Places.Contains(head.Lemma)) ? Refuse(slots, $"as an object, {head.Lemma} takes {syntax.Dative}")
            : slots;
    }

    private Valency ValencyOf(Pred predicate) => glossary[VerbOf(predicate)] is var verb && syntax.ValencyOf(verb.Word.Lemma) is not Valency.Unlisted and var listed
        ? listed
        : verb.IsCausative ? Valency.Transitive : Valency.Unlisted;
}
