using Lucene.Net.Analysis.TokenAttributes;
using Paradigms.Extraction;
using Paradigms.Hindi;
using Paradigms.Lucene;
using Paradigms.Punjabi;
using Paradigms.Syntax;
using Paradigms.Transliteration;

using var search = new UrduLemmaAnalyzer();
using var stream = search.GetTokenStream("text", "لڑکوں");
var terms = new List<string>();
for (stream.Reset(); stream.IncrementToken();)
{
    terms.Add(stream.GetAttribute<ICharTermAttribute>().ToString());
}

Console.WriteLine(string.Join(
    ' ',
    HindiMorphology.Analyzer.Analyze("लड़कों")[0].Lemma,
    PunjabiMorphology.Analyzer.Analyze("ਕੁੜੀਆਂ")[0].Lemma,
    Transliterator.Between(Scheme.Urdu, Scheme.Hindi).Transliterate("کتاب").Text,
    Math.Sign(Fragment.Default.Parse("لڑکا آتا ہے").Trees.Length),
    ExtractionRules.For(HindiMorphology.Language).Language.Tag,
    terms.Single(term => term != "لڑکوں")));
