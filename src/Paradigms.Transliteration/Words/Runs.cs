namespace Paradigms.Transliteration;

internal static class Runs
{
    /// <summary>Cuts text wherever the test's answer changes.</summary>
    public static IEnumerable<(string Text, bool IsMatch)> Of(string text, Func<char, bool> test)
    {
        for (var (start, end) = (0, 0); start < text.Length; start = end)
        {
            var isMatch = test(text[start]);
            while (end < text.Length && test(text[end]) == isMatch)
            {
                end++;
            }

            yield return (text[start..end], isMatch);
        }
    }
}
