using Paradigms.Hindi;
using Paradigms.Syntax;
using Paradigms.Urdu;

namespace Paradigms.Tests.Syntax;

public class FragmentTests
{
    private static readonly Fragment Grammar = Fragment.Default;

    [Theory]
    [InlineData("اس کو کتابیں لینی ہیں")]
    [InlineData("اِس کو کتابیں لینی ہیں۔")]
    [InlineData("  اس كو كتابيں ليني ہيں ")]
    public void The_papers_sentence_gives_the_papers_tree_first(string sentence) => Assert.Equal(
        new UsePresS(new UseNP(new UsePron(new("یہ")), new("کو"), new UseN(new("کتاب", Number.Plural))), new UseVP(new("لینا"), new("ہونا"))),
        Grammar.Parse(sentence).Trees[0]);

    [Theory]
    [InlineData("बच्चा सोता है", "सोना")]
    [InlineData("بچہ سوتا ہے", "سونا")]
    public void A_participle_before_an_auxiliary_comes_before_a_noun_that_is_spelt_like_it(string sentence, string verb) =>
        Assert.Equal(new V(verb), Grammar.Parse(sentence).Trees[0].Leaves.ElementAt(1));

    [Fact]
    public void A_vowel_mark_tells_that_from_this() =>
        Assert.Equal(["وہ"], Grammar.Parse("اُس کو کتابیں لینی ہیں").Trees.Select(tree => tree.Leaves.First().Lemma).Distinct());

    [Theory]
    [InlineData("اس کو کتابیں لینی تھیں", "इसको किताबें लेनी थीं")]
    [InlineData("یہ دو کتابیں", "ये दो किताबें")]
    [InlineData("وہ علی", "वह अली")]
    [InlineData("لڑکے ہیں", "लड़के हैं")]
    [InlineData("مجھے جانا ہے", "मुझे जाना है")]
    [InlineData("لڑکیاں آئیں", "लड़कियाँ आईं")]
    [InlineData("لڑکیاں آئی ہیں", "लड़कियाँ आई हैं")]
    [InlineData("لڑکیاں آ رہی تھیں", "लड़कियाँ आ रही थीं")]
    [InlineData("لڑکوں نے کتابیں پڑھیں", "लड़कों ने किताबें पढ़ीं")]
    [InlineData("لڑکی نے لڑکیوں کو دیکھا", "लड़की ने लड़कियों को देखा")]
    [InlineData("میں نے اسے دیکھا تھا", "मैंने इसे देखा था")]
    [InlineData("انہوں نے میری کتاب لی ہے", "इन्होंने मेरी किताब ली है")]
    [InlineData("لڑکا کتابیں لایا", "लड़का किताबें लाया")]
    [InlineData("وہ لڑکے گھر گئے", "वे लड़के घर गए")]
    [InlineData("تم اچھے لڑکے کے ساتھ بیٹھو گی", "तुम अच्छे लड़के के साथ बैठोगी")]
    [InlineData("لڑکا ہماری طرف آئے گا", "लड़का हमारी तरफ़ आएगा")]
    [InlineData("یہ کتاب علی کی ہے", "यह किताब अली की है")]
    [InlineData("میں لڑکی ہوں اور تم لڑکے ہو", "मैं लड़की हूँ और तुम लड़के हो")]
    [InlineData("میں نے 3 کتابیں لیں", "मैंने 3 किताबें लीं")]
    public void A_sentence_translates_both_ways(string urdu, string hindi)
    {
        Assert.Equal(hindi, Grammar.Linearize(Grammar.Parse(urdu).Trees[0], HindiMorphology.Language));
        Assert.Equal(urdu, Grammar.Linearize(Grammar.Parse(hindi).Trees[0], UrduMorphology.Language));
    }

    [Theory]
    [InlineData("उस को किताबें लेनी हैं", "उसको किताबें लेनी हैं")]
    [InlineData("मैं ने उस की किताब ली।", "मैंने उसकी किताब ली")]
    [InlineData("लड़के गये", "लड़के गए")]
    [InlineData("لڑکا آئیگا", "لڑکا آئے گا")]
    [InlineData("کتاب کمرہ میں ہے", "کتاب کمرہ میں ہے")]
    [InlineData("میں نے کتب پڑھیں", "میں نے کتب پڑھیں")]
    public void Other_spellings_become_standard_but_other_forms_stay(string typed, string standard) => Assert.Equal(standard, Grammar.Linearize(Grammar.Parse(typed).Trees[0]));

    [Theory]
    [InlineData("یہ لڑکا آتی ہے", "آتی (word 3) should be آتا: it must agree with the subject لڑکا, which is masculine singular")]
    [InlineData("لڑکی کھاتا ہے", "کھاتا (word 2) should be کھاتی")]
    [InlineData("اس کو کتابیں لینا ہیں", "لینا (word 4) should be لینی")]
    [InlineData("لڑکیاں آتیں ہیں", "only the auxiliary marks that plural")]
    [InlineData("میں آتا ہے", "should be ہوں")]
    [InlineData("لڑکا کتاب پڑھی", "should be لڑکے نے")]
    [InlineData("لڑکے نے آیا", "لڑکے نے (word 1) should be لڑکا")]
    [InlineData("کتاب لڑکا پر ہے", "oblique")]
    [InlineData("دو کتاب اچھی ہیں", "should be کتابیں")]
    [InlineData("लड़कियाँ आती है", "है (word 3) should be हैं")]
    [InlineData("लड़के ने किताब पढ़ा", "the object किताब, which is feminine singular")]
    [InlineData("उन्होंने लड़की को देखी", "should be देखा")]
    [InlineData("मेरा किताब अच्छी है", "should be मेरी")]
    [InlineData("लड़का नहीं आता है", "the fragment ends at नहीं (word 2)")]
    [InlineData("तुम आओ", "the fragment ends at आओ (word 2)")]
    [InlineData("लड़का आया। लड़की आई।", "one sentence at a time")]
    [InlineData("लड़का झ़्ठ्क्ष है", "(word 2) is not in the Hindi lexicon")]
    [InlineData("the boy comes", "not in the script of Urdu or Hindi")]
    [InlineData(" ۔ ", "no words")]
    public void A_failure_says_why(string sentence, string expected)
    {
        var outcome = Grammar.Parse(sentence);
        Assert.Empty(outcome.Trees);
        Assert.Contains(expected, outcome.Problem, StringComparison.Ordinal);
    }

    [Fact]
    public void Words_and_trees_are_limited()
    {
        var crowded = Grammar.Parse(string.Join(" اور ", Enumerable.Repeat("اس کو کتابیں لینی ہیں", 5)));
        Assert.Equal((Fragment.MostTrees, true), (crowded.Trees.Length, crowded.IsCut));
        Assert.Contains("too long", Grammar.Parse(string.Join(' ', Enumerable.Repeat("لڑکا", Fragment.MostWords + 1))).Problem, StringComparison.Ordinal);
    }

    [Fact]
    public void A_tree_can_be_walked_without_knowing_its_functions()
    {
        var tree = Tree.Parse("UseDem یہ (UseN کتاب_Pl)");
        var noun = Assert.IsAssignableFrom<Leaf>(tree.Children[1].Children[0]);
        Assert.Equal(["DemPron", "UseN"], tree.Children.Select(child => child.Label));
        Assert.Equal(("N", "کتاب", "Pl"), (noun.Label, noun.Lemma, noun.Tags.Single()));
    }

    [Theory]
    [InlineData("UsePresS (UseN کتاب) (UseAux ہونا)", "UsePresS needs NP here, but UseN makes CN")]
    [InlineData("UseCN (UseN کتاب", "expected ')'")]
    [InlineData("UseCN (UseN کتاب))", "follows the end")]
    [InlineData("UseCN کتاب", "needs its CN in brackets")]
    [InlineData("UseCN (UseN کتاب_Fem)", "'Fem' is not a tag")]
    [InlineData("UsePron", "needs a word of category Pron")]
    [InlineData("UseNoun کتاب", "expected a function")]
    public void An_ill_formed_tree_is_refused(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<FormatException>(() => Tree.Parse(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_huge_tree_is_refused() => Assert.Contains("limit", Assert.Throws<FormatException>(() => Tree.Parse(new string('(', 50_000))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("UsePerfS (UsePron میں) (UseObj (UseCN (UseN کتاب)) (UseV بیٹھنا))", "intransitive")]
    [InlineData("UseFutS (UsePron میں) (UseObj (UsePron تم) (UseV دیکھنا))", "takes کو")]
    [InlineData("UseCN (UseN کتابیں)", "no lemma کتابیں of category N")]
    [InlineData("UseAux ہونا", "only a sentence or a noun phrase")]
    public void A_tree_that_has_no_words_says_why(string text, string expected)
    {
        Assert.False(Grammar.TryLinearize(Tree.Parse(text), null, out _, out var problem));
        Assert.Contains(expected, problem, StringComparison.Ordinal);
    }
}
