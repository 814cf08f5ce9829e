using static Paradigms.Hindustani.Spelt;

namespace Paradigms.Hindi;

/// <summary>The paradigms of Hindi verbs: pure functions of the infinitive that throw <see cref="ArgumentException"/> unless it ends in ना.</summary>
public static class HindiVerbs
{
    private static readonly HindiConjugator Conjugator = new();

    /// <summary>The present and past of होना "to be".</summary>
    public static Copula Auxiliary { get; } = new(
        "होना",
        Present: new(FirstSingular: "हूँ", Casual: "है", ThirdSingular: "है", FirstPlural: "हैं", Familiar: "हो", Respectful: "हैं", ThirdPlural: "हैं"),
        PastByGender: new("था", "थे", "थी", "थीं"));

    /// <summary>A verb with no causative, regular or irregular. In a phrase such as काम करना the last word conjugates.</summary>
    public static Verb MkVerb(string infinitive) => Conjugator.Conjugate(infinitive);

    /// <summary>A verb with a direct causative, like हँसना and हँसाना.</summary>
    public static Verb MkVerbCaus1(string infinitive, string direct) => MkVerb(infinitive) with { DirectCausative = MkVerb(direct) };

    /// <summary>A verb with an indirect causative, like ख़रीदना and ख़रीदवाना.</summary>
    public static Verb MkVerbCaus2(string infinitive, string indirect) => MkVerb(infinitive) with { IndirectCausative = MkVerb(indirect) };

    /// <summary>A verb with both causatives, like बनना, बनाना and बनवाना.</summary>
    public static Verb MkVerbCaus12(string infinitive, string direct, string indirect) => MkVerbCaus1(infinitive, direct) with { IndirectCausative = MkVerb(indirect) };

    /// <summary>चाहिए "is needed", an old passive that agrees only in number.</summary>
    internal static ListedWord Modal(string chahie) => new(chahie, Upos.Auxiliary,
    [
        new(Number.Singular, chahie.Minus("ए").Plus("ए", "ये")),
        new(Number.Plural, chahie.Minus("ए").Plus("एँ", "यें")),
    ]);
}

/// <summary>How Hindi spells the shared conjugation, and its irregular verbs.</summary>
internal sealed class HindiConjugator : Conjugator
{
    protected override string N => "न";

    protected override string T => "त";

    protected override string G => "ग";

    /// <summary>A long ī or ū shortens before an ending, and ī absorbs another ī.</summary>
    public override Cell Attach(string stem, Vowel ending)
    {
        var (sign, letter) = ending switch
        {
            Vowel.A => ("ा", stem.EndsIn("ू", "ु") ? "आ" : "या"),
            Vowel.E => ("े", "ए"),
            Vowel.I => ("ी", "ई"),
            Vowel.In => ("ीं", "ईं"),
            Vowel.Un => ("ूँ", "ऊँ"),
            Vowel.En => ("ें", "एँ"),
            Vowel.O => ("ो", "ओ"),
            _ => ("ि", "इ"),
        };
        return (stem[^1], ending) switch
        {
            ('ी', Vowel.I or Vowel.In) => stem.DropLast(1) + sign,
            ('ी', Vowel.O) => stem.DropLast(1).Plus("ियो", "िओ"),
            ('ी', Vowel.Iye) => Attach(stem + "ज", ending),
            ('ी', _) => Attach(stem.DropLast(1) + "ि", ending),
            ('ू', _) => Attach(stem.DropLast(1) + "ु", ending),
            (_, Vowel.Iye) => Attach(Devanagari.Attach(stem, sign, letter).Form, Vowel.E),
            _ => Devanagari.Attach(stem, sign, letter),
        };
    }

    protected override Cell Future(Cell subjunctive, string marker) => subjunctive.Map(form => form + marker);

    protected override Cell Conjunctive(string root) => root.Plus("कर", "के");

    protected override Verb Irregular(string root, Verb regular) => root switch
    {
        "कर" => regular with
        {
            Perfective = Agreeing("की"),
            Conjunctive = "करके",
            Imperative = regular.Imperative with { Respectful = Attach("की", Vowel.Iye) | regular.Imperative.Respectful },
        },
        "जा" => regular with
        {
            Perfective = new("गया", Either("गए/गये"), Either("गई/गयी"), Either("गईं/गयीं")),
            Subjunctive = Subjunctive(first: "जाऊँ", singular: Either("जाए/जाये/जाय"), plural: Either("जाएँ/जायें/जायँ"), familiar: "जाओ"),
        },
        "हो" => regular with
        {
            Perfective = Agreeing("हु"),
            Subjunctive = Subjunctive(first: Either("होऊँ/हूँ"), singular: "हो", plural: "हों", familiar: "हो"),
            Imperative = regular.Imperative with { Familiar = Either("हो/होओ") },
        },
        "दे" or "ले" => regular with
        {
            Perfective = Agreeing(root.DropLast(1) + "ी"),
            Subjunctive = Subjunctive(root.DropLast(1)),
            Imperative = Imperative(root, Attach(root.DropLast(1), Vowel.O), Attach(root.DropLast(1) + "ी", Vowel.Iye)),
        },
        "जी" or "सी" => regular with { Imperative = regular.Imperative with { Respectful = Attach(root.DropLast(1) + "ि", Vowel.Iye) } },
        _ => regular,
    };
}
