using System.Globalization;

namespace Paradigms.Extraction;

/// <summary>Reads the conditions of a rules file, and keeps the names that <c>let</c> gives them.</summary>
internal sealed class ConditionParser(Language language, NeighbourSets neighbours)
{
    /// <summary>The most terms in a condition, counting those of the named conditions that it uses.</summary>
    private const int MostTerms = 200;

    private static readonly string[] Openers = ["lemma", "stem", "forms", "beyond", "like", "lookalike", "partner", "always", "not"];
    private static readonly string[] Keywords = [.. Openers, "and", "or", "after", "before"];

    private readonly Dictionary<string, Features> cells = new(StringComparer.Ordinal);
    private readonly Dictionary<string, (Condition Condition, int Terms)> named = new(StringComparer.Ordinal);
    private int terms;

    public Condition Parse(RuleLine line)
    {
        terms = 0;
        var condition = Or(line);
        line.ExpectEnd("'and', 'or' or the end of the line");
        return condition;
    }

    /// <summary>Reads <c>NAME = CONDITION</c>. A name for bare cells can take neighbours, as the cells can.</summary>
    public void Define(RuleLine line)
    {
        var name = line.Take("a name");
        if (!char.IsAsciiLetter(name[0]) || Keywords.Contains(name) || cells.ContainsKey(name) || named.ContainsKey(name))
        {
            throw line.Wrong($"'{name}' is taken, or does not start with a Latin letter; choose another name");
        }

        line.Expect("=");
        if (line.Peek.StartsWith('[') && line.Rest == line.Peek)
        {
            cells[name] = line.TakeCells();
            return;
        }

        var condition = Parse(line);
        named[name] = (condition, terms);
    }

    public static bool TryParseNumber(string text, out double number) =>
        double.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

    private static double Truth(bool value) => value ? 1 : 0;

    private void CountTerms(int more, RuleLine line)
    {
        terms += more;
        if (terms > MostTerms)
        {
            throw line.Wrong($"the condition has more than the limit of {MostTerms} terms");
        }
    }

    private Condition Or(RuleLine line)
    {
        var first = And(line);
        return line.TryTake("or") && Or(line) is var rest ? trial => Truth(first(trial) > 0 || rest(trial) > 0) : first;
    }

    private Condition And(RuleLine line)
    {
        var first = Not(line);
        return line.TryTake("and") && And(line) is var rest ? trial => Truth(first(trial) > 0 && rest(trial) > 0) : first;
    }

    private Condition Not(RuleLine line)
    {
        CountTerms(1, line);
        return line.TryTake("not") && Not(line) is var inner ? trial => Truth(inner(trial) <= 0) : Comparison(line);
    }

    private Condition Comparison(RuleLine line)
    {
        var left = Term(line);
        if (line.Peek is not ("<" or "<=" or "=" or ">=" or ">"))
        {
            return left;
        }

        var sign = line.Take("a comparison");
        var (ifLess, ifEqual, ifMore, right) = (sign.Contains('<'), sign.Contains('='), sign.Contains('>'), Term(line));
        return trial => Truth(left(trial).CompareTo(right(trial)) switch { < 0 => ifLess, 0 => ifEqual, _ => ifMore });
    }

    private Condition Term(RuleLine line)
    {
        if (line.Peek.StartsWith('['))
        {
            return InCells(line, line.TakeCells());
        }

        switch (line.Take("a condition"))
        {
            case "(":
                var inner = Or(line);
                line.Expect(")");
                return inner;
            case "always":
                return _ => 1;
            case "lemma":
                return Spelling(line, trial => trial.Lemma.Spelling) ?? Counted(line, (trial, form) => form.Word == trial.Lemma);
            case "stem":
                return Spelling(line, trial => trial.Stem) ?? throw line.Expected("'ends', 'starts' or 'length'");
            case "forms":
                return Counted(line, (_, form) => form.IsClaimed);
            case "lookalike":
                return trial => trial.Lemma.Lookalike;
            case "partner":
                return trial => trial.Lemma.Partner;
            case "like":
                var same = line.TakeParadigm(language);
                return trial => Truth(trial.IsLike(same));
            case "beyond":
                var plainer = line.TakeParadigm(language);
                return Counted(line, (trial, form) => form.Word != trial.Lemma && !trial.AlsoIn(plainer, form));
            case var name when cells.TryGetValue(name, out var features):
                return InCells(line, features);
            case var name when named.TryGetValue(name, out var known):
                CountTerms(known.Terms, line);
                return known.Condition;
            case var digits when TryParseNumber(digits, out var number) && number >= 0:
                return line.TryTake("%") ? trial => trial.Total * number / 100 : _ => number;
            case var unknown:
                throw line.Wrong($"'{unknown}' is not a condition; {Suggestions.Offer(unknown, [.. Openers, .. cells.Keys, .. named.Keys], "write a [cell], a number or one of")}");
        }
    }

    // A form that is spelt like the lemma is no evidence for its cell.
    private Condition InCells(RuleLine line, Features features) => Counted(line, (trial, form) => form.Word != trial.Lemma && form.StandsIn(features));

    private Condition Counted(RuleLine line, Func<Trial, AttestedForm, bool> isMeant)
    {
        if (line.Peek is not ("after" or "before"))
        {
            return trial => trial.Sum(isMeant, word => word.Count);
        }

        var isAfter = line.Take("a side") == "after";
        var set = neighbours.Names.IndexOf(line.TakeName("a set of words", neighbours.Names));
        Func<CorpusWord, long> count = isAfter ? word => word.After(set) : word => word.Before(set);
        return trial => trial.Sum(isMeant, count);
    }

    private Condition? Spelling(RuleLine line, Func<Trial, string> text) =>
        line.TryTake("length") ? trial => text(trial).Length
        : line.TryTake("ends") && line.TakeWords(language.Orthography) is var ends ? trial => Truth(ends.Exists(end => text(trial).EndsWith(end, StringComparison.Ordinal)))
        : line.TryTake("starts") && line.TakeWords(language.Orthography) is var starts ? trial => Truth(starts.Exists(start => text(trial).StartsWith(start, StringComparison.Ordinal)))
        : null;
}
