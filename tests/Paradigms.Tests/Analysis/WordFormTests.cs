namespace Paradigms.Tests;

/// <summary>Common words of each class, against the shipped lexicons.</summary>
public class WordFormTests
{
    [Theory]
    [InlineData("لڑکوں", "لڑکا NOUN Case=Acc|Gender=Masc|Number=Plur")]
    [InlineData("کمرے", "کمرہ NOUN Case=Acc|Number=Sing")]
    [InlineData("کنوئیں", "کنواں NOUN Case=Nom|Number=Plur")]
    [InlineData("کرسیاں", "کرسی NOUN Case=Nom|Gender=Fem|Number=Plur")]
    [InlineData("ماؤں", "ماں NOUN Case=Acc|Number=Plur")]
    [InlineData("دوائیں", "دوا NOUN Case=Nom|Gender=Fem|Number=Plur")]
    [InlineData("دعوے", "دعویٰ NOUN Case=Acc|Number=Sing")]
    [InlineData("نقصانات", "نقصان NOUN Number=Plur")]
    [InlineData("افراد", "فرد NOUN Number=Plur")]
    [InlineData("کلاسز", "کلاس NOUN Number=Plur")]
    [InlineData("پاکستان", "پاکستان PROPN")]
    [InlineData("کلکتے", "کلکتہ PROPN Case=Acc")]
    [InlineData("معلومات", "معلومات NOUN Number=Plur")]
    [InlineData("بنواؤں", "بنوانا VERB Mood=Sub|Number=Sing|Person=1")]
    [InlineData("کیں", "کرنا VERB Aspect=Perf|Gender=Fem|Number=Plur")]
    [InlineData("لیجیے", "لینا VERB Mood=Imp|Polite=Form")]
    [InlineData("گیا", "جانا VERB Aspect=Perf|Gender=Masc|Number=Sing")]
    [InlineData("مارے گی", "مارنا VERB Gender=Fem|Number=Sing|Person=3|Tense=Fut")]
    [InlineData("ہوگا", "ہونا VERB Gender=Masc|Person=3|Tense=Fut")]
    [InlineData("تھیں", "ہونا AUX Gender=Fem|Number=Plur|Tense=Past")]
    [InlineData("نئی", "نیا ADJ Gender=Fem")]
    [InlineData("بدترین", "بد ADJ Degree=Sup")]
    [InlineData("مجھے", "میں PRON Case=Dat|Number=Sing|Person=1")]
    [InlineData("اس", "یہ PRON Case=Acc|Deixis=Prox")]
    [InlineData("اس", "وہ PRON Case=Acc|Deixis=Remt")]
    [InlineData("کی", "کا ADP Gender=Fem")]
    [InlineData("نہیں", "نہیں PART Polarity=Neg")]
    [InlineData("ستاسی", "ستاسی NUM NumType=Card")]
    [InlineData("پانچویں", "پانچواں ADJ NumType=Ord")]
    public void Urdu(string word, string reading) => AssertListed("ur", word, reading);

    [Theory]
    [InlineData("प्यास", "प्यास NOUN Case=Acc|Gender=Fem|Number=Sing")]
    [InlineData("नदियों", "नदी NOUN Case=Acc|Gender=Fem|Number=Plur")]
    [InlineData("बहुएँ", "बहू NOUN Case=Nom|Number=Plur")]
    [InlineData("कुएँ", "कुआँ NOUN Case=Acc|Number=Sing")]
    [InlineData("लड़को", "लड़का NOUN Case=Voc|Number=Plur")]
    [InlineData("राजाओं", "राजा NOUN Case=Acc|Gender=Masc|Number=Plur")]
    [InlineData("मारूँगी", "मारना VERB Gender=Fem|Number=Sing|Person=1|Tense=Fut")]
    [InlineData("कीजिए", "करना VERB Mood=Imp|Polite=Form")]
    [InlineData("गईं", "जाना VERB Aspect=Perf|Gender=Fem|Number=Plur")]
    [InlineData("जायगा", "जाना VERB Tense=Fut")]
    [InlineData("छुआ", "छूना VERB Aspect=Perf|Gender=Masc")]
    [InlineData("खाकर", "खाना VERB VerbForm=Conv")]
    [InlineData("बाईं", "बायाँ ADJ Gender=Fem")]
    [InlineData("उच्चतम", "उच्च ADJ Degree=Sup")]
    [InlineData("उसने", "वह PRON Case=Erg|Number=Sing")]
    [InlineData("जिसमें", "जो PRON Case=Loc")]
    [InlineData("वालों", "वाला ADP Case=Acc|Number=Plur")]
    [InlineData("तीनों", "तीन NUM NumType=Sets")]
    public void Hindi(string word, string reading) => AssertListed("hi", word, reading);

    [Theory]
    [InlineData("منڈیا", "منڈا NOUN Case=Voc|Number=Sing")]
    [InlineData("شہروں", "شہر NOUN Case=Abl|Number=Sing")]
    [InlineData("ماواں", "ماں NOUN Case=Nom|Gender=Fem|Number=Plur")]
    [InlineData("ہتھیں", "ہتھ NOUN Case=Loc|Number=Plur")]
    [InlineData("نچنوں", "نچنا VERB Case=Abl|VerbForm=Inf")]
    [InlineData("کھاوندا", "کھانا VERB Aspect=Imp|Gender=Masc")]
    [InlineData("کھادھا", "کھانا VERB Aspect=Perf|Gender=Masc")]
    [InlineData("گئیا", "جانا VERB Aspect=Perf|Gender=Masc")]
    [InlineData("کراں گا", "کرنا VERB Gender=Masc|Number=Sing|Person=1|Tense=Fut")]
    [InlineData("کرسی", "کرنا VERB Number=Sing|Person=3|Tense=Fut")]
    [InlineData("نویں", "نواں ADJ Gender=Masc|Number=Plur")]
    [InlineData("مینوں", "میں PRON Case=Dat|Person=1")]
    [InlineData("ਮੁੰਡਿਆਂ", "ਮੁੰਡਾ NOUN Case=Acc|Gender=Masc|Number=Plur")]
    [InlineData("ਲੁਧਿਆਣਿਓਂ", "ਲੁਧਿਆਣਾ PROPN Case=Abl")]
    [InlineData("ਦਬਾਵਾਂ", "ਦਬਾਅ NOUN Case=Acc|Number=Plur")]
    [InlineData("ਸਹੁੰਆਂ", "ਸਹੁੰ NOUN Number=Plur")]
    [InlineData("ਘਰੋਂ", "ਘਰ NOUN Case=Abl")]
    [InlineData("ਕੀਤਾ", "ਕਰਨਾ VERB Aspect=Perf|Gender=Masc")]
    [InlineData("ਦਿੱਤੀ", "ਦੇਣਾ VERB Aspect=Perf|Gender=Fem")]
    [InlineData("ਕਿਹਾ", "ਕਹਿਣਾ VERB Aspect=Perf|Gender=Masc")]
    [InlineData("ਕਰਨਗੀਆਂ", "ਕਰਨਾ VERB Gender=Fem|Number=Plur|Person=3|Tense=Fut")]
    [InlineData("ਦੀਆਂ", "ਦਾ ADP Gender=Fem|Number=Plur")]
    [InlineData("ਸਾਨੂੰ", "ਅਸੀਂ PRON Case=Dat|Number=Plur")]
    public void Punjabi(string word, string reading) => AssertListed("pa", word, reading);

    [Theory]
    [InlineData("ur", "لڑکاؤں", "لڑکا")]
    [InlineData("ur", "کرسیئیں", "کرسی")]
    [InlineData("hi", "किताबियाँ", "किताब")]
    [InlineData("hi", "पिते", "पिता")]
    [InlineData("hi", "देया", "देना")]
    [InlineData("pa", "منڈاواں", "منڈا")]
    [InlineData("pa", "ਕੁੜੀਵਾਂ", "ਕੁੜੀ")]
    public void An_ending_of_another_paradigm_makes_no_form(string tag, string word, string lemma) =>
        Assert.DoesNotContain(Scripts.AnalyzerOf(tag).WithoutGuesses().Analyze(word), analysis => analysis.Lemma == lemma);

    [Fact]
    public void A_causative_is_its_own_lemma_and_names_its_base_verb()
    {
        var built = Readings.Find(Scripts.AnalyzerOf("ur").Analyze("بنوایا"), "بنوانا VERB").Lexeme;

        Assert.Equal(("بننا", Causation.Indirect), (built.BaseVerb, built.Causation));
    }

    [Theory]
    [EachScript]
    public void Every_form_of_every_lexeme_is_read_back_as_its_lemma_and_cell(string tag)
    {
        var analyzer = Scripts.AnalyzerOf(tag);
        var lexemes = analyzer.AllLexemes().ToList();

        Assert.True(lexemes.Count > 5_000);
        Assert.Empty(lexemes.SelectMany(lexeme => FormsNotReadBack(analyzer, lexeme)).Take(10).ToList());
    }

    private static List<string> FormsNotReadBack(Analyzer analyzer, Lexeme lexeme)
    {
        var buffer = System.Buffers.ArrayPool<Reading>.Shared.Rent(256);
        var missed = new List<string>();
        foreach (var (features, form) in lexeme.Word.ToTable().Rows.SelectMany(row => row.Cell.Forms, (row, form) => (row.Features, form)))
        {
            var readings = new ArraySegment<Reading>(buffer, 0, analyzer.Lookup(form, buffer));
            if (!readings.Any(reading => reading.Features == features && reading.Upos == lexeme.Upos && reading.Lemma.SequenceEqual(lexeme.Lemma)))
            {
                missed.Add($"{form}: {lexeme} {features}");
            }
        }

        System.Buffers.ArrayPool<Reading>.Shared.Return(buffer);
        return missed;
    }

    private static void AssertListed(string tag, string word, string reading) =>
        Assert.Equal(Source.Lexicon, Readings.Find(Scripts.AnalyzerOf(tag).Analyze(word), reading).Source);
}
