namespace Paradigms.Hindustani;

/// <summary>Puts paradigm functions under the names that lexicon files call them by.</summary>
internal static class Catalogue
{
    public const string SimpleVerb = "mkVerb";
    public const string SubjectPhrase = "verbKharaHona";
    public const string ObjectPhrase = "verbKharaKarna";
    public const string Name = "mkPN";
    public const string Ordinal = "ordinal";
    public const string Numeral = "numeral";

    private const string Plural = "plural";
    private const string Locative = "locative";
    private const string LocativePlural = "locative-plural";

    /// <summary>A productive noun paradigm of one gender.</summary>
    public static Paradigm Noun(string name, Gender gender, string description, Func<string, Noun> decline, string models, params ImmutableArray<string> aliases) =>
        new(name, Upos.Noun, description, entry => WithListedForms(decline(entry.Lemma), entry.Forms))
        {
            Aliases = aliases,
            Gender = gender,
            Models = Models(name, models),
            Parts = [Plural, Locative, LocativePlural],
            IsProductive = true,
        };

    /// <summary>A noun paradigm for both genders.</summary>
    public static Paradigm EitherGender(string name, string description, Func<string, Gender, Noun> decline, string models, bool isProductive = false, params ImmutableArray<string> aliases) =>
        new(name, Upos.Noun, description, entry => WithListedForms(decline(entry.Lemma, entry.Gender!.Value), entry.Forms))
        {
            Aliases = aliases,
            NeedsGender = true,
            Models = Models(name, models),
            Parts = [Plural, Locative, LocativePlural],
            IsProductive = isProductive,
        };

    /// <summary>The worst case: a noun whose entry gives every form that differs from the lemma.</summary>
    public static Paradigm IrregularNoun(string models) =>
        new("nounIrregular", Upos.Noun, "Any other noun. The entry gives the forms; a singular that it leaves out is like the one before it.", entry =>
        {
            var oblique = entry.Forms["oblique"] is { IsEmpty: false } given ? given : entry.Lemma;
            var vocative = entry.Forms["vocative"] is { IsEmpty: false } address ? address : oblique;
            return new Noun(entry.Gender!.Value, new(
                new(entry.Lemma, oblique, vocative, entry.Forms["ablative"], entry.Forms[Locative]),
                new(entry.Forms[Plural], entry.Forms["oblique-plural"], entry.Forms["vocative-plural"], Locative: entry.Forms[LocativePlural])));
        })
        {
            NeedsGender = true,
            Models = Models("nounIrregular", models),
            Parts = ["oblique", "vocative", "ablative", Locative, Plural, "oblique-plural", "vocative-plural", LocativePlural],
        };

    public static Paradigm ProperNoun(string models) =>
        new(Name, Upos.ProperNoun, "Names, of one word or several. They have no plural.", entry => Hindustani.Noun.Name(entry.Lemma, entry.Gender!.Value))
        {
            NeedsGender = true,
            Models = Models(Name, models),
            IsProductive = true,
        };

    public static Paradigm DeclinedName(Func<string, Gender, Noun> decline, string models) =>
        new("nameAgra", Upos.ProperNoun, "Names that may decline like a common noun.", entry => decline(entry.Lemma, entry.Gender!.Value).AsName())
        {
            NeedsGender = true,
            Models = Models("nameAgra", models),
        };

    /// <summary>A paradigm that needs only the lemma.</summary>
    public static Paradigm Of(string name, Upos upos, string description, Func<string, Word> inflect, string models, bool isProductive = false, params ImmutableArray<string> aliases) =>
        new(name, upos, description, entry => inflect(entry.Lemma)) { Aliases = aliases, Models = Models(name, models), IsProductive = isProductive };

    public static Paradigm Invariant(string name, Upos upos, string description, string models, Features inherent = default) =>
        Of(name, upos, description, lemma => ListedWord.Invariant(lemma, upos) with { Inherent = inherent }, models, isProductive: upos.IsOpen());

    /// <summary>A verb paradigm whose lemma lists the causatives of these degrees after the base verb.</summary>
    public static Paradigm VerbFamily(string name, string description, Func<string, Verb> conjugate, Causation[] degrees, string models, params ImmutableArray<string> aliases) =>
        Of(name, Upos.Verb, description, lemma => Family(lemma, conjugate, degrees), models, isProductive: degrees.Length == 0, aliases);

    public static IEnumerable<Paradigm> VerbPhrases(Func<string, Adjective> adjective, Func<string, Verb> verb, string subjectModel, string objectModel) =>
    [
        Of(SubjectPhrase, Upos.Verb, "An adjective that agrees with the subject, and a verb.", lemma => Hindustani.VerbPhrases.WithComplement(lemma, adjective, verb, followsObject: false), subjectModel),
        Of(ObjectPhrase, Upos.Verb, "An adjective that agrees with the object, and a verb.", lemma => Hindustani.VerbPhrases.WithComplement(lemma, adjective, verb, followsObject: true), objectModel),
    ];

    /// <summary>The entry for an unlisted phrase that ends in a verb.</summary>
    public static LexiconEntry? VerbPhrase(string phrase, ImmutableArray<Lexeme> before, Lexeme head, params ReadOnlySpan<string> intransitives) =>
        head.Upos != Upos.Verb ? null
        : before is [{ Upos: Upos.Adjective, Word: Adjective { IsMarked: true } }, ..] ? new(phrase, intransitives.Contains(head.Lemma) ? SubjectPhrase : ObjectPhrase)
        : new(phrase, head.Entry is { } entry && entry.Lemma == head.Lemma ? entry.Paradigm : SimpleVerb);

    /// <summary>The closed classes. <paramref name="models"/> gives the model words of each by its name.</summary>
    public static IEnumerable<Paradigm> ClosedClasses(Func<string, Adjective> agreeing, Func<string, Cell> collective, IReadOnlyList<Pronoun> pronouns, Func<string, string> models)
    {
        return
        [
            Of("pronoun", Upos.Pronoun, "The pronouns that have case forms; each has its own table.", FindPronoun, string.Join(';', pronouns.Select(pronoun => pronoun.Lemma))),
            Of("demonstrative", Upos.Determiner, "Such a pronoun before a noun.", lemma => FindPronoun(lemma).AsDeterminer(), models("demonstrative")),
            Agreeing("pronounAgreeing", Upos.Pronoun, "Pronouns that agree like adjectives."),
            Fixed("pronounInvariant", Upos.Pronoun, "Pronouns with one form."),
            Agreeing("determinerAgreeing", Upos.Determiner, "Determiners that agree like adjectives."),
            Fixed("determiner", Upos.Determiner, "Determiners with one form."),
            Agreeing("genitive", Upos.Adposition, "Postpositions that agree with the noun after them."),
            Fixed("postposition", Upos.Adposition, "Other postpositions, and prepositions."),
            Fixed("conjunction", Upos.CoordinatingConjunction, "Coordinating conjunctions."),
            Fixed("subordinator", Upos.SubordinatingConjunction, "Subordinating conjunctions."),
            Fixed("particle", Upos.Particle, "Particles and negations."),
            Fixed("interjection", Upos.Interjection, "Interjections."),
            Of("cardinal", Upos.Numeral, "Number words that have a collective form: \"all three\", \"thousands\".", Cardinal, models("cardinal")),
            Invariant(Numeral, Upos.Numeral, "Other number words.", models(Numeral), NumType.Cardinal),
            Of(Ordinal, Upos.Adjective, "Ordinals that agree.", lemma => agreeing(lemma).As(Upos.Adjective, NumType.Ordinal), models(Ordinal)),
        ];

        Paradigm Fixed(string name, Upos upos, string description) => Invariant(name, upos, description, models(name));

        Paradigm Agreeing(string name, Upos upos, string description) => Of(name, upos, description, lemma => agreeing(lemma).As(upos), models(name));

        ListedWord Cardinal(string lemma) => new(lemma, Upos.Numeral, [new(NumType.Cardinal, lemma), new(NumType.Collective, collective(lemma))]);

        Pronoun FindPronoun(string lemma) => pronouns.FirstOrDefault(pronoun => pronoun.Lemma == lemma)
            ?? throw new ArgumentException($"the pronouns with case forms are {string.Join(", ", pronouns.Select(pronoun => pronoun.Lemma))}; use pronounInvariant for another");
    }

    public static Paradigm Auxiliary(Copula copula) => Of(
        "auxiliary",
        Upos.Auxiliary,
        "The present and past of \"to be\".",
        lemma => lemma == copula.Lemma ? copula : throw new ArgumentException($"the only auxiliary is {copula.Lemma}"),
        copula.Lemma);

    /// <summary>Model entries, written "lemma,gender,forms" with semicolons between them.</summary>
    public static ImmutableArray<LexiconEntry> Models(string paradigm, string models) =>
    [
        .. models.Split(';', StringSplitOptions.TrimEntries).Select(model => model.Split(',')).Select(fields => new LexiconEntry(fields[0], paradigm)
        {
            Gender = fields is [_, { Length: > 0 } gender, ..] ? (gender == "m" ? Gender.Masculine : Gender.Feminine) : null,
            Forms = fields is [_, _, var forms] ? PrincipalParts.Parse(forms) : default,
        }),
    ];

    private static Verb Family(string lemma, Func<string, Verb> conjugate, Causation[] degrees)
    {
        var infinitives = degrees.Length == 0 ? [lemma] : lemma.Split(' ');
        if (infinitives.Length != degrees.Length + 1)
        {
            throw new ArgumentException($"the lemma should list {degrees.Length + 1} infinitives with spaces between them: the verb, then its causatives");
        }

        return conjugate(infinitives[0]) with { DirectCausative = Member(Causation.Direct), IndirectCausative = Member(Causation.Indirect) };

        Verb? Member(Causation degree) => Array.IndexOf(degrees, degree) is >= 0 and var index ? conjugate(infinitives[index + 1]) : null;
    }

    private static Noun WithListedForms(Noun noun, PrincipalParts parts)
    {
        if (parts.IsEmpty)
        {
            return noun;
        }

        var (singular, plural) = noun.WithPlural(parts[Plural]).Forms;
        return noun with { Forms = new(singular with { Locative = singular.Locative | parts[Locative] }, plural with { Locative = plural.Locative | parts[LocativePlural] }) };
    }
}
