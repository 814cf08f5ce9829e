// Indexes a few Urdu sentences and searches them for the words on the command line.
using System.Globalization;
using System.Text;
using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.QueryParsers.Simple;
using Lucene.Net.Search;
using Lucene.Net.Search.Highlight;
using Lucene.Net.Store;
using Lucene.Net.Util;
using Paradigms.Lucene;

Console.OutputEncoding = new UTF8Encoding(false);
string[] sentences = ["لڑکوں نے کتابیں پڑھیں۔", "وہ لڑکا کل بازار گیا۔", "ہم اگلے سال لاہور جائیں گے۔", "میز پر ایک کتاب ہے۔"];

using var analyzer = new UrduLemmaAnalyzer(new() { StopWords = UrduLemmaAnalyzer.StopWords });
using var directory = new RAMDirectory();
using (var writer = new IndexWriter(directory, new IndexWriterConfig(LuceneVersion.LUCENE_48, analyzer)))
{
    foreach (var sentence in sentences)
    {
        writer.AddDocument([new TextField("text", sentence, Field.Store.YES)]);
    }
}

using var reader = DirectoryReader.Open(directory);
var searcher = new IndexSearcher(reader);
foreach (var words in args.Length > 0 ? args : ["لڑکا", "جانا"])
{
    Console.WriteLine(words);
    if (new SimpleQueryParser(analyzer, "text").Parse(words) is not { } query)
    {
        continue; // Nothing but stop words.
    }

    var highlighter = new Highlighter(new SimpleHTMLFormatter("[", "]"), new QueryScorer(query));
    foreach (var hit in searcher.Search(query, 10).ScoreDocs)
    {
        Console.WriteLine($"  {highlighter.GetBestFragment(analyzer, "text", searcher.Doc(hit.Doc).Get("text", CultureInfo.InvariantCulture))}");
    }
}
