using Paradigms.Transliteration;

namespace Paradigms.Cli;

/// <summary><c>--script</c>: input in Latin letters, which is read as the language's own script. Constructing this adds it to a command.</summary>
internal sealed class ScriptOption
{
    private readonly Option<string?> script = Help.Choice("--script", "The text is in Latin letters, as transliterate writes them. The output is in the language's own script.", "strict", "glassman");
    private readonly AnalyzerOptions analyzer;

    public ScriptOption(Command command, AnalyzerOptions analyzer)
    {
        this.analyzer = analyzer;
        command.Add(script);
    }

    public Input Apply(Input input, ParseResult parsed) => parsed.GetValue(script) is { } code ? Transliterate(input, code, parsed) : input;

    private Input Transliterate(Input input, string code, ParseResult parsed)
    {
        if (parsed.CommandResult.Command.Options.Any(option => option.Name == "--input") && parsed.GetValue<string?>("--input") == "conllu")
        {
            throw new UsageException("--script reads running or vertical text; leave it out with --input conllu");
        }

        var from = code == "strict" ? Scheme.Strict : Scheme.Glassman;
        var to = SchemeCodes.TryParse(analyzer.Code(parsed) ?? "ur", out var named) ? named : Scheme.Shahmukhi;
        return Transliterator.Supports(from, to)
            ? input with { Reader = RespellingReader.Transliterating(input, from, to, transliterator => line => transliterator.Transliterate(line).Text) }
            : throw new UsageException("--script glassman writes Urdu and Hindi; use it with --lang ur or --lang hi");
    }
}
