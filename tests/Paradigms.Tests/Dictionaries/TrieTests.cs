namespace Paradigms.Tests;

public class TrieTests
{
    [Theory]
    [InlineData(0, "ab")]
    [InlineData(1, "ab")]
    [InlineData(200, "ab")]
    [InlineData(5_000, "ابپتٹ")]
    [InlineData(5_000, "\0a\uD800क\uFFFF")]
    public void The_trie_agrees_with_a_plain_dictionary(int size, string alphabet)
    {
        var random = new Random(size);
        var plain = new Dictionary<string, TrieValue>(StringComparer.Ordinal);
        for (var count = 0; count < size; count++)
        {
            plain[RandomKey()] = new TrieValue(Shared: random.Next(3), Offset: random.Next(4) == 0 ? random.Next(100_000) : 0);
        }

        var trie = new Trie(TrieBuilder.Build(plain));

        foreach (var key in plain.Keys.Concat(Enumerable.Range(0, 5_000).Select(_ => RandomKey())))
        {
            Assert.Equal(plain.TryGetValue(key, out var expected) ? expected : null, trie.TryFind(key, out var found) ? found : (TrieValue?)null);
        }

        string RandomKey() => new(random.GetItems(alphabet.AsSpan(), random.Next(9)));
    }

    [Fact]
    public void Endings_that_many_stems_share_are_stored_once()
    {
        var stems = Enumerable.Range(1_000, 500).ToList();

        Assert.InRange(SizeWith("", "-first", "-second", "-third") - SizeWith(""), 1, stems.Count);

        int SizeWith(params string[] endings) =>
            TrieBuilder.Build(stems.SelectMany(stem => endings.Select((ending, cell) => ($"{stem}{ending}", new TrieValue(cell, stem)))).ToDictionary()).Length;
    }
}
