namespace Morphology;

/// <summary>All that the tokeniser and the ranker need to know about a token's text, worked out once.</summary>
internal sealed class WordInfo
{
    private readonly Role[]? roles;
    private RolesInLanguage? foreignRoles;

    public WordInfo(string text, Analyzer analyzer)
    {
        var vocabulary = text.Length > Limits.WordLength ? null : analyzer.VocabularyFor(text);
        (Text, Language, Analyses) = (text, vocabulary?.Language, analyzer.Analyze(text));
        IsKnown = !Analyses.IsEmpty && Analyses[0].Source != Source.Guess;
        FirstLemma = Analyses.IsEmpty ? text : Analyses[0].Lemma;
        if (vocabulary is not null)
        {
            var normal = vocabulary.Language.Orthography.Normalize(text);
            PhraseLength = vocabulary.PhraseLength(normal);
            IsAbbreviation = vocabulary.Language.Abbreviations.Contains(normal);
            IsInitial = vocabulary.Language.Initials.Contains(normal);
            MissingSpace = IsKnown && Analyses[0] is not { Source: Source.Rule, Upos: Upos.Verb or Upos.Pronoun } ? 0 : SpaceRepair.Find(text, vocabulary);
            roles = ContextRanker.Roles(Analyses, vocabulary.Language.ContextRules);
        }
    }

    public string Text { get; }

    public Language? Language { get; }

    public ImmutableArray<Analysis> Analyses { get; }

    public string FirstLemma { get; }

    public bool IsKnown { get; }

    /// <summary>The most words in a listed form that ends in this one.</summary>
    public int PhraseLength { get; }

    public bool IsAbbreviation { get; }

    public bool IsInitial { get; }

    /// <summary>Where two known words run together, or 0.</summary>
    public int MissingSpace { get; }

    /// <summary>The roles under a sentence's rules, which for punctuation and foreign words are not the token's own.</summary>
    public Role[] RolesIn(Language language)
    {
        if (language == Language)
        {
            return roles!;
        }

        var known = foreignRoles;
        return (known?.Language == language ? known : foreignRoles = new(language, ContextRanker.Roles(Analyses, language.ContextRules))).Roles;
    }

    private sealed record RolesInLanguage(Language Language, Role[] Roles);
}
