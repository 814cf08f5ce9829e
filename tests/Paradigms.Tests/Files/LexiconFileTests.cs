using Paradigms.Urdu;

namespace Paradigms.Tests;

public sealed class LexiconFileTests : IDisposable
{
    private const string Clean = "lemma,paradigm,gender,frequency\nلڑکا,n1,,3.5\nکتاب,mkN,f,\n";

    private static readonly LexiconEntry[] Entries = [new("لڑکا", "n1") { Frequency = 3.5 }, new("کتاب", "mkN") { Gender = Gender.Feminine }];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(TextEncodingTests.Savings), MemberType = typeof(TextEncodingTests))]
    public void Any_encoding_and_line_end(string encoding, bool hasMark, string lineEnd)
    {
        File.WriteAllBytes(folder["mine.csv"], TextEncodingTests.Save(Clean, encoding, hasMark, lineEnd));

        Assert.Equal(Entries, Lexicon.Load(folder["mine.csv"], UrduMorphology.Language));
    }

    [Theory]
    [InlineData("lemma;paradigm;gender;frequency\nلڑکا;n1;;3,5\nکتاب;mkN;f;")]
    [InlineData("lemma\tparadigm\tgender\tfrequency\nلڑکا\tn1\t\t3.5\nکتاب\tmkN\tf")]
    [InlineData("Frequency,GENDER,Paradigm,Lemma\n3.5,,N1,لڑکا\n,Feminine,mkn,کتاب")]
    [InlineData(" lemma , paradigm,gender ,frequency\n لڑکا , n1 , , 3.5 \n\n,,,\n\"کتاب\",\"mkN\",\"f\",\"\"\n\n")]
    [InlineData("My words, June\n\nlemma,paradigm,gender,frequency,,\nلڑکا,n1,,3.5,,\n# a remark\nکتاب,mkN,f,,,")]
    [InlineData("lemma,paradigm,gender,frequency,meaning\nلڑكا,noun_lRka,,3.5,boy\nكتاب,mkN,f,,\"book,\nvolume\"")]
    public void Any_layout_that_a_spreadsheet_or_a_typist_leaves(string text) => Assert.Equal(Entries, Load(text));

    [Fact]
    public void Every_bad_row_is_reported_with_its_line_and_a_likely_fix()
    {
        (string Row, string Cause)[] rows =
        [
            ("لڑکا,n11,,,", "did you mean 'n1'?"),
            ("کتاب,n1,,,", "should end in ا"),
            ("کتاب,mkN,,,", "needs a gender, m or f"),
            ("کتاب,n8,m,,", "change the gender or the paradigm"),
            ("کتاب,mkN,x,,", "'x' should be m or f"),
            (",n8,,,", "the lemma is missing"),
            ("کتاب,,,,", "the paradigm of کتاب is missing"),
            ("فرد,nounFard,m,,", "as in plural=افراد"),
            ("فرد,n3,,plurl=افراد,", "it takes plural"),
            ("بننا بنانا,mkVerbCaus12,,,", "should list 3 infinitives"),
            ("کتاب,n8,,,often", "should be a Zipf value"),
            ("????,n8,,,", "CSV UTF-8"),
            ("fdrkc,n8,,,", "Kruti Dev"),
            ("किताब,n8,,,", "is this the right language?"),
            ("کتاب,n8,,,3,extra", "more than the header's 5 fields"),
            ($"{new string('ب', 101)},n8,,,", "longer than the limit"),
        ];

        var problems = Problems($"Title\nlemma,paradigm,gender,forms,frequency\n{string.Concat(rows.Select(row => $"{row.Row}\nرات,n8\n"))}");

        Assert.Equal(rows.Select((_, index) => 3L + (2 * index)), problems.Select(problem => problem.Line));
        Assert.All(rows.Zip(problems), pair => Assert.Contains(pair.First.Cause, pair.Second.Cause, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("", 1, "there is no header")]
    [InlineData("لڑکا,n1\n", 1, "there is no header")]
    [InlineData("lemma,paradigm,gendr\n", 1, "did you mean 'gender'?")]
    [InlineData("lemma,paradigm,lemma\n", 1, "stands twice")]
    [InlineData("lemma,paradigm\nرات,n8\n\"لڑکا,n1\nکتاب,n8\n", 3, "not closed")]
    public void A_fault_in_the_layout_is_named(string text, long line, string cause)
    {
        var problem = Assert.Single(Problems(text));

        Assert.Equal(line, problem.Line);
        Assert.Contains(cause, problem.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_row_past_the_limit_is_refused() =>
        Assert.EndsWith(":4: the line is longer than the limit of 65536 characters", Assert.Single(Problems(Clean + new string('ب', 100_000))).ToString(), StringComparison.Ordinal);

    [Fact]
    public void Validate_returns_the_problems_instead_of_throwing() =>
        Assert.Equal(2, Lexicon.Validate(new StringReader("lemma,paradigm\nرات,n1\nدن,n4"), "mine", UrduMorphology.Language).FailAsEnumerable().Length);

    [Fact]
    public void A_saved_note_is_not_a_formula_and_is_read_back_as_it_was()
    {
        var entry = new LexiconEntry("رات", "n8") { Note = "=1+1" };
        Lexicon.Save(folder["saved.csv"], [entry]);

        Assert.Equal("lemma,paradigm,note\nرات,n8,'=1+1\n", File.ReadAllText(folder["saved.csv"]));
        Assert.Equal(entry, Assert.Single(Lexicon.Load(folder["saved.csv"], UrduMorphology.Language)));
    }

    [Fact]
    public void A_save_that_fails_leaves_the_old_file_and_nothing_else()
    {
        var path = folder.Write("mine.csv", Clean);

        Assert.Throws<IOException>(() => Lexicon.Save(path, Entries.Select(entry => entry.Gender is null ? entry : throw new IOException())));
        Assert.Equal([path], Directory.GetFiles(folder.Root));
        Assert.Equal(Clean, File.ReadAllText(path));
    }

    private ImmutableArray<LexiconEntry> Load(string text) => Lexicon.Load(folder.Write("mine.csv", text), UrduMorphology.Language);

    private ImmutableArray<DataProblem> Problems(string text) => Assert.Throws<BadDataException>(() => Load(text)).Problems;
}
