namespace Paradigms.Transliteration;

/// <summary>
/// The strict scheme's code for each character. A code is one character, one character and a modifier (<c>^ ~ _</c>), or a name
/// in round brackets. A modifier never stands alone, so a text can be read in only one way.
/// </summary>
internal static class StrictTable
{
    public const string Modifiers = "^~_";

    /// <summary>The characters that stand for themselves.</summary>
    public const string Unchanged = " \t\r\n0123456789!\"#$%&+-/:<=>[\\]`|";

    private const string Letters = """
        ا a   آ A   ب b   پ p   ت t   ٹ T   ث s~  ج j   چ c   ح h~  خ K   د d   ڈ D   ذ z~
        ر r   ڑ R   ز z   ژ J   س s   ش X   ص S   ض Z   ط t~  ظ Z~  ع e   غ G   ف f   ق q
        ک k   گ g   ل l   م m   ن n   ں N   و w   ہ h   ھ H   ء @   ی y   ے E   ۃ T~  ݨ n~  ࣇ l~
        أ a^  ؤ w^  ئ y^  ۂ h^  ۓ E^
        إ a_  ك k_  ي y_  ه h_  ة t_  ى Y
        ۔ .   ، ,   ؟ ?   ؛ ;   ٪ (%)  ٫ (.)  ٬ (,)
        ۰ (0)  ۱ (1)  ۲ (2)  ۳ (3)  ۴ (4)  ۵ (5)  ۶ (6)  ۷ (7)  ۸ (8)  ۹ (9)
        """;

    private static readonly (char Character, string Code)[] Marks =
    [
        (Mark.Zabar, "(a)"), (Mark.Zer, "(i)"), (Mark.Pesh, "(o)"), (Mark.Jazm, "'"), (Mark.Shadda, "*"),
        (Mark.DoZabar, "(an)"), (Mark.DoZer, "(in)"), (Mark.DoPesh, "(on)"),
        (Mark.KharaZabar, "(A)"), (Mark.KhariZer, "(I)"), (Mark.UltaPesh, "(O)"), (Mark.Ghunna, "(N)"),
        (Mark.Madda, "(~)"), (Mark.HamzaAbove, "(^)"), (Mark.HamzaBelow, "(_)"),
        (Mark.Sallallahu, "(saw)"), (Mark.Alayhissalam, "(as)"), (Mark.Rahmatullah, "(rh)"), (Mark.Raziallah, "(rz)"), (Mark.Takhallus, "(tk)"),
        (Mark.Tatweel, "(-)"), (Mark.NonJoiner, "(zwnj)"), (Mark.Joiner, "(zwj)"),
    ];

    public static Dictionary<char, string> Codes { get; } = Letters.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        .Chunk(2).Select(pair => (pair[0][0], pair[1]))
        .Concat(Marks)
        .Concat(Unchanged.Select(character => (character, character.ToString())))
        .ToDictionary();

    public static Dictionary<string, char>.AlternateLookup<ReadOnlySpan<char>> Characters { get; } =
        Codes.ToDictionary(pair => pair.Value, pair => pair.Key, StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
}
