using System.Text;
using Paradigms.Urdu;

namespace Paradigms.Transliteration;

/// <summary>A Perso-Arabic word as bare letters, with the marks that were typed on each.</summary>
internal sealed class Letters
{
    /// <summary>How much a typed mark speaks for a reading that has it, or against one that has another, as a power of ten.</summary>
    private const float MarkWeight = 3;

    private static readonly Orthography Script = UrduMorphology.Language.Orthography;

    private readonly string word;

    /// <summary>Where each letter stands in the word.</summary>
    private readonly List<int> places = [];

    public Letters(string typed)
    {
        word = typed;
        var normal = Script.Normalize(typed);
        Bare = string.Concat(normal.Where(IsLetter).Select(letter => letter switch { 'ݨ' => 'ن', 'ࣇ' => 'ل', 'ۂ' => 'ہ', 'إ' => 'ا', _ => letter }));
        HasMarks = typed.AsSpan().ContainsAnyInRange(Mark.Zabar, Mark.Jazm);
        for (var place = 0; place < typed.Length; place++)
        {
            // One character, such as ۓ, may be several letters.
            var count = ReferenceEquals(normal, typed) ? (IsLetter(typed[place]) ? 1 : 0) : Script.Normalize(typed[..(place + 1)]).Count(IsLetter) - places.Count;
            for (; count > 0; count--)
            {
                places.Add(place);
            }
        }
    }

    public string Bare { get; }

    public bool HasMarks { get; }

    public bool Fits(Graphone graphone, int position) => Bare.AsSpan(position).StartsWith(graphone.Letters);

    /// <summary>How far the typed marks bear out a graphone that starts at this letter.</summary>
    public float Agreement(Graphone graphone, int position)
    {
        if (!HasMarks || graphone.Sound is not { Kind: SoundKind.Vowel or SoundKind.Doubling } sound)
        {
            return 0;
        }

        // The zer that ends a word is the izafat, and Hindi writes an inherent vowel even where jazm says that it is silent.
        var letter = position + graphone.SignOffset;
        var marks = MarksOn(sound.IsVowel || !IsAspirated(letter) || MarksOn(letter).Contains(Mark.Shadda) ? letter : letter + 1);
        return sound.IsVowel && letter == Bare.Length - 1 ? 0
            : graphone.Sign is { } sign && marks.Contains(sign) ? MarkWeight
            : sound.IsVowel && graphone.Sign is not null && (marks.ContainsAnyInRange(Mark.Zabar, Mark.Zer) || (marks.Contains(Mark.Jazm) && sound != Sound.InherentVowel)) ? -MarkWeight
            : 0;
    }

    /// <summary>The word with these marks on its letters, wherever the writer left room for them.</summary>
    public string WithMarks(string[] marks)
    {
        var marked = new StringBuilder(word);
        for (var letter = Bare.Length - 1; letter >= 0; letter--)
        {
            if (SharesPlace(letter))
            {
                continue;
            }

            var typed = MarksOn(letter).ToString();
            var added = string.Concat(marks[letter].Where(mark => HasVowel([mark]) ? !HasVowel(typed) : !typed.Contains(mark)));

            // Unicode's order is vowel, shadda, khara zabar.
            var skipped = added is [Mark.KharaZabar] ? typed.IndexOf(Mark.Shadda) + 1 : HasVowel(typed) ? 1 : 0;
            marked.Insert(places[letter] + 1 + skipped, added);
        }

        return marked.ToString();
    }

    public bool EndsWord(int letter) => letter == Bare.Length - 1 || MarksOn(letter).ContainsAny(' ', '-');

    public ReadOnlySpan<char> MarksOn(int letter) =>
        letter < 0 || letter >= Bare.Length || SharesPlace(letter) ? [] : word.AsSpan((places[letter] + 1)..(letter + 1 < places.Count ? places[letter + 1] : word.Length));

    private static bool IsLetter(char character) => Script.Owns(character) || character is Mark.DoZabar or Mark.KharaZabar;

    private static bool HasVowel(ReadOnlySpan<char> marks) => marks.ContainsAnyInRange(Mark.Zabar, Mark.Zer) || marks.Contains(Mark.Jazm);

    private bool IsAspirated(int letter) => letter + 1 < Bare.Length && Bare[letter + 1] == 'ھ';

    private bool SharesPlace(int letter) => letter + 1 < places.Count && places[letter + 1] == places[letter];
}
