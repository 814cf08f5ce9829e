namespace Paradigms.Transliteration;

/// <summary>One way in which Perso-Arabic letters stand for a sound. Either side may be empty.</summary>
/// <param name="Number">Its name in the character model, from 1.</param>
/// <param name="Sound">The sound; null for a silent letter.</param>
/// <param name="Letters">The letters; none for an unwritten sound.</param>
/// <param name="Cost">How unusual the spelling is; 0 for a regular one.</param>
internal sealed record Graphone(int Number, Sound? Sound, string Letters, float Cost)
{
    private const string SilentLetters = "عءہاوں";
    private const float UnusualCost = 1;

    /// <summary>For a letter with no sound, or a sound with no letter where it needs one.</summary>
    private const float LossCost = 2;

    private const float MisplacedGlideCost = 1.5f;

    // The sound, its regular spellings, and after a bar its unusual ones. "-" is no letter.
    private const string Spellings = """
        k ک | ق ; kh کھ | خ کہ ; g گ | غ ; gh گھ | غ گہ ; ṅ ن | نگ
        c چ ; ch چھ | چہ ; j ج | ز ذ ض ظ ژ گ ; jh جھ | جہ ; ñ ن ی | نج
        ṭ ٹ | ت ; ṭh ٹھ | ٹہ ; ḍ ڈ | ڑ ; ḍh ڈھ | ڑھ ; ṇ ن | ڑ
        t ت ط | ۃ ; th تھ | تہ ; d د ; dh دھ | دہ ; n ن اً | ں ۃً ہً
        p پ ; ph پھ | ف پہ ; b ب ; bh بھ | بہ ; m م | ن
        y ی ئ | ے ئے - ; r ر ; l ل | لل ; v و | ؤ ب ; ḷ ل
        ś ش ; ṣ ش ; s س ص ث | ش ; h ہ ح ھ | ہہ -
        q ق | ک ; k͟h خ ; ġ غ ; z ز ذ ض ظ | ژ س ج ; ž ژ ; f ف | پھ ; ṛ ڑ ; ṛh ڑھ | ڑہ
        ṁ ن ں م | - ; m̐ ن ں | م - ; ḥ ہ | - ح ; : - | ل
        a - ا ع ئ | ہ ء أ
        ā ا آ ہ عا | ع یٰ ٰ ی عہ ئہ ئا اع اء اہ یا - ۃ
        i - ا ع ئ | ی ای ئی ہ ے
        ī ی ای عی ئی | ئ یی -
        u - ا ع ؤ | و او ئ
        ū و او عو ؤ | ئو -
        e ی ے ای اے ئے ئی عی | - ا ہ ع اع ئ ء عے یے
        ai ی ے ای اے عی | - ا ئی ئے ئ
        o و او ؤ عو | - ا ہ ع ئو
        au و او عو | ؤ ا آ اؤ -
        r̥ ر | ری ; ê ی ای ; ô ا آ | و او
        """;

    public static ImmutableArray<Graphone> All { get; } =
    [
        .. Spellings.Split(';', '\n').SelectMany(Parse)
            .Concat(SilentLetters.Select(letter => new Graphone(0, null, letter.ToString(), LossCost)))
            .Select((graphone, index) => graphone with { Number = index + 1 }),
    ];

    public static Graphone[] Silent { get; } = [.. All.Where(graphone => graphone.Sound is null)];

    public static Dictionary<Sound, Graphone[]> BySound { get; } =
        All.Where(graphone => graphone.Sound is not null).GroupBy(graphone => graphone.Sound!).ToDictionary(group => group.Key, group => group.ToArray());

    /// <summary>The mark that would show the sound; none for the vowels that their letters show well enough.</summary>
    public char? Sign { get; } = Sound?.Roman switch
    {
        "a" or "ai" or "au" => Mark.Zabar,
        "i" or "ī" => Mark.Zer,
        "u" or "ū" => Mark.Pesh,
        ":" => Mark.Shadda,
        _ => null,
    };

    /// <summary>Where that mark goes, counted from the first letter: a vowel with no seat of its own marks the consonant before it.</summary>
    /// <remarks>The lām of the Arabic article doubles the letter after it, which takes the shadda.</remarks>
    public int SignOffset { get; } = Sound == Sound.Doubling ? Letters.Length
        : Sound is { IsVowel: true } && Letters is not ['ا' or 'ع' or 'ئ' or 'ؤ' or 'أ' or 'ء', ..] ? -1
        : 0;

    /// <summary>A vowel goes unwritten only after a consonant, but for the u of Punjabi verbs in -āu. Only a consonant is doubled.</summary>
    public bool MayFollow(Sound? previous) => previous == Sound.Doubling && Letters.Length > 0
        ? Sound is { IsConsonant: true }
        : Letters.Length > 0 || Sound is not { IsVowel: true } || previous is { IsConsonant: true } || (previous?.Roman, Sound.Roman) is ("ā", "u");

    /// <summary>A vowel seldom needs alif or hamza for a seat straight after a consonant.</summary>
    public float CostAfter(Sound? previous) => !MayFollow(previous) || (previous is { IsConsonant: true } && Letters is ['ا' or 'ئ', ..] && Sound is { IsVowel: true, Roman: not ("ā" or "ô") })
        ? Cost + LossCost
        : Cost;

    /// <summary>For a ی or a hamza between vowels that is missing or left over.</summary>
    public float GlideCost(Graphone? previous) => (previous, Sound?.Roman, Letters) switch
    {
        // لگا is ਲੱਗਾ and not ਲੱਗਿਆ, and دے is ਦੇ and not ਦਏ.
        ({ Sound.Roman: "i", Letters: "" }, "ā", "ا") or ({ Sound.Roman: "a", Letters: "" }, "e" or "o", "ے" or "و") => MisplacedGlideCost,

        // Nor is ਲੱਗਾ spelt لگیا, though ਰਿਹਾ is رہیا.
        ({ Sound: { IsConsonant: true, Roman: not "h" } }, "ā", "یا") => MisplacedGlideCost,
        _ => 0,
    };

    private static IEnumerable<Graphone> Parse(string row)
    {
        var fields = row.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var bar = Array.IndexOf(fields, "|");
        return fields.Index().Where(field => field.Index > 0 && field.Index != bar)
            .Select(field => new Graphone(0, Sound.Named(fields[0]), field.Item.Trim('-'), bar < 0 || field.Index < bar ? 0 : field.Item == "-" ? LossCost : UnusualCost));
    }
}
