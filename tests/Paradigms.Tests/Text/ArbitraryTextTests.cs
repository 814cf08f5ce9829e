using System.Globalization;
using CsCheck;

namespace Paradigms.Tests;

/// <summary>Properties of any string at all. The seed is fixed, so a failure repeats.</summary>
public class ArbitraryTextTests
{
    private const int Samples = 3_000;
    private const ulong Seed = 2026;

    private static readonly Gen<string> Fragment = Gen.OneOf(
        Run(char.MinValue, char.MaxValue),
        Run(' ', '~'),
        Run('\u0600', '\u06FF'),
        Run('\u0900', '\u097F'),
        Run('\u0A00', '\u0A7F'),
        Run('\u064B', '\u0655'),
        Run('\u200B', '\u200F'),
        Run('\uD800', '\uDFFF'),
        Run('\uFB50', '\uFEFF'),
        Gen.OneOfConst(" ", " ", "\n", "\r", "-", ".", "۔", "'", "12", "ـ", "آئے", "گا", "کتاب", "نا", "وں", "ے", "ی", "लड़", "ना", "डॉ", "-ए-", "ਕਰ", "ਣਾ", "ਾਂ", "www."));

    [Theory]
    [EachScript]
    public void Normalising_twice_changes_nothing_more(string tag) => ForAnyText(text =>
    {
        var orthography = Scripts.LanguageOf(tag).Orthography;
        var normal = orthography.Normalize(text);

        Assert.Equal(normal, orthography.Normalize(normal));
        Assert.Equal(orthography.Fold(text), orthography.Fold(normal));
    });

    [Theory]
    [EachScript]
    public void The_tokens_and_their_offsets_account_for_all_the_text(string tag) => ForAnyText(text =>
    {
        var end = 0;
        foreach (var token in Scripts.AnalyzerOf(tag).AnalyzeText(text).SelectMany(sentence => sentence.Tokens))
        {
            Assert.All(text[end..(int)token.Start], AssertBlank);
            Assert.NotEmpty(token.Text);
            Assert.Equal(text[(int)token.Start..(int)token.End], token.Text);
            end = (int)token.End;
        }

        Assert.All(text[end..], AssertBlank);
    });

    [Theory]
    [EachScript]
    public void Any_word_can_be_analysed_and_inflected(string tag) => ForAnyText(mostFragments: 4, check: word =>
    {
        var analyzer = Scripts.AnalyzerOf(tag);

        Assert.All(analyzer.Analyze(word), analysis =>
        {
            Assert.NotEmpty(analysis.Lemma);
            Assert.DoesNotContain("", analysis.Reinflect(Number.Plural).Forms.AsEnumerable());
        });
        Assert.All(analyzer.Lexemes(word), lexeme => Assert.NotEmpty(lexeme.Table.Rows));
        Assert.InRange(analyzer.Lookup(word, new Reading[2]), 0, 2);
    });

    [Theory]
    [EachScript]
    public void Any_lemma_fits_a_paradigm_or_is_refused_with_a_reason(string tag) => ForAnyText(mostFragments: 2, samples: 300, check: lemma =>
    {
        var language = Scripts.LanguageOf(tag);
        foreach (var paradigm in language.Paradigms)
        {
            var entry = new LexiconEntry(lemma, paradigm.Name) { Gender = paradigm.Gender ?? Gender.Feminine };
            var error = Record.Exception(() => language.Inflect(EntryChecker.Check(entry, [language]).Entry).ToTable());

            Assert.True(error is null || (error.GetType() == typeof(ArgumentException) && !error.Message.Contains("Parameter", StringComparison.Ordinal)), $"{paradigm}: {error}");
        }
    });

    private static Gen<string> Run(char first, char last) => Gen.Char[first, last].Array[1, 4].Select(characters => new string(characters));

    // CsCheck's own Sample seeds only its first case.
    private static void ForAnyText(Action<string> check, int mostFragments = 12, int samples = Samples)
    {
        var (texts, random) = (Fragment.Array[0, mostFragments].Select(fragments => string.Concat(fragments)), new PCG(1, Seed));
        for (var sample = 0; sample < samples; sample++)
        {
            var text = texts.Generate(random, null, out _);
            var error = Record.Exception(() => check(text));
            Assert.True(error is null, error is null ? null : $"For \"{string.Concat(text.Select(character => $"\\u{(int)character:X4}"))}\": {error}");
        }
    }

    private static void AssertBlank(char character) =>
        Assert.True(char.IsWhiteSpace(character) || char.GetUnicodeCategory(character) is UnicodeCategory.Control or UnicodeCategory.Format);
}
