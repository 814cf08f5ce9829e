using Paradigms.Transliteration;

namespace Paradigms.Cli;

/// <summary><c>paradigms transliterate</c> and <c>paradigms vocalize</c>.</summary>
internal static class ScriptCommands
{
    public static Command Transliterate(Terminal terminal)
    {
        var command = Help.Command(
            "transliterate",
            "Rewrite text in the sister script or in Latin letters, a line for each line.",
            "paradigms transliterate --from ur --to hi \"وہ مارے گی۔\"",
            "paradigms transliterate --from pa-Guru --to pa-Arab --file story.txt",
            "paradigms transliterate --from hi --to roman कमरा",
            "paradigms transliterate --from strict --to ur \"k(i)tab\"");

        // The codes are written out so that building the command loads no library.
        var from = Help.Choice("--from", "What the text is in. strict is reversible ASCII for Perso-Arabic; glassman is the sounds of Urdu and Hindi in ASCII.", "ur", "hi", "pa-Arab", "pa-Guru", "strict", "glassman");
        var to = Help.Choice("--to", "What to write. roman is for readers, in ISO 15919 letters.", "ur", "hi", "pa-Arab", "pa-Guru", "strict", "glassman", "roman");
        (from.Required, to.Required) = (true, true);
        command.Add(from);
        command.Add(to);
        var options = new RespellingOptions(command);
        command.SetAction(parsed => Transliterate(parsed.GetValue(from)!, parsed.GetValue(to)!, options, parsed, terminal));
        return command;
    }

    public static Command Vocalize(Terminal terminal)
    {
        var command = Help.Command(
            "vocalize",
            "Add the missing vowel marks to Urdu or Shahmukhi, keeping those already typed.",
            "paradigms vocalize \"لڑکوں نے کتابیں پڑھیں\"",
            "paradigms vocalize --lang pa --no-guess --file story.txt");
        var language = Help.Choice("--lang", "The language; Urdu by default.", "ur", "pa", "pa-Arab");
        command.Add(language);
        var options = new RespellingOptions(command);
        command.SetAction(parsed => Vocalize(parsed.GetValue(language) is null or "ur" ? "ur" : "pa-Arab", options, parsed, terminal));
        return command;
    }

    private static void Transliterate(string fromCode, string toCode, RespellingOptions options, ParseResult parsed, Terminal terminal)
    {
        if (!SchemeCodes.TryParse(fromCode, out var from) || !SchemeCodes.TryParse(toCode, out var to) || !Transliterator.Supports(from, to))
        {
            var ways = Enum.GetValues<Scheme>().Where(other => Transliterator.Supports(from, other)).Select(SchemeCodes.ToCode);
            throw new UsageException($"there is no way from {fromCode} to {toCode}; with --from {fromCode}, --to takes {string.Join(", ", ways)}");
        }

        if (Route.IsExact(from, to) && options.AreGiven(parsed))
        {
            throw new UsageException($"{fromCode} to {toCode} goes letter for letter and never guesses; leave out --lexicon, --no-guess and --format json");
        }

        using var text = options.Input.Open(parsed, terminal);
        var script = from is Scheme.Strict or Scheme.Glassman || Route.IsExact(from, to) ? null : Languages.Analyzer(fromCode);
        var check = options.Checking(parsed, script, text.Name, terminal, found => $"try --from {found.Tag}");
        using var reader = RespellingReader.Transliterating(text, from, to, Use, check);
        reader.CopyTo(terminal);

        Func<string, string> Use(Transliterator shared) =>
            options.Printing(parsed, shared.With(options.Analyzer(parsed, from == Scheme.Glassman ? "hi" : shared.From.ToCode())).Transliterate);
    }

    private static void Vocalize(string code, RespellingOptions options, ParseResult parsed, Terminal terminal)
    {
        var analyzer = options.Analyzer(parsed, code);
        var vocalizer = (code == "ur" ? Vocalizer.Urdu : Vocalizer.Shahmukhi).With(analyzer);
        using var text = options.Input.Open(parsed, terminal);
        var check = options.Checking(parsed, analyzer, text.Name, terminal, _ => "it writes its vowels already");
        using var reader = new RespellingReader(text, options.Printing(parsed, vocalizer.Vocalize)) { Check = check };
        reader.CopyTo(terminal);
    }
}
