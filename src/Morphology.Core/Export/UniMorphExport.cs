namespace Morphology;

/// <summary>UniMorph triples: lemma, form and tags, separated by tabs, with an empty line after each lexeme.</summary>
internal static class UniMorphExport
{
    private static readonly Dictionary<Upos, string> WordClasses = new()
    {
        [Upos.Noun] = "N",
        [Upos.Verb] = "V",
        [Upos.Pronoun] = "PRO",
        [Upos.CoordinatingConjunction] = "CONJ",
        [Upos.SubordinatingConjunction] = "COMP",
    };

    private static readonly TagTable Table = new(
        ("VerbForm", "Fin:FIN Inf:NFIN Part:V.PTCP Conv:V.CVB Stem:LGSPEC1"),
        ("Voice", "Pass:PASS"),
        ("Aspect", "Imp:IPFV Perf:PFV Prog:PROG"),
        ("Mood", "Ind:IND Sub:SBJV Imp:IMP Pot:POT Cnd:COND"),
        ("Tense", "Pres:PRS Past:PST Fut:FUT"),
        ("PronType", "Int:INT"),
        ("Reflex", "Yes:REFL"),
        ("Poss", "Yes:PSSD"),
        ("Number[psor]", "Sing:PSSS Plur:PSSP"),
        ("Deixis", "Prox:PROX Remt:REMT"),
        ("Degree", "Cmp:CMPR Sup:SPRL"),
        ("Case", "Nom:NOM Acc:ACC Voc:VOC Abl:ABL Loc:ESS Dat:DAT Erg:ERG Ins:INS"),
        ("Person", "1:1 2:2 3:3"),
        ("Polite", "Infm:INFM Form:FORM"),
        ("Gender", "Masc:MASC Fem:FEM"),
        ("Number", "Sing:SG Plur:PL"),
        ("Polarity", "Neg:NEG"),
        ("Emph", "Yes:FOC"));

    public static void Write(TextWriter writer, IEnumerable<Lexeme> lexemes)
    {
        var bundles = new Dictionary<(Upos, Features), string>();
        foreach (var table in lexemes.Select(lexeme => lexeme.Word.ToTable()))
        {
            foreach (var (features, cell) in table.Rows)
            {
                if (!bundles.TryGetValue((table.Upos, features), out var tags))
                {
                    bundles[(table.Upos, features)] = tags = Tags(table.Upos, features);
                }

                foreach (var form in cell.Forms)
                {
                    writer.Write($"{table.Lemma}\t{form}\t{tags}\n");
                }
            }

            writer.Write('\n');
        }
    }

    private static string Tags(Upos upos, Features features)
    {
        var tags = Table.Tags(features).Select(values => string.Join('/', values)).Prepend(WordClasses.GetValueOrDefault(upos) ?? upos.ToTag()).ToList();

        // UniMorph has one tag for a possessor's person and number together, such as PSS1S.
        if (tags.Find(tag => tag is "PSSS" or "PSSP") is { } possessor)
        {
            var person = tags.Find(tag => tag is "1" or "2" or "3") ?? "3";
            tags[tags.IndexOf(possessor)] = $"PSS{person}{possessor[^1]}";
            tags.RemoveAll(tag => tag == person || tag == "PSSD");
        }

        return string.Join(';', tags);
    }
}
