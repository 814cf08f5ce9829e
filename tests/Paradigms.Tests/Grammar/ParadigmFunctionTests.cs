using Paradigms.Hindi;
using Paradigms.Hindustani;
using Paradigms.Punjabi;
using Paradigms.Urdu;

namespace Paradigms.Tests;

public class ParadigmFunctionTests
{
    [Theory]
    [EachScript]
    public void Each_model_is_in_its_own_table_and_no_two_cells_have_the_same_features(string tag)
    {
        var language = Scripts.LanguageOf(tag);

        Assert.All(language.Paradigms.SelectMany(paradigm => paradigm.Models).Select(language.Define), model =>
        {
            Assert.Contains(model.Lemma, model.Upos == Upos.Auxiliary ? [model.Entry.Lemma] : model.Table[Features.None].Forms.AsEnumerable());
            Assert.Distinct(model.Table.Rows.Concat(model.CompoundTable.Rows).Select(row => row.Features));
        });
    }

    [Theory]
    [InlineData("ur", "n1", "گھوڑا", "بچہ", "موقع", "فتویٰ")]
    [InlineData("ur", "n2", "دھواں")]
    [InlineData("ur", "n3", "گھر", "بادشاہ")]
    [InlineData("ur", "n4", "روٹی")]
    [InlineData("ur", "n6", "چڑیا")]
    [InlineData("ur", "n8", "رات", "جگہ", "نگاہ")]
    [InlineData("ur", "nounDava", "ہوا", "ملکہ")]
    [InlineData("ur", "nounBazu", "آلو")]
    [InlineData("hi", "classB", "नदी", "जाति", "चिड़िया")]
    [InlineData("hi", "classC", "बात", "भाषा", "क्रिया")]
    [InlineData("hi", "classD", "कमरा", "धुआँ")]
    [InlineData("hi", "classE", "खेत", "माली", "पिता", "कार्यकर्ता")]
    [InlineData("pa-Arab", "mkN01", "گھوڑا", "بچہ")]
    [InlineData("pa-Arab", "mkN02", "پنڈ", "راہ")]
    [InlineData("pa-Guru", "mkN03", "ਰੋਟੀ")]
    [InlineData("pa-Guru", "mkN05", "ਗਾਂ", "ਸਭਾ")]
    public void The_smart_paradigm_picks_the_class_from_the_ending_and_the_gender(string tag, string paradigm, params string[] lemmas)
    {
        var language = Scripts.LanguageOf(tag);
        var gender = language.Paradigms.Single(candidate => candidate.Name == paradigm).Gender;

        Assert.All(lemmas, lemma => Assert.Equal(language.Inflect(new(lemma, paradigm)), language.Inflect(new(lemma, "mkN") { Gender = gender })));
    }

    [Theory]
    [InlineData("ur", "سورۃ", "سورتوں")]
    [InlineData("pa-Arab", "سورۃ", "سورتاں")]
    [InlineData("pa-Guru", "ਡਿਸਪਲੇਅ", "ਡਿਸਪਲੇਆਂ")]
    public void A_letter_that_only_ends_words_gives_way_to_an_ending(string tag, string lemma, string obliquePlural)
    {
        var noun = (Noun)Scripts.LanguageOf(tag).Inflect(new(lemma, "mkN") { Gender = Gender.Feminine });

        Assert.Equal(obliquePlural, noun[Number.Plural, Case.Oblique].Form);
    }

    [Fact]
    public void A_Hindi_mass_noun_is_in_class_A_unless_it_has_an_oblique()
    {
        Assert.Equal(NounClass.A, HindiNouns.PredictClass("भूख", Gender.Feminine, isCountable: false));
        Assert.Equal(NounClass.D, HindiNouns.PredictClass("लोहा", Gender.Masculine, isCountable: false));
    }

    [Fact]
    public void The_worst_case_constructor_takes_every_form() => Assert.Equal(
        UrduNouns.NounLarka("لڑکا"),
        UrduNouns.MkN(Gender.Masculine, singular: new("لڑکا", "لڑکے", "لڑکے"), plural: new("لڑکے", "لڑکوں", "لڑکو")));

    [Fact]
    public void Typed_tables_are_read_by_their_own_features()
    {
        var build = UrduVerbs.MkVerbCaus12("بننا", "بنانا", "بنوانا");

        Assert.Equal("بنوائیں", build.IndirectCausative.Subjunctive[VerbPerson.Respectful, Number.Plural].Form);
        Assert.Equal("بنو گی", build.Future(VerbPerson.Familiar, Number.Singular, Gender.Feminine).Form);
        Assert.Equal("नई / नयी", HindiAdjectives.MkA("नया")[Gender.Feminine, Number.Plural, Case.Oblique].ToString());
        Assert.False(HindiAdjectives.MkA("बढ़िया").IsMarked);
        Assert.True(PunjabiNouns.MkN01("منڈا")[Number.Plural, Case.Ablative].IsEmpty);
    }

    [Theory]
    [InlineData("ur", "noun_lRka", "n1")]
    [InlineData("ur", "v4", "mkVerbCaus12")]
    [InlineData("hi", "d", "classD")]
    [InlineData("pa-Guru", "MkN01", "mkN01")]
    public void A_paradigm_answers_to_its_other_names(string tag, string alias, string name)
    {
        Assert.True(Scripts.LanguageOf(tag).TryFindParadigm(alias, out var paradigm, out _));
        Assert.Equal(name, paradigm.Name);
    }

    [Theory]
    [InlineData("शहरों", "शहर", NounClass.E, "ों")]
    [InlineData("लड़कियाँ", "लड़की", NounClass.B, "याँ")]
    [InlineData("रातें", "रात", NounClass.C, "ें")]
    [InlineData("कमरे", "कमरा", NounClass.D, "े")]
    [InlineData("क्रोध", "क्रोध", NounClass.A, "")]
    public void A_Hindi_noun_is_cut_into_root_class_and_suffix(string word, string root, NounClass nounClass, string suffix)
    {
        var segments = HindiNouns.Segment(HindiMorphology.Analyzer.Analyze(word)[0]);

        Assert.Equal((root, nounClass, suffix), (segments.Root, segments.Class, segments.Suffix));
    }
}
