using Paradigms.Transliteration;

namespace Paradigms.Cli;

/// <summary>Reads a user's words from any file that holds them: a CSV lexicon, a compiled dictionary, or an XML or JSON export.</summary>
internal static class WordFiles
{
    private const int SampleLength = 256;

    public static ImmutableArray<LexiconRow> Rows(string path, ImmutableArray<Language> languages) =>
        DictionaryFile.IsAt(path) ? RowsOf(CompiledDictionary.Load(path, languages), path)
        : IsExport(path) ? [.. Exporter.Load(path, languages).Select(lexeme => RowOf(lexeme, path)).Distinct()]
        : StrictLexicon.LoadRows(path, languages);

    /// <summary>A pipe can be read only once, so only its name can tell.</summary>
    public static bool IsExport(string path)
    {
        if (Path.GetExtension(path).ToUpperInvariant() is ".XML" or ".JSON")
        {
            return true;
        }

        using var file = File.Exists(path) && new FileInfo(path).Length > 0 && !DictionaryFile.IsAt(path) ? TextInput.OpenBytes(path) : null;
        using var text = file is { CanSeek: true } ? TextInput.Open(file, path) : TextReader.Null;
        Span<char> start = stackalloc char[SampleLength];
        return FileKinds.IsExport(start[..text.Read(start)]);
    }

    private static ImmutableArray<LexiconRow> RowsOf(CompiledDictionary dictionary, string path) =>
        [.. dictionary.Entries.Select(entry => new LexiconRow(entry, dictionary.Language, path, 0))];

    /// <summary>A dictionary is built from entries, not from tables. A verb and its causatives give the same row.</summary>
    private static LexiconRow RowOf(Lexeme lexeme, string path)
    {
        try
        {
            var entry = lexeme.Entry ?? throw new BadDataException(path, 0, $"{lexeme} has a table but no entry; give it one with its lemma and paradigm");
            return new(EntryChecker.Check(entry, [lexeme.Language!]).Entry, lexeme.Language!, path, 0);
        }
        catch (ArgumentException error)
        {
            throw new BadDataException(path, 0, $"the entry of {lexeme}: {error.Message}");
        }
    }
}
