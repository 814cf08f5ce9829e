namespace Paradigms.Tests;

/// <summary>Assertions on a word's analyses. An expected reading is written as it prints: "LEMMA UPOS", then any of its features.</summary>
internal static class Readings
{
    public static Analysis Find(IEnumerable<Analysis> analyses, string expected)
    {
        var found = analyses.FirstOrDefault(analysis => Matches(analysis, expected));
        Assert.True(found is not null, $"{expected} is not among: {string.Join("; ", analyses)}");
        return found;
    }

    private static bool Matches(Analysis analysis, string expected)
    {
        var head = $"{analysis.Lemma} {analysis.Upos.ToTag()}";
        return expected == head || (expected.StartsWith(head + " ", StringComparison.Ordinal) && analysis.Features.Has(Features.Parse(expected[head.Length..])));
    }
}
