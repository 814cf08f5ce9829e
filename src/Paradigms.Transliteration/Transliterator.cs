using System.Collections.Concurrent;

namespace Paradigms.Transliteration;

/// <summary>Rewrites text from one scheme in another. Immutable and thread-safe; dictionaries and the character model load on first need.</summary>
/// <example><code>Transliterator.Between(Scheme.Urdu, Scheme.Hindi).Transliterate("وہ مارے گی۔").Text // वह मारेगी।</code></example>
public sealed class Transliterator
{
    private static readonly ConcurrentDictionary<(Scheme, Scheme), Transliterator> Shared = [];

    private readonly Lazy<Route> route;

    private Transliterator(Scheme from, Scheme to, Analyzer? analyzer) => (From, To, route) = (from, to, new(() => Route.Between(from, to, analyzer)));

    /// <summary>The scheme that is read.</summary>
    public Scheme From { get; }

    /// <summary>The scheme that is written.</summary>
    public Scheme To { get; }

    /// <summary>
    /// Whether there is a way from one scheme to the other. There is none between Punjabi and Urdu, Hindi or Glassman, none from
    /// <see cref="Scheme.Roman"/>, and none from a scheme to itself.
    /// </summary>
    public static bool Supports(Scheme from, Scheme to) =>
        Enum.IsDefined(from) && Enum.IsDefined(to) && from != to && from != Scheme.Roman
        && (from == Scheme.Strict || to is Scheme.Strict or Scheme.Roman || Route.IsPunjabi(from) == Route.IsPunjabi(to));

    /// <summary>The shared transliterator for two schemes.</summary>
    /// <exception cref="ArgumentException">There is no way between them; see <see cref="Supports"/>.</exception>
    public static Transliterator Between(Scheme from, Scheme to) => Supports(from, to)
        ? Shared.GetOrAdd((from, to), _ => new(from, to, null))
        : throw new ArgumentException($"There is no way from {from} to {to}.", nameof(to));

    /// <summary>A transliterator that reads with this analyser, and so follows the <c>twin</c> column of a user's lexicon.</summary>
    /// <param name="analyzer">An analyser for the script that is read. Strict text is Perso-Arabic, and Glassman is read as Hindi.</param>
    public Transliterator With(Analyzer analyzer) => new(From, To, analyzer ?? throw new ArgumentNullException(nameof(analyzer)));

    /// <summary>Rewrites a word or running text. Line ends, and whatever is not in the scheme that is read, pass through.</summary>
    /// <exception cref="FormatException">The text is read as <see cref="Scheme.Strict"/> and breaks that scheme.</exception>
    public TransliteratedText Transliterate(string text) => new(route.Value.Text(text ?? throw new ArgumentNullException(nameof(text))));

    /// <summary>
    /// Rewrites the lemma of one lexeme, where its spelling alone would be ambiguous: the pronoun میں is meN, and the postposition mEN.
    /// </summary>
    public string TransliterateLemma(Lexeme lexeme) => route.Value.Lemma(lexeme ?? throw new ArgumentNullException(nameof(lexeme)));
}
