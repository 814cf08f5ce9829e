namespace Paradigms.Cli;

/// <summary>Apertium's stream format: <c>^form/lemma&lt;tag&gt;/lemma&lt;tag&gt;$</c>, with the spacing of the input between the units.</summary>
internal sealed class ApertiumFormat : TokenFormat, ISpacedFormat
{
    private const string Reserved = @"\^$/<>[]{}@";

    /// <summary>In a lemma these would start an unknown word, a second word or a fixed tail.</summary>
    private const string ReservedInLemma = Reserved + "*+#";

    private static readonly (Features Value, string Tag)[] Tags =
    [
        (PronType.Personal, "pers"), (PronType.Demonstrative, "dem"), (PronType.Interrogative, "itg"), (PronType.Relative, "rel"),
        (PronType.Indefinite, "ind"), (PronType.Total, "tot"), (Features.Reflexive, "ref"), (Features.Possessive, "pos"),
        (Features.Possessor(Number.Singular), "pxsg"), (Features.Possessor(Number.Plural), "pxpl"), (Deixis.Near, "prx"), (Deixis.Distant, "dst"),
        (NumType.Ordinal, "ord"), (NumType.Collective, "coll"), (Degree.Comparative, "comp"), (Degree.Superlative, "sup"), (Features.Negative, "neg"),
        (VerbForm.Root, "stem"), (VerbForm.Infinitive, "inf"), (VerbForm.Conjunctive, "gna"),
        (Aspect.Imperfective, "impf"), (Aspect.Perfective, "perf"), (Mood.Subjunctive, "subj"), (Mood.Imperative, "imp"),
        (Tense.Present, "pres"), (Tense.Past, "past"), (Tense.Future, "fut"),
        (Person.First, "p1"), (Person.Second, "p2"), (Person.Third, "p3"), (Polite.Informal, "fam"), (Polite.Formal, "frm"),
        (Features.Of(Gender.Masculine, Gender.Feminine), "mf"), (Gender.Masculine, "m"), (Gender.Feminine, "f"),
        (Features.Of(Number.Singular, Number.Plural), "sp"), (Number.Singular, "sg"), (Number.Plural, "pl"),
        (Case.Direct, "nom"), (Case.Oblique, "obl"), (Case.Vocative, "voc"), (Case.Ablative, "abl"), (Case.Locative, "loc"),
        (Case.Dative, "dat"), (Case.Ergative, "erg"), (Case.Instrumental, "ins"),
        (Features.Emphatic, "emph"), (Features.Izafat, "ezafe"), (Echo.Full, "redup"), (Echo.Rhyming, "echo"),
    ];

    private readonly Dictionary<Features, string> written = [];

    public override void Write(Token token, Utf8Output output) => output.WriteLine(Unit(token));

    public void Write(TextBlock block, List<Sentence> sentences, Utf8Output output)
    {
        var position = 0;
        foreach (var token in sentences.SelectMany(sentence => sentence.Tokens))
        {
            output.Write(Blank(block.Text[position..(int)(token.Start - block.Offset)]));
            output.Write(Unit(token));
            position = (int)(token.End - block.Offset);
        }

        output.Write(Blank(block.Text[position..]));
        output.Write(block.IsCut || block.Text.Span[^1] is '\n' or '\r' ? [] : "\n"u8);
    }

    private static string Blank(ReadOnlyMemory<char> gap) => gap.ToString().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    private static string Escape(string text, string reserved) =>
        text.AsSpan().ContainsAny(reserved) ? string.Concat(text.Select(character => reserved.Contains(character) ? $"\\{character}" : $"{character}")) : text;

    private static string ClassOf(Analysis analysis) => analysis.Upos switch
    {
        Upos.Noun => "n",
        Upos.ProperNoun => "np",
        Upos.Verb => "vblex",
        Upos.Auxiliary => "vaux",
        Upos.Adjective => "adj",
        Upos.Adverb => "adv",
        Upos.Pronoun => "prn",
        Upos.Determiner => "det",
        Upos.Adposition => "post",
        Upos.Numeral => "num",
        Upos.CoordinatingConjunction => "cnjcoo",
        Upos.SubordinatingConjunction => "cnjsub",
        Upos.Particle => "part",
        Upos.Interjection => "ij",
        Upos.Punctuation => Scanner.SentenceEnds.Contains(analysis.Lemma[0]) ? "sent" : analysis.Lemma is "," or "،" ? "cm" : "punct",
        Upos.Symbol => "sym",
        _ => "barb",
    };

    private string Unit(Token token)
    {
        var form = Escape(token.Text, Reserved);
        return $"^{form}/{string.Join('/', token.Analyses.Select(Reading).Distinct().DefaultIfEmpty($"*{form}"))}$";
    }

    private string Reading(Analysis analysis) =>
        $"{Escape(analysis.Lemma, ReservedInLemma)}<{ClassOf(analysis)}>{TagsOf(analysis.Features)}{(analysis.Source == Source.Guess ? "<guess>" : "")}";

    private string TagsOf(Features features)
    {
        if (!written.TryGetValue(features, out var tags))
        {
            var left = features;
            foreach (var (value, tag) in Tags)
            {
                (tags, left) = left.Has(value) ? ($"{tags}<{tag}>", left.Without(value)) : (tags, left);
            }

            written[features] = tags ??= "";
        }

        return tags;
    }
}
