using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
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
        var options = new Options(command);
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
        var options = new Options(command);
        command.SetAction(parsed => Vocalize(parsed.GetValue(language) is null or "ur" ? "ur" : "pa-Arab", options, parsed, terminal));
        return command;
    }

    private static void Transliterate(string fromCode, string toCode, Options options, ParseResult parsed, Terminal terminal)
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
        var isNative = from is not (Scheme.Strict or Scheme.Glassman);
        var check = isNative && !Route.IsExact(from, to) ? new InputCheck(Languages.Analyzer(fromCode), text.Name, terminal) : null;
        using var reader = RespellingReader.Transliterating(text, from, to, Use, check);
        reader.CopyTo(terminal);

        Func<string, string> Use(Transliterator shared) =>
            options.Printing(parsed, shared.With(options.Analyzer(parsed, from == Scheme.Glassman ? "hi" : shared.From.ToCode())).Transliterate);
    }

    private static void Vocalize(string code, Options options, ParseResult parsed, Terminal terminal)
    {
        var analyzer = options.Analyzer(parsed, code);
        var vocalizer = (code == "ur" ? Vocalizer.Urdu : Vocalizer.Shahmukhi).With(analyzer);
        using var text = options.Input.Open(parsed, terminal);
        using var reader = new RespellingReader(text, options.Printing(parsed, vocalizer.Vocalize)) { Check = new(analyzer, text.Name, terminal) };
        reader.CopyTo(terminal);
    }

    private static string Json(TransliteratedText line, string text)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            json.WriteString("text", text);
            json.WriteStartArray("words");
            foreach (var word in line.Segments.Where(segment => segment.Source.Any(char.IsLetter)))
            {
                json.WriteStartObject();
                json.WriteString("source", word.Source);
                json.WriteString("text", word.Text);
                json.WriteBoolean("guess", word.IsGuess);
                json.WriteStartArray("alternatives");
                foreach (var alternative in word.Alternatives)
                {
                    json.WriteStringValue(alternative);
                }

                json.WriteEndArray();
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    /// <summary>The options that both commands have. Constructing this adds them to a command.</summary>
    private sealed class Options
    {
        private readonly Option<string[]> lexicons = new("--lexicon") { Description = "Your own lexicon for the script that is read; its twin and vowelled columns come before ours. It may be repeated.", HelpName = "FILE" };
        private readonly Option<bool> noGuess = Help.Flag("--no-guess", "Leave unknown words as they are.");
        private readonly Option<string?> format = Help.Choice("--format", "Plain text (the default), or a JSON object a line that marks guesses and lists alternatives.", "text", "json");

        public Options(Command command)
        {
            Input = new(command);
            command.Add(lexicons);
            command.Add(noGuess);
            command.Add(format);
        }

        public InputOptions Input { get; }

        public bool AreGiven(ParseResult parsed) => parsed.GetValue(lexicons) is [_, ..] || parsed.GetValue(noGuess) || parsed.GetValue(format) == "json";

        public Analyzer Analyzer(ParseResult parsed, string code) => (parsed.GetValue(lexicons) ?? []).Aggregate(Languages.Analyzer(code), AnalyzerOptions.WithFile);

        public Func<string, string> Printing(ParseResult parsed, Func<string, TransliteratedText> convert)
        {
            var (keepsUnknown, isJson) = (parsed.GetValue(noGuess), parsed.GetValue(format) == "json");
            return line =>
            {
                var result = convert(line);
                var text = keepsUnknown ? string.Concat(result.Segments.Select(segment => segment.IsGuess ? segment.Source : segment.Text)) : result.Text;
                return isJson ? Json(result, text) : text;
            };
        }
    }
}
