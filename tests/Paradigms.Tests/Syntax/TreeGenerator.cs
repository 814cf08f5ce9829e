using Paradigms.Syntax;

namespace Paradigms.Tests.Syntax;

/// <summary>
/// Makes well-formed trees over common words, in Urdu or in Hindi. One seed gives the same tree in both.
/// Verbs with a common homograph are left out, since دینی "to give" is also "religious" and needs no agreement as that.
/// </summary>
internal sealed class TreeGenerator(int seed, bool isUrdu)
{
    private readonly Random random = new(seed);

    private Aux Be => new(Word("ہونا/होना"));

    private PostP Genitive => new(Word("کا/का"));

    private PostP Postposition => new(Word("کو/को سے/से میں/में پر/पर تک/तक ساتھ/साथ طرف/तरफ़"));

    private DemPron Demonstrative => new(Word("یہ/यह وہ/वह"));

    private Num Several => new(Word("دو/दो تین/तीन"));

    private PN Name => new(Word("علی/अली"));

    private V Intransitive => new(Word("آنا/आना جانا/जाना بیٹھنا/बैठना پہنچنا/पहुँचना"));

    private V Transitive => new(Word("لینا/लेना رکھنا/रखना دیکھنا/देखना لکھنا/लिखना لانا/लाना"));

    public S Sentence() => random.Next(10) == 0 ? new UseConjS(Clause(), new(Word("اور/और لیکن/लेकिन")), Clause()) : Clause();

    public S Clause() => OneOf<S>(
        () => new UseFutS(Phrase(), Predicate()),
        () => new UsePerfS(Phrase(), Predicate()),
        () => Tensed(Phrase(), new UseAux(Be)),
        () => Tensed(new UseNP(Phrase(), new(Word("کو/को")), Noun()), new UseVP(Transitive, Be)),
        () => Tensed(Phrase(), new UseComp(Complement(), Be)),
        () => Tensed(Phrase(), new UseHabitual(Predicate(), Be)),
        () => Tensed(Phrase(), new UseProgressive(Predicate(), Be)),
        () => Tensed(Phrase(), new UsePerfect(Predicate(), Be)),
        () => Tensed(Phrase(), new UseMust(Predicate(), Be)));

    private S Tensed(NP subject, VP phrase) => OneOf<S>(() => new UsePresS(subject, phrase), () => new UsePastS(subject, phrase));

    private Pred Predicate() => OneOf<Pred>(
        () => new UseV(Intransitive),
        () => new UseV(Transitive),
        () => new UseObj(Nominal(), new UseV(Transitive)),
        () => new UseLink(new CompA(Adjective()), new(Word("ہونا/होना رہنا/रहना"))),
        () => new UseAdv(Phrase(), Postposition, OneOf<Pred>(() => new UseV(Intransitive), () => new UseObj(Nominal(), new UseV(Transitive)))));

    private Comp Complement() => OneOf<Comp>(() => new CompA(Adjective()), () => new CompPP(Phrase(), Postposition), () => new CompPP(Phrase(), Genitive));

    private NP Phrase() => OneOf(Nominal, Nominal, Pronoun, Pronoun, () => new UsePN(Name), () => new UseDemPN(Demonstrative, Name));

    private NP Nominal() => OneOf<NP>(
        () => new UseCN(Noun()),
        () => new UseCN(new UseNum(Several, Noun(Number.Plural))),
        () => new UseDem(Demonstrative, Noun()),
        () => new UseDemNum(Demonstrative, Several, Noun(Number.Plural)),
        () => new UseNP(Phrase(), Genitive, Noun()));

    private UsePron Pronoun()
    {
        var gender = OneOf(() => Gender.Masculine, () => Gender.Feminine);
        return new(OneOf<Pron>(() => new(Word("میں/मैं تو/तू یہ/यह وہ/वह"), Number.Singular, gender), () => new(Word("ہم/हम تم/तुम آپ/आप یہ/यह وہ/वह"), Number.Plural, gender)));
    }

    private CN Noun(Number? number = null)
    {
        var noun = new UseN(new(Word("لڑکا/लड़का لڑکی/लड़की کتاب/किताब کمرہ/कमरा عورت/औरत"), number ?? OneOf(() => Number.Singular, () => Number.Plural)));
        return random.Next(3) == 0 ? new UseAdj(Adjective(), noun) : noun;
    }

    private A Adjective() => new(Word("اچھا/अच्छा چھوٹا/छोटा نیا/नया"));

    private string Word(string pairs) => random.GetItems<string>(pairs.Split(' '), 1)[0].Split('/')[isUrdu ? 0 : 1];

    private T OneOf<T>(params Func<T>[] choices) => choices[random.Next(choices.Length)]();
}
