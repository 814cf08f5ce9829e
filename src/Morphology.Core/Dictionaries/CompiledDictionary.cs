using System.Reflection;

namespace Morphology;

/// <summary>A lexicon compiled into a minimised trie of all its forms. Immutable and thread-safe.</summary>
public sealed class CompiledDictionary
{
    private CompiledDictionary(DictionaryReader reader) => Reader = reader;

    /// <summary>The language of its words.</summary>
    public Language Language => Reader.Language;

    /// <summary>The entries that it was compiled from.</summary>
    public IEnumerable<LexiconEntry> Entries => Reader.Entries();

    internal DictionaryReader Reader { get; }

    /// <summary>Inflects the entries and builds their trie.</summary>
    /// <exception cref="ArgumentException">An entry does not fit its paradigm or the language's script.</exception>
    public static CompiledDictionary Compile(Language language, IEnumerable<LexiconEntry> entries)
    {
        ArgumentNullException.ThrowIfNull(language);
        var bytes = new DictionaryCompiler(language).Compile(entries.Select(entry => EntryChecker.Check(entry, [language]).Entry));
        return Read(bytes, language.Tag, [language], Source.User);
    }

    /// <summary>Opens a saved dictionary of one of <paramref name="languages"/>.</summary>
    /// <exception cref="BadDataException">The file is missing, truncated, altered, or of another language.</exception>
    public static CompiledDictionary Load(string path, params IEnumerable<Language> languages)
    {
        using var file = TextInput.OpenBytes(path);
        using var bytes = new MemoryStream();
        file.CopyTo(bytes);
        return Read(bytes.ToArray(), path, [.. languages], Source.User);
    }

    /// <summary>Replaces the file atomically.</summary>
    public void Save(string path) => AtomicFile.Write(path, stream => stream.Write(Reader.Bytes));

    internal static CompiledDictionary LoadEmbedded(Language language, Assembly assembly)
    {
        var name = $"{language.Tag}.dict";
        using var resource = assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"{assembly.GetName().Name} does not embed {name}.");
        var bytes = GC.AllocateUninitializedArray<byte>((int)resource.Length);
        resource.ReadExactly(bytes);
        return Read(bytes, name, [language], Source.Lexicon);
    }

    internal static CompiledDictionary Read(byte[] bytes, string name, ImmutableArray<Language> languages, Source source)
    {
        var reader = new DictionaryReader(bytes, name, languages, source);
        return new(reader.Revision == reader.Language.Revision
            ? reader
            : new DictionaryReader(new DictionaryCompiler(reader.Language).Compile(reader.Entries().Select(reader.Language.Tidy)), name, languages, source));
    }
}
