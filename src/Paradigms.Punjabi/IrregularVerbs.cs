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
        ("ਪੀਣਾ", "ਪੀਤਾ"), ("پینا", "پیتا"),
        ("ਸੀਣਾ", "ਸੀਤਾ"), ("سینا", "سیتا"),
        ("ਖਾਣਾ", "ਖਾਧਾ"), ("کھانا", "کھادھا/کھادا/کھاہدا/*"),
        ("ਸੌਣਾ", "ਸੁੱਤਾ"), ("سونا", "ستا/*"),
        ("ਧੋਣਾ", "ਧੋਤਾ/*"), ("دھونا", "دھوتا/*"),
        ("ਨਹਾਉਣਾ", "*/ਨਹਾਤਾ"), ("نہانا", "نہاتا/*"),
        ("ਖਲੋਣਾ", "ਖਲੋਤਾ/*"), ("کھلونا", "کھلوتا/*"),
        ("ਲਿਆਉਣਾ", "*/ਲਿਆਂਦਾ"), ("لیانا", "*/لیاندا"),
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
        ("ਨੱਸਣਾ", "*/ਨੱਠਾ"), ("نسنا", "*/نٹھا"),
        ("ਪੀਹਣਾ", "ਪੀਠਾ/*"), ("پیہنا", "پیٹھا/*"),
        ("ਪਛਾਣਨਾ", "*/ਪਛਾਤਾ"), ("پچھاننا", "*/پچھاتا"),
    ];

    public static Verb Amend(Verb verb)
    {
        var infinitive = verb.Lemma.Replace('ݨ', 'ن');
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
                    Familiar = spelling.Cell("ਦਿਓ/ਦੇਵੋ/ਦੇਓ", "دیو/دیوو"),
                },
                Imperative = verb.Imperative with { Familiar = spelling.Cell("ਦਿਓ/ਦੇਵੋ/ਦੇਓ", "دیو/دیوو") },
            },
            "چاہنا" => WithImperfectives(verb, verb.Imperfective.MasculineSingular | "چاہوندا"),

            // The i of the ending jumps over the h.
            "ਕਹਿਣਾ" or "ਰਹਿਣਾ" or "ਸਹਿਣਾ" => verb with { Perfective = verb.Perfective with { MasculineSingular = infinitive[0] + "ਿਹਾ" } },
            "کہنا" or "رہنا" => verb with { Perfective = verb.Perfective with { MasculineSingular = verb.Perfective.MasculineSingular | infinitive[..1].Plus("یہا", "ہا") } },
            _ => verb,
        };
    }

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

    private static Verb WithImperfectives(Verb verb, Cell masculine)
    {
        Stem[] stems = [.. masculine.Forms.Select(form => Stem.Before(form))];
        return verb with { Imperfective = Participle(stems, A), ObliqueImperfective = Each(stems, Ian) };
    }
}
