using Paradigms.Urdu;

namespace Paradigms.Syntax;

/// <summary>Where Urdu differs from Hindi. The lists are model-labelled.</summary>
internal static class UrduSyntax
{
    private const char Zer = '\u0650';
    private const char Pesh = '\u064F';

    public static ConcreteSyntax Instance { get; } = new()
    {
        Language = UrduMorphology.Language,
        Ergative = "نے",
        Dative = "کو",
        Genitive = "کا",
        Simple = "سے میں پر تک پہ سمیت",
        AfterKe = """
            آگے اردگرد اندر اوپر باعث باوجود باہر بجائے بدلے برابر برعکس بعد بغیر بنا بیچ تحت خلاف درمیان دوران ذریعے ساتھ سامنے سبب سوا سہارے
            علاوہ قریب لئے لیے متعلق مطابق نزدیک نیچے واسطے پار پاس پہلے پیچھے گرد ہمراہ یہاں
            """,
        AfterKi = "بابت بدولت جانب خاطر طرح طرف مانند نسبت",
        Stay = "رہنا",
        SingularNumerals = "ایک اک پاؤ پون سوا ڈیڑھ تہائی چوتھائی",
        Places = """
            گھر اسکول سکول کالج یونیورسٹی دفتر بازار شہر گاؤں مسجد مندر ہسپتال اسپتال اسٹیشن
            پاکستان بھارت ہندوستان لاہور کراچی دہلی دلی ممبئی لندن
            """,
        Valencies =
        [
            (Valency.Linking, "ہونا بننا رہنا لگنا نکلنا دکھنا کہلانا"),
            (Valency.Motion, "آنا جانا پہنچنا لوٹنا چلنا بھاگنا"),
            (Valency.NeverErgative, "لانا بھولنا بولنا لڑنا"),
            (Valency.Intransitive, """
                ابلنا اترنا اٹھنا اچھلنا اڑنا اگنا بجنا بچنا برسنا بڑھنا بکنا بگڑنا بہنا بیتنا بیٹھنا پڑنا پکنا پھرنا پھٹنا پھنسنا پھیلنا تھکنا تیرنا ٹوٹنا
                ٹھہرنا ٹہلنا جاگنا جلنا جھکنا جینا چمکنا چھپنا چیخنا دوڑنا ڈرنا ڈوبنا رکنا رونا سونا سوکھنا کانپنا کٹنا کودنا کھلنا گرنا گزرنا گھبرانا
                گھسنا گھومنا لیٹنا مرنا مڑنا مسکرانا ملنا ناچنا ہٹنا ہلنا ہنسنا
                """),
            (Valency.Transitive, """
                بتانا بھیجنا پانا پڑھنا پکارنا پکڑنا پوچھنا پہچاننا پہننا پھینکنا پینا جاننا چاہنا چننا چھونا خریدنا دیکھنا دینا ڈالنا ڈھونڈنا رکھنا سننا
                سوچنا سیکھنا کرنا کمانا کھانا کہنا کھیلنا گانا گننا لکھنا لینا ماننا مانگنا
                """),
        ],
        Borrow = (lemma, model) => model switch
        {
            Noun { Upos: Upos.ProperNoun } name => UrduNouns.MkPN(lemma, name.Gender),
            Noun noun => UrduNouns.MkN(lemma, noun.Gender),
            Adjective adjective => adjective.IsMarked ? UrduAdjectives.MkA(lemma) : UrduAdjectives.AdjKhush(lemma),
            Verb { Complement: null } => UrduVerbs.MkVerb(lemma),
            _ => null,
        },

        // Only a vowel mark tells اِس "this" from اُس "that".
        Admits = (typed, features) => typed is not ['ا', (Zer or Pesh) and var mark, ..] || !features.Has(mark == Zer ? Deixis.Distant : Deixis.Near),
    };
}
