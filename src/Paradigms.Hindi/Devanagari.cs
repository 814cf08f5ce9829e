namespace Paradigms.Hindi;

/// <summary>The script of Hindi.</summary>
internal sealed class Devanagari() : Brahmic('\u0900')
{
    public static readonly Devanagari Instance = new();

    private const char Chandrabindu = 'ँ';
    private const char Visarga = 'ः';

    public override string Script => "Devanagari";

    protected override IEnumerable<string> EchoOnsets => ["व", "श", "ट"];

    protected override string Confusable => "िीुूइईउऊ";

    /// <summary>Whether a vowel after this stem is written as a sign rather than as a letter.</summary>
    public static bool EndsInConsonant(string stem) => Instance.IsConsonant(stem[^1]) || stem[^1] == Instance.Nukta;

    /// <summary>The stem with a vowel ending, given as its sign and as its letter. After a vowel, ए and ई may also be written ये and यी.</summary>
    public static Cell Attach(string stem, string sign, string letter) =>
        EndsInConsonant(stem) ? stem + sign : letter[0] is 'ए' or 'ई' ? stem.Plus(letter, "य" + sign) : stem + letter;

    /// <summary>Writers also type a visarga for a colon.</summary>
    public override IEnumerable<string> Mend(string word) => word[^1] == Visarga ? [word[..^1]] : base.Mend(word);

    protected override int Fold(ReadOnlySpan<char> normal, Span<char> key)
    {
        var length = 0;
        foreach (var character in normal)
        {
            if (character == Nukta || Unseen.IsGap(character))
            {
                continue;
            }

            if (length > 2 && key[length - 1] == Virama && IsNasalOf(key[length - 2], character))
            {
                key[--length - 1] = Anusvara;
            }

            if (character is 'े' or 'ी' && length > 1 && key[length - 1] == 'य' && key[length - 2] != Virama && !IsConsonant(key[length - 2]))
            {
                key[length - 1] = character == 'े' ? 'ए' : 'ई';
                continue;
            }

            // Converters from legacy fonts take the hook of ई for a half र, and the moon of आँ for that of ऑ.
            if (character == 'इ' && length > 1 && key[length - 1] == Virama && key[length - 2] == 'र')
            {
                key[--length - 1] = 'ई';
                continue;
            }

            if (character == Anusvara && length > 0 && key[length - 1] is 'ऑ' or 'ॉ')
            {
                key[length - 1] = key[length - 1] == 'ऑ' ? 'आ' : 'ा';
            }

            key[length++] = character switch
            {
                Chandrabindu => Anusvara,
                ':' => Visarga,
                'ऩ' => 'न',
                'ऱ' => 'र',
                _ => Unseen.Plain(character),
            };
        }

        return length > 1 && key[length - 1] == Virama ? length - 1 : length;
    }

    protected override bool IsOftenOmitted(char character) => character == Nukta;

    protected override bool StandsFor(char typed, char listed) => (typed == Anusvara && listed == Chandrabindu) || (typed, listed) is (':', Visarga);

    protected override char? Undot(char character) => character is >= '\u0958' and <= '\u095F' ? "कखगजडढफय"[character - '\u0958'] : null;

    protected override char? Compose(char first, char second) => (first, second) switch
    {
        ('अ', 'ा') => 'आ',
        ('अ', 'ो') or ('आ', 'े') => 'ओ',
        ('अ', 'ौ') or ('आ', 'ै') => 'औ',
        ('अ', 'ॉ') or ('आ', 'ॅ') => 'ऑ',
        ('ए', 'े') => 'ऐ',
        ('ा', 'े') => 'ो',
        ('ा', 'ै') => 'ौ',
        ('ा', 'ॅ') => 'ॉ',
        ('ॅ', 'ं') => Chandrabindu,
        _ => null,
    };

    protected override bool IsNasalSign(char character) => character == Anusvara || character == Chandrabindu;

    /// <summary>Whether a half nasal before this consonant may be written as a dot. Writers use न for any but the labials' own.</summary>
    private static bool IsNasalOf(char nasal, char consonant) => consonant switch
    {
        >= 'क' and <= 'घ' => nasal is 'ङ' or 'न',
        >= 'च' and <= 'झ' => nasal is 'ञ' or 'न',
        >= 'ट' and <= 'ढ' => nasal is 'ण' or 'न',
        (>= 'त' and <= 'ध') or 'स' or 'श' => nasal == 'न',
        >= 'प' and <= 'भ' => nasal == 'म',
        _ => false,
    };
}
