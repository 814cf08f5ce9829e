using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.QueryParsers.Classic;
using Lucene.Net.Search;
using Lucene.Net.Search.Highlight;
using Lucene.Net.Store;
using Lucene.Net.Util;
using Paradigms.Lucene;

namespace Paradigms.Tests;

/// <summary>A Lucene index in memory. It stores offsets, so that Lucene checks them.</summary>
internal sealed class SmallIndex : IDisposable
{
    private const string FieldName = "text";

    private readonly RAMDirectory directory = new();
    private readonly LemmaAnalyzer analyzer;
    private readonly string[] texts;

    public SmallIndex(LemmaAnalyzer analyzer, params string[] texts)
    {
        (this.analyzer, this.texts) = (analyzer, texts);
        var kind = new FieldType(TextField.TYPE_NOT_STORED) { IndexOptions = IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS };
        using var writer = new IndexWriter(directory, new IndexWriterConfig(LuceneVersion.LUCENE_48, analyzer));
        Array.ForEach(texts, text => writer.AddDocument([new Field(FieldName, text, kind)]));
    }

    /// <summary>The texts that match, best first, with brackets round the words that do.</summary>
    public string[] Search(string words)
    {
        using var reader = DirectoryReader.Open(directory);
        var query = new QueryParser(LuceneVersion.LUCENE_48, FieldName, analyzer).Parse(words);
        var highlighter = new Highlighter(new SimpleHTMLFormatter("[", "]"), new QueryScorer(query)) { TextFragmenter = new NullFragmenter() };
        return [.. new IndexSearcher(reader).Search(query, texts.Length).ScoreDocs.Select(hit => highlighter.GetBestFragment(analyzer, FieldName, texts[hit.Doc]))];
    }

    public void Dispose()
    {
        directory.Dispose();
        analyzer.Dispose();
    }
}
