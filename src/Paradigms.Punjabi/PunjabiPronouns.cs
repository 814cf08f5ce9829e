namespace Paradigms.Punjabi;

/// <summary>The Punjabi pronouns that have case forms.</summary>
public static class PunjabiPronouns
{
    /// <summary>Every such pronoun, in Shahmukhi.</summary>
    public static ImmutableArray<Pronoun> Shahmukhi { get; } = In(Spelling.Shahmukhi);

    /// <summary>The same pronouns in the same order, in Gurmukhi.</summary>
    public static ImmutableArray<Pronoun> Gurmukhi { get; } = In(Spelling.Gurmukhi);

    private static ImmutableArray<Pronoun> In(Spelling spelling)
    {
        var s = spelling.Cell;
        return
        [
            new(new(s("ਮੈਂ", "میں"), s("ਮੈਂ", "میں"), Dative: s("ਮੈਨੂੰ", "مینوں"), Ablative: s("ਮੈਥੋਂ", "میتھوں"), Possessive: Of("ਮੇਰਾ", "میرا")), default) { Inherent = PronounKinds.First },
            new(default, new(s("ਅਸੀਂ/ਅਸੀ", "اسیں/اسی"), s("ਅਸਾਂ", "اساں"), Dative: s("ਸਾਨੂੰ", "سانوں/اسانوں"), Ablative: s("ਸਾਥੋਂ", "ساتھوں"), Possessive: Of("ਸਾਡਾ", "ساڈا/ساڈھا/اساڈا")))
            {
                Inherent = PronounKinds.First,
            },
            new(new(s("ਤੂੰ", "توں"), s("ਤੈਂ", "تیں"), Dative: s("ਤੈਨੂੰ", "تینوں"), Ablative: s("ਤੈਥੋਂ", "تیتھوں"), Possessive: Of("ਤੇਰਾ", "تیرا")), default) { Inherent = PronounKinds.Second },
            new(default, new(s("ਤੁਸੀਂ/ਤੁਸੀ", "تسیں/تسی"), s("ਤੁਸਾਂ", "تساں"), Dative: s("ਤੁਹਾਨੂੰ/ਥੋਨੂੰ", "تہانوں/توہانوں"), Ablative: s("ਤੁਹਾਥੋਂ", "تہاتھوں"), Possessive: Of("ਤੁਹਾਡਾ/ਥੋਡਾ", "تہاڈا/توہاڈا/تساڈا")))
            {
                Inherent = PronounKinds.Second,
            },
            Third(s("ਇਹ/ਏਹ", "ایہہ/ایہ/اے/اہ"), s("ਇਸ/ਏਸ", "ایس/اس"), s("ਇਹ/ਏਹ", "ایہ/اہ"), s("ਇਹਨਾਂ/ਇਨ੍ਹਾਂ/ਇੰਨ੍ਹਾਂ/ਇਨਾਂ", "ایہناں/اینہاں/انہاں/ایناں/اہناں/اناں"), s("ਇਹੀ/ਇਹੋ/ਏਹੋ", "ایہو/ایہی/ایہا"), s("ਇਸੇ/ਏਸੇ", "ایسے/اسے"))
                with { Inherent = PronounKinds.Near },
            Third(s("ਉਹ/ਓਹ", "اوہ/او"), s("ਉਸ/ਓਸ", "اوس/اس"), s("ਉਹ", "اوہ/اہ/او"), s("ਉਹਨਾਂ/ਉਨ੍ਹਾਂ/ਓਹਨਾਂ/ਉਨਾਂ", "اوہناں/اونہاں/انہاں/اوہنا/اوناں/اہناں/اناں"), s("ਉਹੀ/ਉਹੋ/ਓਹੀ", "اوہو/اوہی/اوہا"), s("ਉਸੇ/ਓਸੇ", "اوسے/اسے"))
                with { Inherent = PronounKinds.Distant },
            Third(s("ਜੋ", "جو"), s("ਜਿਸ", "جس/جیس"), s("ਜਿਹ/ਜੀਹ", "جیہ/جہ"), s("ਜਿਨ੍ਹਾਂ/ਜਿਹਨਾਂ/ਜਿੰਨ੍ਹਾਂ", "جنہاں/جیہناں/جہناں/جناں")) with { Inherent = PronounKinds.Relative },
            Third(s("ਕੌਣ", "کون"), s("ਕਿਸ", "کس/کیس"), s("ਕਿਹ/ਕੀਹ", "کیہ/کہ"), s("ਕਿਨ੍ਹਾਂ/ਕਿਹਨਾਂ/ਕਿੰਨ੍ਹਾਂ", "کنہاں/کیہناں")) with { Inherent = PronounKinds.Interrogative },
            new(new(s("ਕੋਈ", "کوئی"), s("ਕਿਸੇ", "کسے/کسی")), default) { Inherent = PronounKinds.Indefinite },
        ];

        Adjective Of(string gurmukhi, string shahmukhi) => PunjabiAdjectives.Marked(s(gurmukhi, shahmukhi), isNasal: false);

        // A postposition fuses with the oblique, or with a shorter stem in h. The demonstratives also stand unchanged before one: ਉਹ ਨੇ.
        Pronoun Third(Cell direct, Cell oblique, Cell shortStem, Cell plural, Cell emphatic = default, Cell emphaticOblique = default)
        {
            return new(
                new(
                    direct,
                    emphatic.IsEmpty ? oblique : oblique | direct.Form,
                    Dative: Fuse("ਨੂੰ", "نوں"),
                    Ergative: Fuse("ਨੇ", "نے"),
                    Ablative: oblique.Map(stem => stem + spelling["ਤੋਂ", "توں"]),
                    Emphatic: emphatic,
                    EmphaticOblique: emphaticOblique,
                    Possessive: PunjabiAdjectives.Marked(Fuse("ਦਾ", "دا") | (spelling.IsGurmukhi ? Cell.Empty : shortStem.Form + "ندا"), isNasal: false)),
                new(direct, plural, Emphatic: emphatic));

            Cell Fuse(string gurmukhi, string shahmukhi) => (shortStem | oblique).Map(stem => stem + spelling[gurmukhi, shahmukhi]);
        }
    }
}
