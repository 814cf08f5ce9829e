namespace Morphology;

/// <summary>
/// Writes lexemes, such as <see cref="Analyzer.AllLexemes"/>, in the formats of other tools. The same lexemes in the same order give
/// the same bytes, and only one table is held at a time.
/// </summary>
public static class Exporter
{
    /// <summary>The version of the XML and JSON formats.</summary>
    internal const int Version = 1;

    /// <summary>Whether the format is a single file, which <see cref="Write"/> can produce.</summary>
    public static bool IsOneFile(ExportFormat format) => format is not (ExportFormat.Gf or ExportFormat.Hunspell);

    /// <summary>Writes a format that is a single file. The writer should encode as UTF-8.</summary>
    /// <exception cref="ArgumentException">The format has two files, or a lexeme belongs to no language.</exception>
    public static void Write(TextWriter writer, ExportFormat format, IEnumerable<Lexeme> lexemes)
    {
        ArgumentNullException.ThrowIfNull(writer);
        Action<TextWriter, IEnumerable<Lexeme>> write = format switch
        {
            ExportFormat.Lexc => LexcExport.Write,
            ExportFormat.Xml => XmlExport.Write,
            ExportFormat.Json => JsonExport.Write,
            ExportFormat.Dix => DixExport.Write,
            ExportFormat.UniMorph => UniMorphExport.Write,
            _ => throw new ArgumentException($"{format} is not a single file; call {nameof(Save)}.", nameof(format)),
        };
        write(writer, Checked(lexemes));
    }

    /// <summary>
    /// Replaces the format's files atomically and returns their paths. For a format of two files, <paramref name="path"/> gives their
    /// common name, with or without an extension.
    /// </summary>
    /// <exception cref="ArgumentException">The file's name cannot name a GF module, or a lexeme belongs to no language.</exception>
    /// <exception cref="BadDataException">The path is a folder, or its folder does not exist.</exception>
    public static ImmutableArray<string> Save(string path, ExportFormat format, IEnumerable<Lexeme> lexemes)
    {
        var paths = PathsOf(path, format);
        if (IsOneFile(format))
        {
            AtomicFile.WriteText(path, writer => Write(writer, format, lexemes));
            return paths;
        }

        // Both drafts are whole before either replaces its file, since each is useless with the other's old version.
        AtomicFile.WriteText(paths[0], first => AtomicFile.WriteText(paths[1], second =>
        {
            if (format == ExportFormat.Gf)
            {
                GfExport.Write(first, second, Path.GetFileNameWithoutExtension(paths[1]), Checked(lexemes));
            }
            else
            {
                HunspellExport.Write(first, second, Checked(lexemes));
            }

            first.Flush();
        }));
        return paths;
    }

    /// <summary>Reads an XML or JSON export back. Each lexeme has the entry and the table that the file gives it.</summary>
    /// <exception cref="BadDataException">The file is not an export, or has a word of another language.</exception>
    public static ImmutableArray<Lexeme> Load(string path, params IEnumerable<Language> languages)
    {
        using var text = TextInput.Open(path);
        var line = 1;
        while (text.Peek() is ' ' or '\t' or '\r' or '\n')
        {
            line += text.Read() == '\n' ? 1 : 0;
        }

        var import = new Import(path, line, [.. languages]);
        return text.Peek() switch
        {
            '<' => XmlImport.Read(text, import),
            '{' => JsonImport.Read(text, import),
            _ => throw import.Problem(1, "this is neither an XML nor a JSON export"),
        };
    }

    /// <summary>The XML Schema of <see cref="ExportFormat.Xml"/>, or the JSON Schema of <see cref="ExportFormat.Json"/>.</summary>
    /// <exception cref="ArgumentException">The format is another one.</exception>
    public static string Schema(ExportFormat format)
    {
        using var reader = new StreamReader(typeof(Exporter).Assembly.GetManifestResourceStream(SchemaName(format))!);
        return reader.ReadToEnd();
    }

    internal static string SchemaName(ExportFormat format) => format switch
    {
        ExportFormat.Xml => "lexicon.xsd",
        ExportFormat.Json => "lexicon.schema.json",
        _ => throw new ArgumentException($"{format} has no schema; XML and JSON have.", nameof(format)),
    };

    /// <summary>The files that <see cref="Save"/> writes.</summary>
    internal static ImmutableArray<string> PathsOf(string path, ExportFormat format)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var name = Path.GetExtension(path) is ".gf" or ".aff" or ".dic" ? Path.ChangeExtension(path, null) : path;
        return format switch
        {
            ExportFormat.Hunspell => [name + ".aff", name + ".dic"],
            ExportFormat.Gf when GfExport.IsModuleName(Path.GetFileName(name)) => [name + GfExport.AbstractSuffix + ".gf", name + ".gf"],
            ExportFormat.Gf => throw new ArgumentException(
                $"GF names a module after its file, and '{Path.GetFileName(name)}' cannot name one; use Latin letters, digits and _, as in Words.gf"),
            _ => [path],
        };
    }

    private static IEnumerable<Lexeme> Checked(IEnumerable<Lexeme> lexemes)
    {
        ArgumentNullException.ThrowIfNull(lexemes);
        return lexemes.Select(lexeme => lexeme.Language is null ? throw new ArgumentException($"{lexeme} belongs to no language.", nameof(lexemes)) : lexeme);
    }
}
