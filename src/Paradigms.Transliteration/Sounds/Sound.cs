namespace Paradigms.Transliteration;

internal enum SoundKind
{
    Consonant,
    Vowel,
    Nasal,
    /// <summary>Stands before a consonant that is held long.</summary>
    Doubling,
}

/// <summary>A sound that Devanagari or Gurmukhi writes, with its spelling in each scheme. There is one instance of each.</summary>
internal sealed class Sound
{
    // ISO 15919, Glassman, Devanagari, Gurmukhi. A vowel's letter is followed by its sign; "-" is a gap in the script.
    private const string Consonants = """
        k k क ਕ    kh kH ख ਖ    g g ग ਗ    gh gH घ ਘ    ṅ n ङ ਙ
        c c च ਚ    ch cH छ ਛ    j j ज ਜ    jh jH झ ਝ    ñ n ञ ਞ
        ṭ T ट ਟ    ṭh TH ठ ਠ    ḍ D ड ਡ    ḍh DH ढ ਢ    ṇ n ण ਣ
        t t त ਤ    th tH थ ਥ    d d द ਦ    dh dH ध ਧ    n n न ਨ
        p p प ਪ    ph pH फ ਫ    b b ब ਬ    bh bH भ ਭ    m m म ਮ
        y y य ਯ    r r र ਰ      l l ल ਲ    v v व ਵ      ḷ l ळ ਲ਼
        ś S श ਸ਼    ṣ S ष -      s s स ਸ    h h ह ਹ
        q q क़ ਕ਼    k͟h x ख़ ਖ਼    ġ G ग़ ਗ਼    z z ज़ ਜ਼      ž Z झ़ -    f f फ़ ਫ਼
        ṛ R ड़ ੜ    ṛh RH ढ़ -
        """;

    private const string Vowels = """
        a a अ ਅ      ā A आा ਆਾ    i i इि ਇਿ    ī I ईी ਈੀ    u u उु ਉੁ    ū U ऊू ਊੂ
        e E एे ਏੇ    ai e ऐै ਐੈ    o O ओो ਓੋ    au o औौ ਔੌ
        r̥ ri ऋृ -    ê e ऍॅ -     ô A ऑॉ -
        """;

    private Sound(SoundKind kind, string[] row) => (Kind, Roman, Glassman, Devanagari, Gurmukhi) = (kind, row[0], row[1], row[2], row[3]);

    public static ImmutableArray<Sound> All { get; } =
    [
        .. Rows(SoundKind.Consonant, Consonants),
        .. Rows(SoundKind.Vowel, Vowels),
        .. Rows(SoundKind.Nasal, "ṁ N ं ਂ    m̐ N ँ -    ḥ h ः -"),
        .. Rows(SoundKind.Doubling, ": : - ੱ"),
    ];

    private static Dictionary<string, Sound> ByRoman { get; } = All.ToDictionary(sound => sound.Roman);

    public static Sound InherentVowel { get; } = Named("a");

    public static Sound Anusvara { get; } = Named("ṁ");

    public static Sound Doubling { get; } = Named(":");

    public SoundKind Kind { get; }

    public string Roman { get; }

    public string Glassman { get; }

    public string Devanagari { get; }

    public string Gurmukhi { get; }

    public bool IsVowel => Kind == SoundKind.Vowel;

    public bool IsConsonant => Kind == SoundKind.Consonant;

    public bool IsShortVowel => Roman is "a" or "i" or "u" or "r̥";

    /// <summary>Whether only loans from Persian, Arabic or English have it.</summary>
    public bool IsPersian => Roman is "q" or "k͟h" or "ġ" or "z" or "ž" or "f";

    /// <summary>Whether no loan from Persian or Arabic has it, even in a spelling that omits nuktas.</summary>
    public bool IsIndic => Roman is "ṣ" or "ṇ" or "ñ" or "r̥" or "ḥ" or "gh" or "ch" or "jh" or "ṭh" or "ḍh" or "th" or "dh" or "bh";

    /// <summary>The sound without its breath, which is how the first half of a long consonant is written.</summary>
    public Sound Unaspirated => Glassman is [_, 'H'] ? Named(Roman[..^1]) : this;

    /// <summary>What is left where a writer omits the nukta.</summary>
    public Sound Undotted => Named(Roman switch { "q" => "k", "k͟h" => "kh", "ġ" => "g", "z" => "j", "f" => "ph", "ṛ" => "ḍ", "ṛh" => "ḍh", _ => Roman });

    /// <summary>For a stop, the nasal consonant that is made in the same place.</summary>
    public Sound? Nasal => Roman switch
    {
        "k" or "kh" or "g" or "gh" => Named("ṅ"),
        "c" or "ch" or "j" or "jh" => Named("ñ"),
        "ṭ" or "ṭh" or "ḍ" or "ḍh" => Named("ṇ"),
        "t" or "th" or "d" or "dh" => Named("n"),
        "p" or "ph" or "b" or "bh" => Named("m"),
        _ => null,
    };

    public static Sound Named(string roman) => ByRoman[roman];

    public override string ToString() => Roman;

    private static IEnumerable<Sound> Rows(SoundKind kind, string table) =>
        table.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Chunk(4).Select(row => new Sound(kind, row));
}
