namespace Paradigms.Cli;

/// <summary><c>paradigms export</c>.</summary>
internal sealed class ExportCommand(Terminal terminal)
{
    private readonly Option<string?> format = Help.Choice("--format", "The format. gf and hunspell are two files each, and need --output.", "lexc", "xml", "json", "gf", "dix", "unimorph", "hunspell");
    private readonly Option<string?> language = Help.Choice("--lang", "The language; pa gives both scripts. With --lexicon it may be left out, and Perso-Arabic then means Urdu.", Languages.Codes);
    private readonly Option<string[]> lexicons = new("--lexicon")
    {
        Description = "Export this file alone, without the built-in words: a lexicon, a compiled dictionary, or an .xml or .json export. It may be repeated.",
        HelpName = "FILE",
    };

    private readonly Option<bool> merge = Help.Flag("--merge", "Export the built-in words together with those of --lexicon.");
    private readonly Option<bool> schema = Help.Flag("--schema", "Write the schema of xml or json, and no words.");
    private readonly Option<string?> output = new("--output") { Description = "The file to replace, or an existing folder to write in. Without it, standard output.", HelpName = "PATH" };

    public static Command Create(Terminal terminal) => new ExportCommand(terminal).Build();

    private Command Build()
    {
        var command = Help.Command(
            "export",
            "Write a lexicon for foma, HFST, Apertium, GF, Hunspell or UniMorph, or as XML or JSON.",
            "paradigms export --lang ur --format lexc --output urdu.lexc",
            "paradigms export --lang hi --format hunspell --output hi_IN",
            "paradigms export --lexicon mine.csv --format json",
            "paradigms export --format xml --schema --output lexicon.xsd");
        format.Required = true;
        foreach (var option in (Option[])[format, language, lexicons, merge, schema, output])
        {
            command.Add(option);
        }

        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult parsed)
    {
        var (name, path, files) = (parsed.GetRequiredValue(format)!, parsed.GetValue(output), parsed.GetValue(lexicons) ?? []);
        var chosen = Enum.Parse<ExportFormat>(name, ignoreCase: true);
        if (path is "")
        {
            throw new UsageException("--output is empty; give a file, or leave it out for standard output");
        }

        if (parsed.GetValue(schema))
        {
            var text = chosen is ExportFormat.Xml or ExportFormat.Json ? Exporter.Schema(chosen) : throw new UsageException("--schema goes with --format xml or --format json");
            var target = Directory.Exists(path) ? Path.Combine(path, Exporter.SchemaName(chosen)) : path;
            OutputGuard.Protect(files, target is null ? [] : [target], "lexicons");
            Deliver(target, writer => writer.Write(text));
        }
        else if (path is not null)
        {
            var lexemes = Lexemes(parsed, files);
            Save(InFolder(path, chosen, parsed.GetValue(language), files), chosen, lexemes, files);
        }
        else if (Exporter.IsOneFile(chosen))
        {
            Deliver(null, writer => Exporter.Write(writer, chosen, Lexemes(parsed, files)));
        }
        else
        {
            throw new UsageException($"{name} is two files; name them with --output, as in --output words");
        }
    }

    private void Deliver(string? path, Action<TextWriter> write)
    {
        if (path is null)
        {
            using var writer = terminal.OpenWriter();
            write(writer);
        }
        else
        {
            AtomicFile.WriteText(path, write);
        }
    }

    private void Save(string path, ExportFormat chosen, List<Lexeme> lexemes, string[] files)
    {
        try
        {
            OutputGuard.Protect(files, Exporter.PathsOf(path, chosen), "lexicons");
        }
        catch (ArgumentException error)
        {
            throw new UsageException(error.Message);
        }

        var written = Exporter.Save(path, chosen, lexemes);
        terminal.Error.WriteLine($"Wrote {lexemes.Count} {(lexemes.Count == 1 ? "lexeme" : "lexemes")} to {string.Join(" and ", written)}.");
    }

    /// <summary>As in analysis, a later file replaces the earlier lexemes of the same lemma and word class.</summary>
    private List<Lexeme> Lexemes(ParseResult parsed, string[] files)
    {
        var (code, withBuiltIn) = (parsed.GetValue(language), files.Length == 0 || parsed.GetValue(merge));
        if (withBuiltIn && code is null)
        {
            throw new UsageException($"say which language to export with --lang {string.Join('|', Languages.Codes)}{(files.Length == 0 ? ", or give a file with --lexicon" : "")}");
        }

        var analyzer = Languages.Analyzer(code);
        List<Lexeme> lexemes = withBuiltIn ? [.. analyzer.AllLexemes()] : [];
        foreach (var file in files)
        {
            // An export names its own languages.
            var own = WordFiles.IsExport(file)
                ? Exporter.Load(file, code is null ? analyzer.Languages.Union(Languages.Analyzer("pa").Languages) : analyzer.Languages)
                : [.. AnalyzerOptions.WithFile(analyzer, file).AllLexemes().Where(lexeme => lexeme.Source == Source.User)];
            var redefined = own.Select(lexeme => (lexeme.Lemma, lexeme.Upos)).ToHashSet();
            lexemes.RemoveAll(lexeme => redefined.Contains((lexeme.Lemma, lexeme.Upos)));
            lexemes.AddRange(own);
        }

        return lexemes.Count > 0 ? lexemes : throw new BadDataException(files[0], 0, "the lexicon has no entries");
    }

    /// <summary>In a folder, the file is named after the language or else the lexicon.</summary>
    private static string InFolder(string path, ExportFormat chosen, string? code, string[] files)
    {
        var extension = !Exporter.IsOneFile(chosen) ? "" : chosen == ExportFormat.UniMorph ? ".tsv" : $".{chosen.ToString().ToLowerInvariant()}";
        return Directory.Exists(path) ? Path.Combine(path, (code ?? Path.GetFileNameWithoutExtension(files[0])).Replace('-', '_') + extension)
            : Path.EndsInDirectorySeparator(path) ? throw new BadDataException(path, 0, "no such folder")
            : path;
    }
}
