namespace Morphology;

/// <summary>Where an analysis comes from.</summary>
public enum Source
{
    /// <summary>The language's own lexicon.</summary>
    Lexicon,
    /// <summary>A user's lexicon or entry.</summary>
    User,
    /// <summary>A rule that builds it from known words, digits or signs.</summary>
    Rule,
    /// <summary>The guesser: the word is unknown, and only its ending speaks for this reading.</summary>
    Guess,
}

/// <summary>A lemma in one word class, with its entry and its table. Immutable and thread-safe.</summary>
public abstract class Lexeme
{
    /// <summary>The Zipf value of an entry that gives none.</summary>
    internal const float UsualFrequency = 3;

    private InflectionTable? table;

    private protected Lexeme(Language? language, string lemma, Upos upos, Source source, Causation causation = Causation.None) =>
        (Language, Lemma, Upos, Source, Causation) = (language, lemma, upos, source, causation);

    /// <summary>The language; null for punctuation, digits and foreign words.</summary>
    public Language? Language { get; }

    /// <summary>The dictionary form.</summary>
    public string Lemma { get; }

    /// <summary>The word class.</summary>
    public Upos Upos { get; }

    /// <summary>Where the lexeme comes from.</summary>
    public Source Source { get; }

    /// <summary>Whether this is a causative, and of which degree.</summary>
    public Causation Causation { get; }

    /// <summary>The lexicon row that gives, or would give, this lexeme; null where a rule built it without one.</summary>
    public abstract LexiconEntry? Entry { get; }

    /// <summary>For a causative, the verb that it derives from.</summary>
    public string? BaseVerb => Causation == Causation.None ? null : Entry?.Lemma.Split(' ')[0];

    /// <summary>The lemma with its vowel marks, where the lexicon has them.</summary>
    public string? Vowelled => OwnPart(Entry?.Vowelled);

    /// <summary>The lemma in the sister script, where the lexicon has it.</summary>
    public string? Twin => OwnPart(Entry?.Twin);

    /// <summary>How common the word is, on the Zipf scale.</summary>
    public double Frequency => Entry?.Frequency ?? UsualFrequency;

    /// <summary>The word as its paradigm builds it: a noun, a verb or another record. It is built anew on each call.</summary>
    public virtual Word Word => Language!.Inflect(Entry!).Causative(Causation)!;

    /// <summary>The forms of the lexeme's own stem.</summary>
    public InflectionTable Table => table ??= Word.ToTable();

    /// <summary>The tenses and voices that are formed with auxiliaries. It is built anew on each call.</summary>
    public InflectionTable CompoundTable => new(Lemma, Upos, Language?.CompoundTenses(Word) ?? []);

    /// <summary>The causatives that derive from this verb.</summary>
    public ImmutableArray<Lexeme> Causatives => Causation != Causation.None || Entry is not { } entry
        ? []
        : [.. Word.Family().Skip(1).Select(member => new EntryLexeme(Language!, entry, member.Word, Source, member.Degree))];

    /// <summary>The lemma and its word class.</summary>
    public override string ToString() => $"{Lemma} {Upos.ToTag()}";

    /// <summary>Picks forms from a table by the features that tables have, then lets the word rules express the rest.</summary>
    internal Cell Synthesize(Features features, Func<InflectionTable, Features, Cell> pick)
    {
        var (plain, byRule) = Divide(features);
        return Express(pick(Table, plain) is { IsEmpty: false } simple ? simple : pick(CompoundTable, plain), byRule);
    }

    /// <summary>Separates the features that tables have from those that only word rules give.</summary>
    internal (Features Plain, Features ByRule) Divide(Features features)
    {
        var plain = (Language?.WordRules ?? []).Aggregate(features, (left, rule) => left.Without(rule.Adds));
        return (plain, features.Without(plain));
    }

    internal Cell Express(Cell cell, Features byRule) =>
        (Language?.WordRules ?? []).Where(rule => byRule.HasAny(rule.Adds)).Aggregate(cell, (forms, rule) => forms.Bind(form => rule.Generate(form, byRule)));

    /// <summary>An entry with causatives lists a spelling for each member of the family.</summary>
    private string? OwnPart(string? spellings)
    {
        if (spellings is null || Entry!.Lemma == Lemma)
        {
            return spellings;
        }

        var (members, parts) = (Entry.Lemma.Split(' '), spellings.Split(' '));
        return parts.Length == members.Length && Array.IndexOf(members, Lemma) is >= 0 and var index ? parts[index] : null;
    }
}
