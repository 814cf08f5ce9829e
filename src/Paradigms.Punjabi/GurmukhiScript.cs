namespace Paradigms.Punjabi;

/// <summary>The script of Punjabi in India.</summary>
internal sealed class GurmukhiScript() : Brahmic('\u0A00')
{
    public static readonly GurmukhiScript Instance = new();

    private const char Tippi = 'ੰ';
    private const char Addak = 'ੱ';

    public override string Script => "Gurmukhi";

    protected override IEnumerable<string> EchoOnsets => ["ਸ" + Nukta, "ਵ", "ਟ"];

    protected override string Confusable => "ਿੀੁੂਇਈਉਊਣਨ";

    public static bool Writes(string word) => word.Any(Instance.Owns);

    public static bool EndsInVowel(string stem) => stem is [.., var last] && (Instance.IsVowelSign(last) || Instance.IsVowelLetter(last));

    /// <summary>The stem with a nasal: tippi after a consonant and after the signs of i, u and ū, otherwise bindi.</summary>
    public static string Nasalize(string stem) => stem + (!EndsInVowel(stem) || stem[^1] is 'ਿ' or 'ੁ' or 'ੂ' or 'ਇ' ? Tippi : Instance.Anusvara);

    /// <summary>Writers also spell ਉ as they say it, swap the two n's, and run ਹੈ into the ā before it: ਸਕਦੈ.</summary>
    public override IEnumerable<string> Mend(string word) => word switch
    {
        ['ਓ', ..] => base.Mend(word).Append('ਉ' + word[1..]),
        [_, _, .., 'ੈ'] => base.Mend(word).Append(word[..^1] + 'ਾ'),
        _ when word.Contains("ਨਣ", StringComparison.Ordinal) => [word.Replace("ਨਣ", "ਣਨ", StringComparison.Ordinal)],
        _ => base.Mend(word),
    };

    protected override int Fold(ReadOnlySpan<char> normal, Span<char> key)
    {
        var length = 0;
        foreach (var character in normal)
        {
            // An h under a letter is heard only as a tone, so writers add and drop it. After a vowel, ਓ is also written ਉ.
            if (character == 'ਹ' && length > 1 && key[length - 1] == Virama)
            {
                length--;
            }
            else if (!IsOftenOmitted(character) && !Unseen.IsGap(character))
            {
                key[length] = character == Tippi ? Anusvara : character == 'ਓ' && length > 0 ? 'ਉ' : Unseen.Plain(character);
                length++;
            }
        }

        return length;
    }

    protected override bool IsOftenOmitted(char character) => character == Nukta || character == Addak;

    protected override bool StandsFor(char typed, char listed) => IsNasalSign(typed) && IsNasalSign(listed);

    protected override char? Undot(char character) => character switch
    {
        '\u0A33' => 'ਲ',
        '\u0A36' => 'ਸ',
        '\u0A59' => 'ਖ',
        '\u0A5A' => 'ਗ',
        '\u0A5B' => 'ਜ',
        '\u0A5E' => 'ਫ',
        _ => null,
    };

    protected override char? Compose(char first, char second) => (first, second) switch
    {
        ('ਅ', 'ਾ') => 'ਆ',
        ('ਅ', 'ੈ') => 'ਐ',
        ('ਅ', 'ੌ') => 'ਔ',
        ('ੲ', 'ਿ') => 'ਇ',
        ('ੲ', 'ੀ') => 'ਈ',
        ('ੲ', 'ੇ') => 'ਏ',
        ('ੳ', 'ੁ') => 'ਉ',
        ('ੳ', 'ੂ') => 'ਊ',
        ('ੳ', 'ੋ') => 'ਓ',
        _ => null,
    };

    protected override bool IsNasalSign(char character) => character == Anusvara || character == Tippi;
}
