namespace Paradigms.Cli;

/// <summary><c>paradigms inflect</c>.</summary>
internal sealed class InflectCommand
{
    private readonly Command command = Help.Command(
        "inflect",
        "Print the tables of a lemma, or of the lemma that a known form belongs to.",
        "paradigms inflect لڑکا",
        "paradigms inflect --feats \"Case=Acc|Number=Plur\" --format tsv किताब",
        "paradigms inflect --compound \"काम करना\"",
        "paradigms inflect --lang pa --paradigm mkV01 \"نچنا نچانا نچوانا\"");

    private readonly Option<string?> features = new("--feats") { Description = "Only the cells with these features, as in Case=Acc|Number=Plur. Echo=Ech and Izafat=Yes are built by rule.", HelpName = "FEATURES" };
    private readonly Option<string?> paradigm = new("--paradigm") { Description = "Apply this paradigm instead of looking the lemma up.", HelpName = "NAME" };
    private readonly Option<string?> gender = Help.Choice("--gender", "The gender, for a --paradigm that serves both.", "m", "f");
    private readonly Option<bool> causatives = Help.Flag("--causatives", "Add the tables of a verb's causatives.");
    private readonly Option<bool> compound = Help.Flag("--compound", "Add the tenses and the passive that are formed with auxiliaries.");
    private readonly Option<string?> format = Help.Choice("--format", "How to print; table by default.", "table", "tsv", "json");
    private readonly InputOptions input;
    private readonly AnalyzerOptions options;
    private readonly Terminal terminal;

    private InflectCommand(Terminal terminal)
    {
        (this.terminal, input, options) = (terminal, new(command, "The lemmas; quote one of several words."), new(command, guesses: true));
        Array.ForEach<Option>([features, paradigm, gender, causatives, compound, format], command.Add);
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new InflectCommand(terminal).command;

    /// <summary>The rows that have the wanted features; word rules supply those that no table has.</summary>
    public static ShownTable Show(Lexeme lexeme, Features wanted, bool withCompounds)
    {
        var (plain, byRule) = lexeme.Divide(wanted);
        var rows = lexeme.Table.Where(plain).Rows.AddRange(withCompounds ? lexeme.CompoundTable.Where(plain).Rows : []);
        return new(lexeme, [.. rows.Select(row => new TableRow(row.Features | byRule, lexeme.Express(row.Cell, byRule)))]);
    }

    private int Run(ParseResult parsed)
    {
        var wanted = Features.TryParse(parsed.GetValue(features) ?? "", out var set, out var problem) ? set : throw new UsageException($"--feats: {problem}");
        var (analyzer, name) = (options.Analyzer(parsed), parsed.GetValue(paradigm));
        if (name is null && parsed.GetValue(gender) is not null)
        {
            throw new UsageException("--gender goes with --paradigm; for any noun, add --paradigm mkN");
        }

        using var text = input.Open(parsed, terminal, name is not null && TakesSeveralWords(analyzer, name, input.Words(parsed)) ? ' ' : '\n');
        var (check, output, status) = (new InputCheck(analyzer, text.Name, terminal), new Utf8Output(), Tool.Done);
        foreach (var (line, number) in text.Lines.Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            check.Check(line, number);
            IEnumerable<Lexeme> lexemes = [];
            try
            {
                lexemes = name is null ? LookUp(analyzer, line.Trim()) : [Define(analyzer, line, name, parsed.GetValue(gender))];
            }
            catch (ArgumentException error)
            {
                terminal.Error.WriteLine(new DataProblem(text.Name, number, error.Message));
                status = Tool.BadData;
            }

            lexemes = name is not null || parsed.GetValue(causatives) ? lexemes.SelectMany(lexeme => lexeme.Causatives.Insert(0, lexeme)) : lexemes;
            Print(line.Trim(), [.. lexemes.Select(lexeme => Show(lexeme, wanted, parsed.GetValue(compound))).Where(table => table.Rows.Count > 0)], parsed.GetValue(format), output);
            output.MoveTo(terminal.Output);
        }

        return status;
    }

    private ImmutableArray<Lexeme> LookUp(Analyzer analyzer, string word)
    {
        var (lexemes, isForm) = FormOwners.LexemesOf(word, analyzer);
        if (isForm)
        {
            terminal.Warn($"{word} is a form of {string.Join(" and of ", lexemes.Select(owner => owner.Lemma).Distinct())}; to inflect it as a lemma, add --paradigm");
        }

        return lexemes;
    }

    private void Print(string lemma, List<ShownTable> tables, string? formatName, Utf8Output output)
    {
        if (formatName == "json")
        {
            InflectionFormats.WriteJson(lemma, tables, output);
        }
        else if (tables.Count == 0)
        {
            terminal.Warn($"{lemma} has no such forms");
        }
        else if (formatName == "tsv")
        {
            InflectionFormats.WriteTsv(tables, output);
        }
        else
        {
            InflectionFormats.WriteGrid(tables, output);
        }
    }

    /// <summary>Whether the words on the command line are one lemma, as a verb and its causatives are.</summary>
    private static bool TakesSeveralWords(Analyzer analyzer, string name, string[] words)
    {
        var (owner, problems) = (analyzer.LanguageOf(string.Concat(words)), new List<string>());
        foreach (var language in analyzer.Languages)
        {
            if (language.TryFindParadigm(name, out var found, out var problem))
            {
                return found.Models[0].Lemma.Contains(' ');
            }

            if (owner is null || owner == language)
            {
                problems.Add(problem);
            }
        }

        throw new UsageException(string.Join('\n', problems));
    }

    private static Lexeme Define(Analyzer analyzer, string lemma, string name, string? gender)
    {
        if (analyzer.LanguageOf(lemma) is { } owner && !owner.TryFindParadigm(name, out _, out var problem))
        {
            throw new UsageException($"{problem}\nFor Punjabi in Shahmukhi, add --lang pa");
        }

        var (entry, language) = EntryChecker.Check(new LexiconEntry(lemma, name) { Gender = gender is null ? null : LexiconColumn.ParseGender(gender) }, analyzer.Languages);
        return language.Define(entry);
    }
}
