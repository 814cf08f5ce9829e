using Paradigms.Hindi;
using Paradigms.Punjabi;
using Paradigms.Urdu;

Language[] languages = [UrduMorphology.Language, HindiMorphology.Language, PunjabiMorphology.Shahmukhi, PunjabiMorphology.Gurmukhi];
if (args is not [var tag, var folder, var output] || Array.Find(languages, candidate => candidate.Tag == tag) is not { } language)
{
    Console.Error.WriteLine($"usage: Paradigms.DictionaryCompiler {string.Join('|', languages.Select(known => known.Tag))} LEXICON-FOLDER OUTPUT");
    return 2;
}

var entries = new List<LexiconEntry>();
var problems = new List<DataProblem>();
foreach (var file in Directory.GetFiles(folder, "*.csv").Order(StringComparer.Ordinal))
{
    try
    {
        entries.AddRange(Lexicon.Load(file, language));
    }
    catch (BadDataException error)
    {
        problems.AddRange(error.Problems);
    }
}

// MSBuild and editors link a message of this shape to its line.
problems.ForEach(problem => Console.Error.WriteLine($"{problem.File}({problem.Line}): error LEX001: {problem.Cause}"));
if (problems.Count > 0)
{
    return 1;
}

CompiledDictionary.Compile(language, entries).Save(output);
return 0;
