namespace Paradigms.Punjabi;

/// <summary>The stems that an infinitive yields. This is where the two scripts differ; the conjugation does not.</summary>
/// <param name="Root">The bare root.</param>
/// <param name="Open">The stem before a vowel.</param>
/// <param name="Infinitive">The stems with the n of the infinitive, the lemma's first.</param>
/// <param name="Imperfective">The stems with the d of the imperfective.</param>
/// <param name="Sigmatic">The stem before the s of the future.</param>
/// <param name="IsVocalic">Whether the root ends in a vowel, so that a v may part it from an ending.</param>
/// <param name="IsInAi">Whether the root is a consonant and -ai, which it loses before a vowel.</param>
internal sealed record VerbStems(Cell Root, Stem Open, Stem[] Infinitive, Stem[] Imperfective, string Sigmatic, bool IsVocalic, bool IsInAi)
{
    public Spelling Spelling => Spelling.Of(Open.Text);

    /// <summary>The stems before the endings of the subjunctive. A v usually follows a vowel, and in Shahmukhi may follow an h.</summary>
    public Stem[] Subjunctive => IsVocalic ? [Open.Glide, Open] : Open.Text.EndsIn("ہ") ? [Open, Open.Glide] : [Open];

    public static VerbStems Of(string infinitive, bool isInAi) => GurmukhiScript.Writes(infinitive) ? InGurmukhi(infinitive) : InShahmukhi(infinitive, isInAi);

    private static VerbStems InGurmukhi(string infinitive)
    {
        var body = infinitive.Minus("ਣਾ", "ਨਾ");

        // The u of ਬਣਾਉਣਾ and ਚਾਹੁਣਾ stands only before n and d; the i of ਕਹਿਣਾ also ends the root.
        var root = body switch
        {
            [.., 'ਜ' or 'ਸ' or 'ਪ', 'ਿ' or 'ੀ', 'ਉ' or 'ਊ'] => body.DropLast(2) + "ੀ",
            [.., 'ਾ' or 'ਆ', 'ਉ'] or [_, .., 'ਹ', 'ੁ'] => body.DropLast(1),
            _ => body,
        };
        var isInAi = root.EndsIn("ੈ") && root.Length > 1;
        var open = isInAi ? new Stem(root.DropLast(1), EndsInVowel: true) : Stem.Of(root.EndsIn("ਹਿ") ? root.DropLast(1) : root);
        string[] beforeD = body switch
        {
            [.., 'ਾ' or 'ਆ', 'ਉ'] => [GurmukhiScript.Nasalize(body), GurmukhiScript.Nasalize(root)],
            [.., not '੍', 'ਹ'] => [GurmukhiScript.Nasalize(body.DropLast(1)) + "ਹ", GurmukhiScript.Nasalize(body)],
            _ => [GurmukhiScript.EndsInVowel(body) ? GurmukhiScript.Nasalize(body) : body],
        };
        return new(
            Root: root.EndsIn("ੌ", "ਿਉ") ? Cell.Of(GurmukhiScript.Nasalize(root), root) : root,
            open,
            Infinitive: [Stem.Of(infinitive.DropLast(1))],
            Imperfective: [.. beforeD.Select(stem => Stem.Of(stem + "ਦ"))],
            Sigmatic: root,
            open.EndsInVowel,
            isInAi);
    }

    private static VerbStems InShahmukhi(string infinitive, bool isInAi)
    {
        var body = infinitive.Minus("نا", "ݨا");
        var n = infinitive[^2];
        var root = body is [.., 'ا' or 'آ', 'و' or 'ؤ'] ? body.DropLast(1) : body;
        isInAi = (isInAi || root == "لی") && root.Length > 1;

        // After ā, the u that Gurmukhi writes is spelt و, ؤ or not at all.
        string[] bodies = root.EndsIn("ا", "آ") ? [.. new[] { body, root, root + "و", root + "ؤ" }.Distinct()] : [body];
        var isVocalic = root.EndsIn("ا", "آ", "و", "ی");
        return new(
            Root: isInAi || root == "دی" ? root.DropLast(1) + "ے" : root is [not 'ر', 'ہ'] or [_, 'ھ', 'ہ'] ? root + "ہ" : root,
            Open: isInAi ? new Stem(root.DropLast(1), EndsInVowel: true) : Stem.Of(root),
            Infinitive: [.. bodies.Select(stem => Stem.Of(stem + n))],
            Imperfective: [.. bodies.Select(stem => Stem.Of(stem + (isVocalic || root.EndsIn("ہ") ? "ند" : "د")))],
            Sigmatic: root,
            isVocalic,
            isInAi);
    }
}
