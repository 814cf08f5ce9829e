using static Paradigms.Hindustani.Spelt;

namespace Paradigms.Urdu;

/// <summary>The paradigms of Urdu verbs: pure functions of the infinitive that throw <see cref="ArgumentException"/> unless it ends in نا.</summary>
public static class UrduVerbs
{
    internal static readonly UrduConjugator Conjugator = new();

    /// <summary>The present and past of ہونا "to be".</summary>
    public static Copula Auxiliary { get; } = new(
        "ہونا",
        Present: new(FirstSingular: "ہوں", Casual: "ہے", ThirdSingular: "ہے", FirstPlural: "ہیں", Familiar: "ہو", Respectful: "ہیں", ThirdPlural: "ہیں"),
        PastByGender: new("تھا", "تھے", "تھی", "تھیں"));

    /// <summary>A verb with no causative, regular or irregular. In a phrase such as کام کرنا the last word conjugates.</summary>
    public static Verb MkVerb(string infinitive) => Conjugator.Conjugate(infinitive);

    /// <summary>A verb with a direct causative, like ہنسنا and ہنسانا.</summary>
    public static Verb MkVerbCaus1(string infinitive, string direct) => MkVerb(infinitive) with { DirectCausative = MkVerb(direct) };

    /// <summary>A verb with an indirect causative, like خریدنا and خریدوانا.</summary>
    public static Verb MkVerbCaus2(string infinitive, string indirect) => MkVerb(infinitive) with { IndirectCausative = MkVerb(indirect) };

    /// <summary>A verb with both causatives, like بننا, بنانا and بنوانا.</summary>
    public static Verb MkVerbCaus12(string infinitive, string direct, string indirect) => MkVerbCaus1(infinitive, direct) with { IndirectCausative = MkVerb(indirect) };

    /// <summary>چاہیے "is needed", an old passive that agrees only in number.</summary>
    internal static ListedWord Modal(string chahiye) => new(chahiye, Upos.Auxiliary,
    [
        new(Number.Singular, chahiye | chahiye.Minus("یے").Plus("ئے", "یئے", "ئیے")),
        new(Number.Plural, chahiye.Minus("یے").Plus("ئیں", "ییں", "یئیں")),
    ]);
}

/// <summary>How Urdu spells the shared conjugation, and its irregular verbs.</summary>
internal sealed class UrduConjugator : Conjugator
{
    protected override string N => "ن";

    protected override string T => "ت";

    protected override string G => "گ";

    /// <summary>After a vowel an ending takes a hamza, or before -ā a glide; after ی it is absorbed where it can be.</summary>
    public override Cell Attach(string stem, Vowel ending)
    {
        var (afterConsonant, afterVowel, afterYe) = ending switch
        {
            Vowel.A => ("ا", "یا", "یا"),
            Vowel.E => ("ے", "ئے", "یے/ئے/یئے"),
            Vowel.I => ("ی", "ئی", "ی"),
            Vowel.In => ("یں", "ئیں", "یں"),
            Vowel.Un => ("وں", "ؤں", "یوں"),
            Vowel.En => ("یں", "ئیں", "ئیں/ییں"),
            Vowel.O => ("و", "ؤ", "یو"),
            _ => ("یے/ئے/یئے", "ئیے/یئے", "ئیے/یئے"),
        };
        return stem[^1] switch
        {
            'ا' or 'آ' or 'و' => stem.Plus(afterVowel.Split('/')),
            'ی' => stem.DropLast(1).Plus(afterYe.Split('/')),
            _ => stem.Plus(afterConsonant.Split('/')),
        };
    }

    /// <summary>The marker is written apart, or joined where that does not put two ye's in a row.</summary>
    protected override Cell Future(Cell subjunctive, string marker) =>
        subjunctive.Then(marker) | (subjunctive.IsEmpty || subjunctive.Form.EndsIn("یے") ? Cell.Empty : UrduSpelling.BeforeEnding(subjunctive.Form) + marker);

    protected override Cell Conjunctive(string root) => root.Plus(" کر", " کے");

    protected override Verb Irregular(string root, Verb regular) => root switch
    {
        "کر" => regular with
        {
            Perfective = Agreeing("کی"),
            Conjunctive = Either("کر کے/کرکے"),
            Imperative = regular.Imperative with { Respectful = RespectfulInJ("کی") | regular.Imperative.Respectful.Form },
        },
        "جا" => regular with { Perfective = new("گیا", "گئے", "گئی", "گئیں") },
        "ہو" => regular with
        {
            Perfective = regular.Perfective with { MasculineSingular = "ہوا" },
            Subjunctive = Subjunctive(first: Either("ہوں/ہوؤں"), singular: "ہو", plural: "ہوں", familiar: "ہو"),
            Imperative = regular.Imperative with { Familiar = Either("ہو/ہوؤ") },
        },
        "دی" or "لی" => WithRoot(root.DropLast(1) + "ے", regular) with
        {
            Subjunctive = Subjunctive(root.DropLast(1)),
            Imperative = Imperative(root.DropLast(1) + "ے", Attach(root.DropLast(1), Vowel.O), RespectfulInJ(root)),
        },
        "چھو" => regular with { Perfective = regular.Perfective with { MasculineSingular = "چھوا" } },
        "پی" => regular with { Imperative = regular.Imperative with { Respectful = RespectfulInJ(root) } },
        "کھی" => WithRoot("کھے", regular),

        // A final he is doubled where a single one would be read as a vowel, though not by every writer.
        "کہ" or "سہ" or "بہ" => WithRoot(root + "ہ", regular) with { Root = root.Plus("ہ", "") },
        _ => regular,
    };

    private static Cell RespectfulInJ(string stem) => stem.Plus("جیے", "جئے");

    private Verb WithRoot(string root, Verb verb) => verb with { Root = root, Conjunctive = Conjunctive(root), Imperative = verb.Imperative with { Casual = root } };
}
