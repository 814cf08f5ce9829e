namespace Morphology;

/// <summary>Word classes and features as Apertium's symbols.</summary>
internal static class ApertiumTags
{
    private static readonly Dictionary<Upos, string> WordClasses = new()
    {
        [Upos.Noun] = "n",
        [Upos.ProperNoun] = "np",
        [Upos.Verb] = "vblex",
        [Upos.Auxiliary] = "vaux",
        [Upos.Adposition] = "post",
        [Upos.Pronoun] = "prn",
        [Upos.CoordinatingConjunction] = "cnjcoo",
        [Upos.SubordinatingConjunction] = "cnjsub",
        [Upos.Interjection] = "ij",
        [Upos.Other] = "barb",
    };

    private static readonly TagTable Table = new(
        ("PronType", "Prs:pers Dem:dem Int:itg Rel:rel Ind:ind Tot:tot"),
        ("Reflex", "Yes:ref"),
        ("Poss", "Yes:pos"),
        ("Number[psor]", "Sing:pxsg Plur:pxpl"),
        ("Deixis", "Prox:prx Remt:dst"),
        ("NumType", "Ord:ord Sets:coll"),
        ("Degree", "Cmp:comp Sup:sup"),
        ("Polarity", "Neg:neg"),
        ("VerbForm", "Stem:stem Inf:inf Conv:gna"),
        ("Aspect", "Imp:impf Perf:perf"),
        ("Mood", "Sub:subj Imp:imp"),
        ("Tense", "Pres:pres Past:past Fut:fut"),
        ("Person", "1:p1 2:p2 3:p3"),
        ("Polite", "Infm:fam Form:frm"),
        ("Gender", "Masc:m Fem:f Fem,Masc:mf"),
        ("Number", "Sing:sg Plur:pl Plur,Sing:sp"),
        ("Case", "Nom:nom Acc:obl Voc:voc Abl:abl Loc:loc Dat:dat Erg:erg Ins:ins"),
        ("Emph", "Yes:emph"),
        ("Izafat", "Yes:ezafe"),
        ("Echo", "Rdp:redup Ech:echo"));

    public static IEnumerable<string> Of(Upos upos, Features features) =>
        Table.Tags(features).SelectMany(tags => tags).Prepend(WordClasses.GetValueOrDefault(upos) ?? upos.ToTag().ToLowerInvariant());
}
