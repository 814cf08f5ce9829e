namespace Paradigms.Punjabi;

/// <summary>An ending as each script spells it after a consonant and after a vowel. Slashes separate accepted spellings.</summary>
internal sealed record Ending((string Consonant, string Vowel) Gurmukhi, (string Consonant, string Vowel) Shahmukhi)
{
    public static readonly Ending A = new(("ਾ", "ਆ"), ("ا", "آ"));
    public static readonly Ending An = new(("ਾਂ", "ਆਂ"), ("اں", "آں/اں"));
    public static readonly Ending E = new(("ੇ", "ਏ"), ("ے", "ئے"));
    public static readonly Ending En = new(("ੇਂ", "ਏਂ"), ("یں", "ئیں"));
    public static readonly Ending I = new(("ੀ", "ਈ"), ("ی", "ئی"));
    public static readonly Ending In = new(("ੀਂ", "ਈਂ"), ("یں", "ئیں"));
    public static readonly Ending O = new(("ੋ", "ਓ"), ("و", "ؤ"));
    public static readonly Ending On = new(("ੋਂ", "ਓਂ"), ("وں", "ؤں"));
    public static readonly Ending U = new(("ੂ", "ਊ"), ("و", "ؤ"));
    public static readonly Ending Un = new(("ੂੰ", "ਊਂ"), ("وں", "ؤں"));

    // With a short i, which Shahmukhi does not tell from the long one.
    public static readonly Ending Ia = new(("ਿਆ", "ਇਆ"), ("یا", "یا/ئیا"));
    public static readonly Ending Ian = new(("ਿਆਂ", "ਇਆਂ"), ("یاں", "یاں"));
    public static readonly Ending Io = new(("ਿਓ", "ਇਓ"), ("یو", "یو/ئیو"));
    public static readonly Ending Ion = new(("ਿਓਂ", "ਇਓਂ"), ("یوں", "یوں"));

    // With a long ī.
    public static readonly Ending Iian = new(("ੀਆਂ", "ਈਆਂ"), ("یاں", "ئیاں"));
    public static readonly Ending Iie = new(("ੀਏ", "ਈਏ"), ("یے/یئے", "ئیے"));
    public static readonly Ending Iio = new(("ੀਓ", "ਈਓ"), ("یو", "ئیو"));
    public static readonly Ending Iion = new(("ੀਓਂ", "ਈਓਂ"), ("یوں", "ئیوں"));
}

/// <summary>A stem in either script, which knows how to take an <see cref="Ending"/>.</summary>
internal readonly record struct Stem(string Text, bool EndsInVowel)
{
    public bool IsGurmukhi => GurmukhiScript.Writes(Text);

    /// <summary>The stem with the v that parts two vowels.</summary>
    public Stem Glide => Then("ਵ", "و");

    /// <summary>A Shahmukhi ی takes endings as a consonant does.</summary>
    public static Stem Of(string text) => new(text, GurmukhiScript.Writes(text) ? GurmukhiScript.EndsInVowel(text.TrimEnd('ਂ', 'ੰ')) : text[^1] is 'ا' or 'آ' or 'و');

    /// <summary>The stem of a word in -ā or -āṅ. A y before the ending belongs to the ending, and a Shahmukhi و there is a v.</summary>
    public static Stem Before(string word, bool isNasal = false)
    {
        var oral = isNasal ? word.EndingIn("ਾਂ", "ਆਂ", "اں").DropLast(1) : word;

        // A و directly before the ā is a consonant, as in نواں and حلوہ.
        return oral.EndsIn("وا", "وہ", "یٰ", "ع") ? new(oral.EndsIn("ع") ? oral : oral.Minus("ا", "ہ", "یٰ"), EndsInVowel: false)
            : Of(oral.EndsIn("ایا", "ایہ", "ویا") ? oral.DropLast(2) : oral.Minus("ਿਆ", "ਇਆ", "ਾ", "ਆ", "ا", "ہ", "آ"));
    }

    public static Cell operator +(Stem stem, Ending ending)
    {
        var (consonant, vowel) = stem.IsGurmukhi ? ending.Gurmukhi : ending.Shahmukhi;

        // Two i-sounds are written once, or parted by a hamza. Three و's are written as two.
        return Spelt.Either(stem.EndsInVowel ? vowel : consonant).Map(suffix => (stem.Text, suffix) switch
        {
            ([.., 'ی'], "یں") => stem.Text.DropLast(1) + "ئیں",
            ([.., 'ی'], ['ی', ..]) or ([.., 'ੀ' or 'ਈ'], ['ਇ', ..]) or ([.., 'و', 'و'], "و") => stem.Text + suffix[1..],
            _ => stem.Text + suffix,
        });
    }

    /// <summary>The stem with a consonant after it.</summary>
    public Stem Then(string gurmukhi, string shahmukhi) => new(Text + (IsGurmukhi ? gurmukhi : shahmukhi), EndsInVowel: false);
}

/// <summary>One of the two ways to write Punjabi.</summary>
internal readonly record struct Spelling(bool IsGurmukhi)
{
    public static Spelling Gurmukhi => new(true);

    public static Spelling Shahmukhi => new(false);

    public static Spelling Of(string word) => new(GurmukhiScript.Writes(word));

    public string this[string gurmukhi, string shahmukhi] => IsGurmukhi ? gurmukhi : shahmukhi;

    /// <summary>A cell from each script's forms, with slashes between them.</summary>
    public Cell Cell(string gurmukhi, string shahmukhi) => Spelt.Either(this[gurmukhi, shahmukhi]);
}
