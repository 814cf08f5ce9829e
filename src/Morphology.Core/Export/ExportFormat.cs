namespace Morphology;

/// <summary>A file format that <see cref="Exporter"/> writes.</summary>
public enum ExportFormat
{
    /// <summary>LEXC with continuation classes, for foma and HFST.</summary>
    Lexc,
    /// <summary>Entries and their tables as XML; see <see cref="Exporter.Schema"/>.</summary>
    Xml,
    /// <summary>Entries and their tables as one JSON document; see <see cref="Exporter.Schema"/>.</summary>
    Json,
    /// <summary>A Grammatical Framework lexicon, in two files: <c>NAMEAbs.gf</c> and <c>NAME.gf</c>.</summary>
    Gf,
    /// <summary>An Apertium monolingual dictionary, for lttoolbox.</summary>
    Dix,
    /// <summary>UniMorph triples of lemma, form and tags.</summary>
    UniMorph,
    /// <summary>A Hunspell dictionary, in two files: <c>NAME.aff</c> and <c>NAME.dic</c>.</summary>
    Hunspell,
}
