namespace Paradigms.Tests;

public sealed class LexiconCheckTests : IDisposable
{
    private const string Header = "lemma,paradigm,gender,forms,vowelled,twin,note\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("کتاب,n8\nکتاب,n8", "3: duplicate: the feminine NOUN کتاب is already at")]
    [InlineData("کتاب,n8\nكتاب,nounPyas,f", "3: duplicate")]
    [InlineData("ہنسنا ہنسانا,mkVerbCaus1\nہنسانا,mkVerb", "3: duplicate: the VERB ہنسانا")]
    [InlineData("کتاب,n1", "2: کتاب does not fit n1")]
    [InlineData("کتابیں,n8\nکتاب,n8", "2: inflected form: کتابیں is a plural of کتاب")]
    [InlineData("بڑا,adjNila\nبڑے,adjKhush", "3: inflected form: بڑے is the oblique of بڑا")]
    [InlineData("بلاگ,nounFard,m,plural=بلاگز،بلاگس", "2: forms: 'بلاگز،بلاگس' holds a comma or a semicolon; put / between")]
    [InlineData("بلاگ,nounFard,m,\"plural=بلاگز, بلاگس\"", "2: forms: 'بلاگز, بلاگس' holds a comma")]
    [InlineData("بلاگ,nounFard,m,plural=بلاگز;بلاگس", "2: forms: 'بلاگز;بلاگس' holds a comma")]
    [InlineData("بلاگ,nounFard,m,plural=بلاگز؛بلاگس", "2: forms: 'بلاگز؛بلاگس' holds a comma")]
    public void A_fault_is_an_error_at_its_line(string rows, string message)
    {
        var outcome = Check(rows);
        Assert.Equal(1, outcome.Status);
        Assert.Contains($"mine.csv:{message}", outcome.Error);
    }

    [Theory]
    [InlineData("کھانا,n1\nکھانا,mkVerb")]
    [InlineData("لڑکا,n1\nلڑکی,n4")]
    [InlineData("ملک,n3,,,مُلک\nملک,n3,,,مَلِک")]
    [InlineData("بل,n3,,,,बिल\nبل,n3,,,,बल")]
    [InlineData("کرن,n8\nکرن,mkPN,f")]
    [InlineData("जरा,classC\nज़रा,classC")]
    [InlineData("ਪਤਾ,mkN01\nਪੱਤਾ,mkN01")]
    [InlineData("ہجہ,n1\nہجے,n3,,,,,homograph: spelling")]
    public void A_homograph_is_no_fault(string rows) => Assert.Equal(new Outcome(0, "entries: 2, errors: 0, warnings: 0\n", ""), Check(rows));

    [Theory]
    [InlineData("خبر,nounFard,f,plural=اخبار\nاخبار,n8", "اخبار is a borrowed plural of خبر")]
    [InlineData("بھارا,adjNila\nبھاری,adjKhush", "بھاری is the feminine of بھارا")]
    [InlineData("چرچا,n1,,,,चर्चा\nचर्चा,classC,,,,چرچا", "twins differ in gender")]
    [InlineData("لال,adjKhush,,,,लाल\nलाल,classE", "twins differ in class")]
    [InlineData("کتاب,n8\ntweet,mkN,m", "mine.csv:3: warning: this lemma is in ASCII, unlike others in the file, so 'tweet' is read in the strict scheme as توععت")]
    [InlineData("ktab,n8\nlRka,n1", "mine.csv:2: warning: the file's lemmas are in ASCII, so 'ktab' is read in the strict scheme as کتاب")]
    public void A_doubt_is_one_warning(string rows, string message)
    {
        var outcome = Check(rows);
        Assert.Equal((0, "entries: 2, errors: 0, warnings: 1\n"), (outcome.Status, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void A_folder_with_no_lexicon_does_not_pass()
    {
        var outcome = CommandLine.Run("lexicon", "check", folder.Root);
        Assert.Equal(1, outcome.Status);
        Assert.Contains("holds no .csv file", outcome.Error);
    }

    [Fact]
    public void Stats_count_each_causative_as_a_lemma()
    {
        var lines = CommandLine.Run("lexicon", "stats", folder.Write("mine.csv", Header + "بننا بنانا بنوانا,mkVerbCaus12\nکتاب,n8")).Lines;
        Assert.Superset(new HashSet<string> { "ur\tentries\t2", "ur\tlemmas\t4", "ur\tclass VERB\t3", "ur\tparadigm n8\t1" }, lines.ToHashSet());
    }

    private Outcome Check(string rows) => CommandLine.Run("lexicon", "check", folder.Write("mine.csv", Header + rows));
}
