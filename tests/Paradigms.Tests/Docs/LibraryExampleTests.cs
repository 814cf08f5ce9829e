using System.Text.RegularExpressions;
using Paradigms.Hindustani;
using Paradigms.Punjabi;
using Paradigms.Urdu;

namespace Paradigms.Tests;

/// <summary>Each test holds one C# block of the manual, and checks that it is that block and prints what the manual says.</summary>
public sealed partial class LibraryExampleTests : IDisposable
{
    private StringWriter Console { get; } = new() { NewLine = "\n" };

    public void Dispose() => Console.Dispose();

    [Fact]
    public void The_readme_program()
    {
        foreach (var analysis in UrduMorphology.Analyzer.Analyze("کتابیں"))
            Console.WriteLine($"{analysis.Lemma} {analysis.Features}");

        AssertIsHere(ManualTests.Blocks("README.md", "csharp").Single());
        Assert.Equal(ManualTests.Blocks("README.md", "text").Single() + "\n", Console.ToString());
    }

    [Fact]
    public void Analysing()
    {
        var urdu = UrduMorphology.Analyzer;
        Console.WriteLine(string.Join(' ', urdu.Lemmatize("لڑکوں نے کتابیں پڑھیں")));
        Console.WriteLine(urdu.Analyze("کتابیں")[0].Reinflect(Number.Singular));
        Console.WriteLine(urdu.Analyze("بنوایا")[0].Lexeme.BaseVerb);

        var future = urdu.AnalyzeText("وہ کل آئے گی۔").Single().Tokens[2];
        Console.WriteLine($"{future.Text} at {future.Start}: {future.Lemma}");

        AssertPrintsItsComments(block: 0);
    }

    [Fact]
    public void Inflecting()
    {
        Noun boy = UrduNouns.NounLarka("لڑکا");
        Console.WriteLine(boy[Number.Plural, Case.Oblique].Form);

        Verb build = UrduVerbs.MkVerbCaus12("بننا", "بنانا", "بنوانا");
        Console.WriteLine(build.DirectCausative!.Subjunctive[VerbPerson.First, Number.Singular].Form);

        Console.WriteLine(PunjabiNouns.MkN01("ਮੁੰਡਾ")[Number.Plural, Case.Ablative].IsEmpty);
        Console.WriteLine(UrduMorphology.Analyzer.Synthesize("ماں", Number.Plural, Case.Direct));

        AssertPrintsItsComments(block: 1);
    }

    [Fact]
    public void Adding_words()
    {
        var mine = UrduMorphology.Analyzer.With(new LexiconEntry("زوربٹا", "n1"));
        Console.WriteLine(mine.Analyze("زوربٹوں")[0].Source);

        AssertPrintsItsComments(block: 2);
    }

    private void AssertPrintsItsComments(int block)
    {
        var code = ManualTests.Blocks("docs/library.md", "csharp").ElementAt(block);
        AssertIsHere(code);
        Assert.Equal(string.Concat(Comment().Matches(code).Select(comment => comment.Groups[1].Value + "\n")), Console.ToString());
    }

    private static void AssertIsHere(string code)
    {
        var source = File.ReadAllLines(Repository.PathOf("tests/Paradigms.Tests/Docs/LibraryExampleTests.cs")).Select(line => line.Trim()).ToList();
        Assert.All(Comment().Replace(code, "").Split('\n'), line => Assert.Contains(line.Trim(), source));
    }

    [GeneratedRegex(" // (.*)")]
    private static partial Regex Comment();
}
