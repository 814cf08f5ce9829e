namespace Paradigms.Extraction;

/// <summary>Reads a rules file a statement at a time, gathering the fault of every bad line.</summary>
internal sealed class RulesParser(Language language)
{
    private const string Version = "1";
    private const int MostWeight = 100;

    private static readonly string[] Statements = ["words", "let", "clues", "rule", "use"];

    private readonly NeighbourSets neighbours = new();
    private readonly Dictionary<string, List<Clue>> groups = new(StringComparer.Ordinal);
    private readonly List<Rule> rules = [];
    private List<Clue>? open;

    private ConditionParser Conditions => field ??= new(language, neighbours);

    public static ExtractionRules Parse(TextReader text, string name, ImmutableArray<Language> languages)
    {
        ImmutableArray<string> source = [.. BlockReader.WholeLines(text, name).Select(line => line.Text)];
        var lines = source.Select((line, index) => (Tokens: new RuleLine(line), Number: index + 1)).Where(line => !line.Tokens.IsAtEnd).ToList();
        var (parser, problems) = ((RulesParser?)null, new List<DataProblem>());
        foreach (var (index, (line, number)) in lines.Index())
        {
            try
            {
                switch (index)
                {
                    case 0: ReadVersion(line); break;
                    case 1: parser = new(ReadLanguage(line, languages)); break;
                    default: parser!.ReadStatement(line, number); break;
                }

                line.ExpectEnd();
            }
            catch (RuleException error)
            {
                problems.Add(new(name, number, error.Message));
                if (index < 2)
                {
                    break;
                }
            }
        }

        return problems.Count > 0 ? throw new BadDataException([.. problems])
            : parser is not { rules.Count: > 0 } ? throw new BadDataException(name, 0, "the file has no rule; for a model, see: paradigms extract rules --lang ur")
            : parser.ToRules(source);
    }

    private static void ReadVersion(RuleLine line)
    {
        line.Expect("version", $"'version {Version}' at the start of a rules file");
        if (line.Take("a version") is not Version and var given)
        {
            throw line.Wrong($"this release reads version {Version}, not {given}; upgrade Paradigms");
        }
    }

    private static Language ReadLanguage(RuleLine line, ImmutableArray<Language> languages)
    {
        line.Expect("language");
        var tag = line.Take("a language tag");
        return languages.FirstOrDefault(language => language.Tag == tag)
            ?? throw line.Wrong($"the rules are for '{tag}', not for {string.Join(" or ", languages.Select(language => language.Tag))}");
    }

    private ExtractionRules ToRules(ImmutableArray<string> source) => new(language, source, [.. rules], neighbours);

    private void ReadStatement(RuleLine line, int number)
    {
        switch (line.Take("a statement"))
        {
            case "words":
                ReadWords(line);
                break;
            case "let":
                Conditions.Define(line);
                break;
            case "clues":
                if (!groups.TryAdd(line.Take("a name"), open = []))
                {
                    throw line.Wrong("these clues are already defined; choose another name");
                }

                break;
            case "rule":
                ReadRule(line, open = []);
                break;
            case "use":
                var user = Open(line);
                do
                {
                    user.AddRange(groups[line.TakeName("a group of clues", groups.Keys)].Except(user).ToList());
                }
                while (!line.IsAtEnd);
                break;
            case ['+' or '-', ..] and var digits:
                var weight = ConditionParser.TryParseNumber(digits, out var value) && Math.Abs(value) <= MostWeight
                    ? value
                    : throw line.Wrong($"'{digits}' should be a weight from -{MostWeight} to +{MostWeight}, such as +1.5");
                var (clues, written) = (Open(line), line.Rest);
                clues.Add(new Clue(weight, Conditions.Parse(line), written, number));
                break;
            case var unknown:
                throw line.Wrong($"'{unknown}' starts no statement; {Suggestions.Offer(unknown, Statements, "write a weight such as +1.5, or one of")}");
        }
    }

    private List<Clue> Open(RuleLine line) => open ?? throw line.Wrong("this line needs a 'rule' or 'clues' line above it");

    private void ReadRule(RuleLine line, List<Clue> clues)
    {
        var paradigm = line.TakeParadigm(language);
        Gender? gender = !paradigm.NeedsGender ? null
            : line.Peek is "m" or "f" ? LexiconColumn.ParseGender(line.Take("a gender"))
            : throw line.Expected($"m or f, since {paradigm.Name} serves both genders");
        rules.Add(new Rule(paradigm, gender, line.IsAtEnd ? _ => 1 : line.TryTake("if") ? Conditions.Parse(line) : throw line.Expected("'if'"), clues));
    }

    /// <summary>Reads <c>NAME = WORDS</c> or <c>NAME = [CELL] PARADIGM LEMMAS</c>. A second line of the same name adds to the set.</summary>
    private void ReadWords(RuleLine line)
    {
        var name = line.Take("a name");
        if (neighbours.Names.IndexOf(name) is NeighbourSets.Anything or NeighbourSets.Others)
        {
            throw line.Wrong($"'{name}' is built in; choose another name");
        }

        // The name is defined even if its words are faulty, so that one mistake is reported once.
        neighbours.Add(name, []);
        line.Expect("=");
        var words = line.Peek.StartsWith('[') ? FormsInCells(line) : line.TakeWords(language.Orthography);
        neighbours.Add(name, words.Select(language.Orthography.Fold));
    }

    private List<string> FormsInCells(RuleLine line)
    {
        var (features, paradigm, lemmas) = (line.TakeCells(), line.TakeParadigm(language), line.TakeWords(language.Orthography));
        var forms = new List<string>();
        foreach (var (index, lemma) in lemmas.Index())
        {
            try
            {
                var cell = paradigm.Inflect(new(lemma, paradigm.Name)).ToTable()[features];
                forms.AddRange(cell.IsEmpty ? throw line.Wrong($"{lemma} has no form in the cell {features}", lemmas.Count - index) : cell.Forms);
            }
            catch (ArgumentException error)
            {
                throw line.Wrong($"{lemma} does not fit {paradigm.Name}: {error.Message}", lemmas.Count - index);
            }
        }

        return forms;
    }
}
