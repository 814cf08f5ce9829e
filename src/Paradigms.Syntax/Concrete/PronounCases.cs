namespace Paradigms.Syntax;

/// <summary>A pronoun with its case marker. Its table says whether the two are written as one word; written apart, they are right too.</summary>
internal static class PronounCases
{
    public static Cell WithMarker(PronounForms forms, string marker, bool isShort, ConcreteSyntax syntax)
    {
        var listed = marker == syntax.Ergative ? forms.Ergative : marker == syntax.Dative ? forms.Dative : forms.Ablative | forms.Locative;
        var fused = Cell.Of(listed.Forms.Where(form => form.EndsWith(marker, StringComparison.Ordinal)));
        var stems = !fused.IsEmpty ? fused.Map(form => form[..^marker.Length]) : marker == syntax.Ergative && !listed.IsEmpty ? listed : forms.Oblique;
        var full = fused | stems.Map(stem => $"{stem} {marker}");
        return marker != syntax.Dative ? full : isShort ? listed | full : full | listed;
    }

    public static Cell Possessive(PronounForms forms, Cell possessive, string genitive) =>
        possessive.Form == forms.Oblique.Form + genitive ? possessive | $"{forms.Oblique.Form} {genitive}" : possessive;
}
