using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Core;
using Lucene.Net.Util;

namespace Paradigms.Lucene;

/// <summary>A <see cref="WordTokenizer"/>, lower case for Latin letters, and a <see cref="LemmaFilter"/>. Thread-safe.</summary>
/// <param name="morphology">Any analyser: one with your own lexicon, or one that combines languages.</param>
/// <param name="options">What to index.</param>
public class LemmaAnalyzer(Morphology.Analyzer morphology, LemmaOptions? options = null) : Analyzer
{
    private readonly TermChooser chooser = new(morphology, options);

    /// <inheritdoc/>
    protected override TokenStreamComponents CreateComponents(string fieldName, TextReader reader)
    {
        var words = new WordTokenizer(reader, chooser.Morphology);
        return new(words, new LemmaFilter(new LowerCaseFilter(LuceneVersion.LUCENE_48, words), chooser));
    }
}
