using Paradigms.Hindi;
using Paradigms.Syntax;
using Paradigms.Urdu;

namespace Paradigms.Tests.Syntax;

public class GeneratedTreeTests
{
    private const int Seeds = 200;

    private static readonly Fragment Grammar = Fragment.Default;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_generated_tree_parses_back_and_each_rival_spells_the_same_sentence(bool isUrdu) => Assert.All(Trees(isUrdu), tree =>
    {
        var sentence = Grammar.Linearize(tree);
        var outcome = Grammar.Parse(sentence);
        Assert.True(outcome.IsCut || outcome.Trees.Any(parsed => Genderless(parsed) == Genderless(tree)), $"{sentence}: {outcome.Problem}");
        Assert.All(outcome.Trees, parsed => Assert.Equal(sentence, Grammar.Linearize(parsed)));
    });

    [Fact]
    public void A_printed_tree_reads_back() => Assert.All(Trees(isUrdu: true), tree => Assert.Equal(tree, Tree.Parse(tree.ToString())));

    [Fact]
    public void A_tree_translates_into_the_sentence_of_its_twin_tree() => Assert.All(Trees(isUrdu: true).Zip(Trees(isUrdu: false)), pair =>
    {
        Assert.Equal(Grammar.Linearize(pair.Second), Grammar.Linearize(pair.First, HindiMorphology.Language));
        Assert.Equal(Grammar.Linearize(pair.First), Grammar.Linearize(pair.Second, UrduMorphology.Language));
    });

    [Fact]
    public void Every_function_can_be_read() => Assert.Equal(
        typeof(Tree).Assembly.GetTypes().Where(type => type.IsSealed && type.IsAssignableTo(typeof(Tree)) && !type.IsAssignableTo(typeof(Leaf))).Select(type => type.Name).Order(),
        TreeReader.FunctionNames.Order());

    /// <summary>Each feminine subject is given the verb of a masculine one, and each masculine subject that of a feminine one.</summary>
    [Theory]
    [InlineData(true, "لڑکا", "لڑکی")]
    [InlineData(false, "लड़का", "लड़की")]
    public void A_verb_phrase_of_the_other_gender_does_not_parse(bool isUrdu, string boy, string girl)
    {
        var broken = (
            from seed in Enumerable.Range(0, Seeds / 2)
            let clause = new TreeGenerator(seed, isUrdu).Clause()
            let number = seed % 2 == 0 ? Number.Singular : Number.Plural
            from pair in new[] { (Own: Bare(boy, number), Other: Bare(girl, number)), (Own: Bare(girl, number), Other: Bare(boy, number)) }
            let right = Grammar.Linearize(WithSubject(clause, pair.Own))
            let other = Grammar.Linearize(WithSubject(clause, pair.Other))
            let wrong = right.Split(' ')[0] + other[other.IndexOf(' ')..]
            where wrong != right
            select wrong).ToList();

        Assert.True(broken.Count > Seeds / 4);
        Assert.All(broken, sentence => Assert.Empty(Grammar.Parse(sentence).Trees));
    }

    [Theory]
    [InlineData(true, "ہوں ہے ہو ہیں")]
    [InlineData(false, "हूँ है हो हैं")]
    public void An_auxiliary_of_another_person_or_number_does_not_parse(bool isUrdu, string auxiliaries)
    {
        // Urdu یہ and وہ are singular or plural, and a bare masculine noun after them may be their complement.
        var clauses = Trees(isUrdu).OfType<UsePresS>().Where(clause => !(isUrdu && clause.Leaves.Any(leaf => leaf.Lemma is "یہ" or "وہ"))).ToList();

        Assert.True(clauses.Count > Seeds / 20);
        Assert.All(clauses, clause =>
        {
            var words = Grammar.Linearize(clause).Split(' ');
            Assert.All(auxiliaries.Split(' ').Except([words[^1]]), wrong => Assert.Empty(Grammar.Parse(string.Join(' ', [.. words[..^1], wrong])).Trees));
        });
    }

    private static IEnumerable<S> Trees(bool isUrdu) => Enumerable.Range(0, Seeds).Select(seed => new TreeGenerator(seed, isUrdu).Sentence());

    /// <summary>A pronoun's gender is lost where nothing agrees with it.</summary>
    private static string Genderless(Tree tree) => tree.ToString().Replace("_Fem", "");

    private static UseCN Bare(string noun, Number number) => new(new UseN(new(noun, number)));

    private static S WithSubject(S clause, NP subject) => clause switch
    {
        UsePresS present => present with { Subject = subject },
        UsePastS past => past with { Subject = subject },
        UseFutS future => future with { Subject = subject },
        _ => (UsePerfS)clause with { Subject = subject },
    };
}
