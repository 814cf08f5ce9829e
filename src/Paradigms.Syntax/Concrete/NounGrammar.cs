namespace Paradigms.Syntax;

/// <summary>The concrete syntax of noun phrases, which Urdu and Hindi share.</summary>
internal sealed class NounGrammar(Glossary glossary)
{
    private readonly ConcreteSyntax syntax = glossary.Syntax;

    private Adjective Genitive => WordOf<Adjective>(new PostP(syntax.Genitive));

    public Head HeadOf(NP phrase) => phrase switch
    {
        UsePron(var pronoun) => HeadOf(pronoun),
        _ when phrase.Children[^1] is CN noun => HeadOf(noun, phrase is UseDemNum counted ? NumberAfter(counted.Numeral) : null),
        _ => HeadOf((PN)phrase.Children[^1]),
    };

    public Number NumberAfter(Num numeral) =>
        LemmaOf(numeral) is var lemma && (syntax.SingularNumerals.Contains(lemma) || (lemma is [var digit] && char.GetNumericValue(digit) == 1)) ? Number.Singular : Number.Plural;

    public string LemmaOf(Leaf leaf) => glossary[leaf].Word.Lemma;

    public List<Slot> Direct(NP phrase) => Decline(phrase, Case.Direct, "with no postposition it is in the direct case");

    public List<Slot> Oblique(NP phrase) => Decline(phrase, Case.Oblique, "it is oblique here");

    /// <summary>A phrase before a case marker, which a pronoun may fuse with.</summary>
    public List<Slot> Marked(NP phrase, string marker, string? reason = null)
    {
        reason ??= $"before {marker} it is in the oblique case";
        var slots = Decline(phrase, Case.Oblique, reason);
        var forms = phrase is UsePron(var pronoun) ? PronounCases.WithMarker(FormsOf(pronoun), marker, pronoun.IsShort, syntax) : slots[^1].Forms.Map(form => $"{form} {marker}");
        return [.. slots[..^1], slots[^1] with { Forms = forms }];
    }

    /// <summary>A phrase before any postposition. The genitive agrees with <paramref name="owned"/>, and needs one.</summary>
    public List<Slot> Governed(NP phrase, PostP postposition, Head? owned = null, Case ownedCase = Case.Direct)
    {
        var lemma = LemmaOf(postposition);
        var slots = lemma switch
        {
            _ when lemma == syntax.Genitive => owned is null
                ? Refuse(Possessor(phrase, Head.None, Case.Direct, ""), $"the genitive {lemma} needs a noun to agree with")
                : Possessor(phrase, owned, ownedCase, Agreeing(owned, ownedCase)),
            _ when lemma == syntax.Ergative => Refuse(Marked(phrase, lemma), $"{lemma} marks only the subject of a transitive verb in the perfective"),
            _ when syntax.IsCompound(lemma) => Compound(phrase, lemma),
            _ when syntax.IsPostposition(lemma) => Marked(phrase, lemma),
            _ => [.. Oblique(phrase), Slot.Fixed(lemma).Refused($"it is not among the postpositions of the {syntax.Language.Name} fragment")],
        };
        return OutsideSubject(phrase, slots);
    }

    /// <summary>"To him the books" is a phrase only at the head of a sentence; elsewhere its postposition belongs to the verb.</summary>
    public List<Slot> OutsideSubject(NP phrase, List<Slot> slots) => phrase is UseNP(_, var postposition, _) && LemmaOf(postposition) != syntax.Genitive
        ? Refuse(slots, $"a noun phrase made with {LemmaOf(postposition)} can only be a subject")
        : slots;

    public Slot Adjective(A adjective, Head head, Case nounCase, string reason) =>
        Slot.Inflected(LemmaOf(adjective), WordOf<Adjective>(adjective)[head.Gender, head.Number, nounCase], reason);

    public static List<Slot> Refuse(List<Slot> slots, string reason) => [.. slots[..^1], slots[^1].Refused(reason)];

    private static string Agreeing(Head head, Case nounCase) => head.Demand("noun") + (nounCase == Case.Oblique ? " and oblique" : "");

    private List<Slot> Decline(NP phrase, Case nounCase, string reason)
    {
        var head = HeadOf(phrase);
        return phrase switch
        {
            UsePron(var pronoun) => [Slot.Inflected(head.Lemma, Pick(FormsOf(pronoun), nounCase), reason)],
            UsePN(var name) => [Name(name)],
            UseCN(var noun) => Common(noun),
            UseDem(var demonstrative, var noun) => [Demonstrative(demonstrative), .. Common(noun)],
            UseDemNum(var demonstrative, var numeral, var noun) => [Demonstrative(demonstrative), .. Common(new UseNum(numeral, noun))],
            UseDemPN(var demonstrative, var name) => [Demonstrative(demonstrative), Name(name)],
            UseNP(var dependent, var postposition, var noun) => [.. Governed(dependent, postposition, head, nounCase), .. Common(noun)],
            _ => throw new UnreachableException(),
        };

        Slot Name(PN name) => Slot.Inflected(head.Lemma, WordOf<Noun>(name)[Number.Singular, nounCase], reason);

        Slot Demonstrative(DemPron word) => Slot.Inflected(LemmaOf(word), Pick(WordOf<Pronoun>(word)[head.Number], nounCase), Agreeing(head, nounCase));

        List<Slot> Common(CN noun, Num? counter = null) => noun switch
        {
            UseAdj(var adjective, var rest) => [Adjective(adjective, head, nounCase, Agreeing(head, nounCase)), .. Common(rest, counter)],
            UseNum(var numeral, var rest) => [Slot.Fixed(LemmaOf(numeral)), .. Common(rest, numeral)],
            UseN(var word) => [Slot.Inflected(head.Lemma, Chosen(word, head.Number, nounCase), counter is null ? reason : $"it takes its number from {LemmaOf(counter)}, and {reason}")],
            _ => throw new UnreachableException(),
        };
    }

    private static Cell Pick(PronounForms forms, Case nounCase) => nounCase == Case.Direct ? forms.Direct : forms.Oblique;

    // A twin's cell has other variants, so a translation takes the standard form.
    private Cell Chosen(N noun, Number number, Case nounCase) =>
        Cell.Of(WordOf<Noun>(noun)[number, nounCase].Forms.Skip(glossary.IsNative(noun) ? noun.Variant - 1 : 0).Take(1));

    private List<Slot> Compound(NP phrase, string postposition)
    {
        var (gender, name) = syntax.AfterKi.Contains(postposition) ? (Gender.Feminine, "feminine") : (Gender.Masculine, "masculine oblique");
        return [.. Possessor(phrase, new(postposition, gender, Number.Singular), Case.Oblique, $"{postposition} takes the {name} genitive"), Slot.Fixed(postposition)];
    }

    private List<Slot> Possessor(NP phrase, Head owned, Case ownedCase, string reason)
    {
        var genitive = Genitive[owned.Gender, owned.Number, ownedCase];
        return phrase is UsePron(var pronoun) && FormsOf(pronoun) is { Possessive: { } possessive } forms
            ? [Slot.Inflected(LemmaOf(pronoun), PronounCases.Possessive(forms, possessive[owned.Gender, owned.Number, ownedCase], genitive.Form), reason)]
            : [.. Decline(phrase, Case.Oblique, "before the genitive it is in the oblique case"), new(syntax.Genitive, genitive, reason)];
    }

    /// <summary>The numeral nearest the noun decides its number, as in ایک سو کتابیں.</summary>
    private Head HeadOf(CN noun, Number? counted) => noun switch
    {
        UseAdj(_, var rest) => HeadOf(rest, counted),
        UseNum(var numeral, var rest) => HeadOf(rest, NumberAfter(numeral)),
        UseN(var word) => new(LemmaOf(word), WordOf<Noun>(word).Gender, counted ?? word.Number),
        _ => throw new UnreachableException(),
    };

    private Head HeadOf(PN name) => new(LemmaOf(name), WordOf<Noun>(name).Gender, Number.Singular);

    private Head HeadOf(Pron leaf)
    {
        var pronoun = WordOf<Pronoun>(leaf);
        var number = pronoun.Singular.Oblique.IsEmpty ? Number.Plural : pronoun.Plural.Oblique.IsEmpty ? Number.Singular : leaf.Number;
        var person = pronoun.Inherent.Has(Person.First) ? VerbPerson.First
            : pronoun.Inherent.Has(Polite.Formal) ? VerbPerson.Respectful
            : pronoun.Inherent.Has(Person.Second) ? VerbPerson.Casual
            : VerbPerson.Distant;
        return new(pronoun.Lemma, leaf.Gender, number, person);
    }

    private PronounForms FormsOf(Pron pronoun) => WordOf<Pronoun>(pronoun)[HeadOf(pronoun).Number];

    private T WordOf<T>(Leaf leaf)
        where T : Word => glossary[leaf].Word as T ?? throw new MissingWordException($"{leaf.Lemma} does not inflect as the fragment needs; check its paradigm");
}
