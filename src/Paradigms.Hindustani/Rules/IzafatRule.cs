namespace Paradigms.Hindustani;

/// <summary>The Persian link between a noun and its modifier: a final zer, a hamza on he, or ئے after a long vowel.</summary>
internal sealed class IzafatRule : WordRule
{
    private const string AfterVowel = "ئے";

    public override Features Adds => Features.Izafat;

    public override ImmutableArray<Analysis> Analyze(string word, ImmutableArray<Analysis> found, WordSource words)
    {
        var head = word switch
        {
            [.., _, PersoArabic.Zer] => word.DropLast(1),
            [.., _, 'ۂ'] => word.DropLast(1) + "ہ",
            [.., 'ا' or 'و', 'ئ', 'ے'] when found.IsEmpty => word.DropLast(AfterVowel.Length),
            _ => null,
        };
        return head is null ? found : Link(words.Listed(head), found);
    }

    public override Cell Generate(string form, Features features) => form[^1] switch
    {
        'ہ' when !form.EndsIn("اہ", "وہ") => form.DropLast(1) + "ۂ",
        'ا' or 'و' => form + AfterVowel,
        _ => form + PersoArabic.Zer,
    };

    private static ImmutableArray<Analysis> Link(ImmutableArray<Analysis> heads, ImmutableArray<Analysis> found) =>
        heads.Where(head => head.Upos is Upos.Noun or Upos.ProperNoun or Upos.Adjective && !head.Features.Has(Case.Vocative))
            .Select(head => head.Extend(Features.Izafat)).ToImmutableArray() is { IsEmpty: false } linked ? linked : found;
}

/// <summary>The same link spelt out between hyphens, as Devanagari and Gurmukhi do in titles. The first word is the head.</summary>
internal sealed class HyphenatedIzafatRule(string link) : WordRule
{
    public override ImmutableArray<Analysis> Analyze(string word, ImmutableArray<Analysis> found, WordSource words)
    {
        if (!found.IsEmpty || word.IndexOf(link, StringComparison.Ordinal) is not (> 0 and var end) || words.Listed(word.AsSpan(end + link.Length)).IsEmpty)
        {
            return found;
        }

        foreach (var head in words.Listed(word.AsSpan(0, end)))
        {
            if (head.Lexeme.Word is Noun noun)
            {
                return words.AsFormOf(word, new LexiconEntry(word, Catalogue.Name) { Gender = noun.Gender, Features = Features.Izafat });
            }
        }

        return found;
    }
}
