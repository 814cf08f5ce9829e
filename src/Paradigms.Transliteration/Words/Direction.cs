namespace Paradigms.Transliteration;

/// <summary>A pair of scripts, one of which is read and the other written.</summary>
/// <param name="pair">The scripts.</param>
/// <param name="readsPersoArabic">Which is read.</param>
/// <param name="analyzer">What reads it, if not the language's own analyser.</param>
internal sealed class Direction(ScriptPair pair, bool readsPersoArabic, Analyzer? analyzer)
{
    public ScriptPair Pair => pair;

    public bool ReadsPersoArabic => readsPersoArabic;

    public Analyzer Source { get; } = analyzer ?? (readsPersoArabic ? pair.PersoArabic : pair.Brahmic);

    public Analyzer Target { get; } = readsPersoArabic ? pair.Brahmic : pair.PersoArabic;

    public Orthography Script { get; } = (readsPersoArabic ? pair.PersoArabic : pair.Brahmic).Languages[0].Orthography;

    /// <summary>The izafat as a word of its own, the way that Devanagari or Gurmukhi writes it between hyphens.</summary>
    public string Izafat { get; } = pair.Abugida.Write([Sound.Named("e")]);

    /// <summary>Whether the text has a letter of the script that is read.</summary>
    public bool IsWord(string text) => text.Any(Script.Owns);

    public Alignment? Align(string source, string target) => readsPersoArabic
        ? Aligner.Align(new Letters(source), pair.Abugida.Read(target))
        : Aligner.Align(new Letters(target), pair.Abugida.Read(source));

    /// <summary>How unusual it would be for the two to spell one word; infinite if they cannot.</summary>
    public float Cost(string source, string target) => Align(source, target)?.Cost ?? float.PositiveInfinity;

    /// <summary>The lexemes of the written script that name this lemma as their twin.</summary>
    public IEnumerable<Lexeme> PointingAt(string lemma) => pair.ByTwin(ofPersoArabic: !readsPersoArabic)[Script.Fold(lemma)];

    /// <summary>Lets the written language's word rules add an echo or an izafat.</summary>
    public Cell Express(Cell forms, Features features) => Target.Languages[0].WordRules
        .Where(rule => features.HasAny(rule.Adds))
        .Aggregate(forms, (cell, rule) => cell.Bind(form => rule.Generate(form, features)));
}
