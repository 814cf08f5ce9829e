using static Paradigms.Punjabi.Ending;
using static Paradigms.Punjabi.PunjabiConjugation;

namespace Paradigms.Punjabi;

/// <summary>The Punjabi verbs that do not make all their forms by rule.</summary>
internal static class IrregularVerbs
{
    private const string Regular = "*";

    /// <summary>The infinitive and the masculine perfectives, in Gurmukhi and in Shahmukhi. A star stands for the regular one.</summary>
    private static readonly (string Verb, string Perfectives)[] Perfectives =
    [
        ("ਕਰਨਾ", "ਕੀਤਾ"), ("کرنا", "کیتا"),
        ("ਦੇਣਾ", "ਦਿੱਤਾ"), ("دینا", "دتا"),
        ("ਲੈਣਾ", "*/ਲਿੱਤਾ/ਲੀਤਾ"), ("لینا", "*/لتا"),
        ("ਪੀਣਾ", "ਪੀਤਾ"), ("پینا", "پیتا"),
        ("ਸੀਣਾ", "ਸੀਤਾ"), ("سینا", "سیتا"),
        ("ਸਿਉਣਾ", "ਸੀਤਾ"), ("سیونا", "سیتا"),
        ("ਜੀਣਾ", "ਜੀਵਿਆ/*"), ("ਜਿਉਣਾ", "ਜੀਵਿਆ/*"), ("ਜਿਊਣਾ", "ਜੀਵਿਆ/*"),
        ("ਨਿਉਣਾ", "ਨਿਵਿਆ"), ("ਭਿਉਣਾ", "ਭਿਉਂਤਾ"),
        ("ਖਾਣਾ", "ਖਾਧਾ"), ("کھانا", "کھادھا/کھادا/کھاہدا/*"),
        ("ਸੌਣਾ", "ਸੁੱਤਾ"), ("سونا", "ستا/*"),
        ("ਧੋਣਾ", "ਧੋਤਾ/*"), ("دھونا", "دھوتا/*"),
        ("ਨਹਾਉਣਾ", "*/ਨਹਾਤਾ"), ("نہانا", "نہاتا/*"),
        ("ਖਲੋਣਾ", "ਖਲੋਤਾ/*"), ("کھلونا", "کھلوتا/*"),
        ("ਖੜੋਣਾ", "ਖੜੋਤਾ/*"), ("کھڑونا", "کھڑوتا/*"),
        ("ਪਰੋਣਾ", "*/ਪਰੋਤਾ"), ("پرونا", "*/پروتا"),
        ("ਲਿਆਉਣਾ", "*/ਲਿਆਂਦਾ"), ("لیانا", "*/لیاندا"),
        ("ਲਿਜਾਣਾ", "*/ਲਿਜਾਂਦਾ"), ("لیجانا", "*/لیجاندا"),
        ("ਮਰਨਾ", "*/ਮੋਇਆ"), ("مرنا", "*/مویا"),
        ("ਵੇਖਣਾ", "*/ਡਿੱਠਾ"), ("ویکھنا", "*/ڈٹھا"),
        ("ਬੈਠਣਾ", "ਬੈਠਾ/*"), ("بیٹھنا", "بیٹھا/*"),
        ("ਬਹਿਣਾ", "ਬੈਠਾ"), ("بہنا", "بیٹھا/*"),
        ("ਲਹਿਣਾ", "ਲੱਥਾ"), ("لہنا", "لتھا"),
        ("ਢਹਿਣਾ", "ਢੱਠਾ/*"), ("ڈھہنا", "ڈھٹھا/*"),
        ("ਲੱਗਣਾ", "*/ਲੱਗਾ"), ("لگنا", "*/لگا"),
        ("ਡਿੱਗਣਾ", "*/ਡਿੱਗਾ"), ("ڈگنا", "*/ڈگا"),
        ("ਪੁੱਜਣਾ", "*/ਪੁੱਜਾ"), ("پجنا", "*/پجا"),
        ("ਟੁੱਟਣਾ", "*/ਟੁੱਟਾ"), ("ٹٹنا", "*/ٹٹا"),
        ("ਚੁੱਕਣਾ", "*/ਚੁੱਕਾ"), ("چکنا", "*/چکا"),
        ("ਬੰਨ੍ਹਣਾ", "*/ਬੱਧਾ"), ("بنھنا", "*/بدھا"),
        ("ਗੁੰਨ੍ਹਣਾ", "*/ਗੁੱਧਾ"), ("گنھنا", "*/گدھا"),
        ("ਰਿੰਨ੍ਹਣਾ", "*/ਰਿੱਧਾ"), ("رنھنا", "*/ردھا"),
        ("ਭੱਜਣਾ", "*/ਭੱਜਾ"), ("بھجنا", "*/بھجا"),
        ("ਡੁੱਬਣਾ", "*/ਡੁੱਬਾ"), ("ڈبنا", "*/ڈبا"),
        ("ਨੱਸਣਾ", "*/ਨੱਠਾ"), ("نسنا", "*/نٹھا"),
        ("ਪੀਹਣਾ", "ਪੀਠਾ/*"), ("پیہنا", "پیٹھا/*"),
        ("ਪਛਾਣਨਾ", "*/ਪਛਾਤਾ"), ("پچھاننا", "*/پچھاتا"),
    ];

    public static Verb Amend(Verb verb)
    {
        var infinitive = PlainSpelling(verb.Lemma.Replace('ݨ', 'ن'));
        var spelling = Spelling.Of(infinitive);
        if (Array.Find(Perfectives, row => row.Verb == infinitive).Perfectives is { } listed)
        {
            verb = WithPerfectives(verb, listed.Split('/'));
        }

        return infinitive switch
        {
            "ਜਾਣਾ" or "جانا" => verb with { Perfective = ShortPerfective(spelling["ਗ", "گ"]), ObliquePerfective = Stem.Of(spelling["ਗ", "گ"]) + Ian },
            "ਹੋਣਾ" or "ہونا" => WithImperfectives(verb, spelling.Cell("ਹੁੰਦਾ", "ہوندا/ہندا")),
            "ਦੇਣਾ" or "دینا" => WithImperfectives(verb, spelling.Cell("ਦਿੰਦਾ/ਦੇਂਦਾ", "دیندا/دندا")) with
            {
                Subjunctive = verb.Subjunctive with
                {
                    FirstSingular = verb.Subjunctive.FirstSingular | spelling.Cell("ਦਿਆਂ", "دیاں"),
                    ThirdSingular = spelling.Cell("ਦੇਵੇ/ਦਏ/ਦੇ", "دیوے/دئے/دے"),
                    FirstPlural = verb.Subjunctive.FirstPlural | spelling.Cell("ਦਈਏ", "دئیے"),
                    Familiar = spelling.Cell("ਦਿਓ/ਦੇਵੋ/ਦੇਓ", "دیو/دیوو"),
                },
                Imperative = verb.Imperative with { Familiar = spelling.Cell("ਦਿਓ/ਦੇਵੋ/ਦੇਓ", "دیو/دیوو") },
                DeferredImperative = new() { Casual = spelling.Cell("ਦੇਈਂ/ਦੇਵੀਂ/ਦਈਂ", "دئیں/دیویں"), Familiar = spelling.Cell("ਦਿਓ/ਦੇਇਓ", "دیو") },
            },
            "ਸੌਣਾ" => verb with { Subjunctive = WithStem(verb.Subjunctive, Stem.Of("ਸਵ")) },
            "سونا" => verb with { Root = "سوں" | verb.Root, Conjunctive = "سوں کے" | verb.Conjunctive },
            "چاہنا" => WithImperfectives(verb, verb.Imperfective.MasculineSingular | "چاہوندا"),
            "آنا" => WithImperfectives(verb, Spelt.Either("آؤندا/آوندا/آندا/اوندا")),

            // The i of the ending jumps over the h.
            "ਕਹਿਣਾ" or "ਰਹਿਣਾ" or "ਸਹਿਣਾ" => verb with
            {
                Perfective = verb.Perfective with { MasculineSingular = infinitive[0] + "ਿਹਾ" },
                ObliquePerfective = infinitive[0] + "ਿਹਾਂ",
            },
            "کہنا" or "رہنا" => verb with { Perfective = verb.Perfective with { MasculineSingular = verb.Perfective.MasculineSingular | infinitive[..1].Plus("یہا", "ہا") } },
            _ => verb,
        };
    }

    /// <summary>A Shahmukhi infinitive without the u that may follow ā.</summary>
    private static string PlainSpelling(string infinitive) => infinitive is [.., 'ا' or 'آ', 'و' or 'ؤ', _, _] ? infinitive.Remove(infinitive.Length - 3, 1) : infinitive;

    private static Verb WithPerfectives(Verb verb, string[] perfectives)
    {
        return verb with
        {
            Perfective = new(
                Gather(verb.Perfective.MasculineSingular, form => form),
                Gather(verb.Perfective.MasculinePlural, form => Stem.Before(form) + E),
                Gather(verb.Perfective.FeminineSingular, form => Stem.Before(form) + I),
                Gather(verb.Perfective.FemininePlural, form => Stem.Before(form) + Iian)),
            ObliquePerfective = Gather(verb.ObliquePerfective, form => Stem.Before(form) + Ian),
        };

        Cell Gather(Cell regular, Func<string, Cell> inflect) => perfectives.Aggregate(Cell.Empty, (forms, form) => forms | (form == Regular ? regular : inflect(form)));
    }

    private static PersonForms WithStem(PersonForms subjunctive, Stem stem) => subjunctive with
    {
        FirstSingular = (stem + An) | subjunctive.FirstSingular,
        Casual = (stem + En) | subjunctive.Casual,
        ThirdSingular = (stem + E) | subjunctive.ThirdSingular,
        Familiar = (stem + O) | subjunctive.Familiar,
    };

    private static Verb WithImperfectives(Verb verb, Cell masculine)
    {
        Stem[] stems = [.. masculine.Forms.Select(form => Stem.Before(form))];
        return verb with { Imperfective = Participle(stems, A), ObliqueImperfective = Each(stems, Ian) };
    }
}
