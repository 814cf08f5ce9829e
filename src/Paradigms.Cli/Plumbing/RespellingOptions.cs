using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Paradigms.Transliteration;

namespace Paradigms.Cli;

/// <summary>The options of the commands that rewrite text. Constructing this adds them to a command.</summary>
internal sealed class RespellingOptions
{
    private readonly Option<string[]> lexicons = new("--lexicon") { Description = "Your own lexicon for the script that is read; its twin and vowelled columns come before ours. It may be repeated.", HelpName = "FILE" };
    private readonly Option<bool> noGuess = Help.Flag("--no-guess", "Leave unknown words as they are.");
    private readonly Option<string?> format = Help.Choice("--format", "Plain text (the default), or a JSON object a line that marks guesses and lists alternatives.", "text", "json");

    public RespellingOptions(Command command)
    {
        Input = new(command);
        command.Add(lexicons);
        command.Add(noGuess);
        command.Add(format);
    }

    public InputOptions Input { get; }

    public bool AreGiven(ParseResult parsed) => parsed.GetValue(lexicons) is [_, ..] || parsed.GetValue(noGuess) || parsed.GetValue(format) == "json";

    public Analyzer Analyzer(ParseResult parsed, string code) => (parsed.GetValue(lexicons) ?? []).Aggregate(Languages.Analyzer(code), AnalyzerOptions.WithFile);

    /// <summary>Warns once about text that is not in the expected script, and refuses a line that JSON would have to cut.</summary>
    public Action<TextBlock> Checking(ParseResult parsed, Analyzer? expected, string name, Terminal terminal, Func<Language, string> advice)
    {
        var anyScript = Languages.Analyzer(null);
        var encoding = new InputCheck(anyScript, name, terminal);
        return block =>
        {
            if (parsed.GetValue(format) == "json")
            {
                BlockReader.RefuseCut(block, name);
            }

            if (expected is not null && expected.LanguageOf(block.Text.Span) is null && anyScript.LanguageOf(block.Text.Span) is { } found)
            {
                terminal.Warn($"{name}:{block.FirstLine}: the text is in {found.Orthography.Script}; {advice(found)}");
                expected = null;
            }

            encoding.Check(expected is null ? [] : block.Text.Span, block.FirstLine);
        };
    }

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
}
