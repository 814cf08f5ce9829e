using System.Diagnostics;
using System.Globalization;
using Paradigms.Cli;

namespace Paradigms.Tests;

/// <summary>What only a process of its own can show: its heap, its pipes and its globalisation.</summary>
public sealed class RealProcessTests : IDisposable
{
    private static readonly string Dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
    private static readonly string Program = typeof(Tool).Assembly.Location;
    private static readonly (string, string) HeapOf256Megabytes = ("DOTNET_GCHeapHardLimit", "0x10000000");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_40_MB_line_with_no_space_passes_through_or_is_refused_within_a_256_MB_heap()
    {
        const int Letters = 20_000_000;
        var path = folder.Write("line.txt", new string('ب', Letters));

        var passed = ExternalTool.Run(Dotnet, [Program, "lemmatize", "--file", path], environment: HeapOf256Megabytes);
        var refused = ExternalTool.Run(Dotnet, [Program, "analyze", "--lexicon", path, "کتاب"], environment: HeapOf256Megabytes);

        Assert.Equal((0, "", Letters), (passed.Status, passed.Error, passed.Output.AsSpan().Count('ب')));
        Assert.Equal((1, $"{path}:1: the line is longer than the limit of 65536 characters"), (refused.Status, refused.Error.TrimEnd()));
    }

    [Fact]
    public void A_long_stream_of_distinct_words_fits_in_the_same_heap()
    {
        var random = new Random(1);
        var lines = Enumerable.Range(0, 40_000).Select(_ => string.Join(' ', Enumerable.Range(0, 10).Select(_ => new string(random.GetItems("بپتجسکلمنی".AsSpan(), 9)))));
        File.WriteAllLines(folder["words.txt"], lines);

        var outcome = ExternalTool.Run(Dotnet, [Program, "lemmatize", "--file", folder["words.txt"]], environment: HeapOf256Megabytes);

        Assert.Equal((0, "", 40_000), (outcome.Status, outcome.Error, outcome.Lines.Length));
    }

    [Theory]
    [InlineData("1")]
    [InlineData("2")]
    public async Task A_closed_pipe_ends_the_command_quietly_though_its_input_never_ends(string threads)
    {
        var start = new ProcessStartInfo(Dotnet, [Program, "lemmatize", "--threads", threads]) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };
        using var process = Process.Start(start);
        var text = System.Text.Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("لڑکوں نے کہا\n", 1_000)));
        process.StandardOutput.Close();

        await Assert.ThrowsAsync<IOException>(async () =>
        {
            for (var round = 0; round < 10_000; round++)
            {
                await process.StandardInput.BaseStream.WriteAsync(text);
            }
        });
        await process.WaitForExitAsync();

        Assert.Equal((0, ""), (process.ExitCode, await process.StandardError.ReadToEndAsync()));
    }

    [Fact]
    public void Results_are_the_same_without_ICU_and_in_every_culture()
    {
        var typed = SpellingVariantTests.Encodings.Concat(SpellingVariantTests.Spellings).Select(row => (string)row[1]);
        var text = string.Join('\n', [.. typed, "حکومتِ پاکستان ۳٫۵ زوربٹوں Iİıi"]);
        string[] command = ["analyze", "--format", "json", "--lexicon", folder.Write("mine.csv", "LEMMA,PARADIGM,GENDER,FREQUENCY\nزوربٹ,NOUNKLAS,FEMININE,3.5")];

        var withoutIcu = ExternalTool.Run(Dotnet, [Program, .. command], text, ("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1"));

        Assert.Equal((0, ""), (withoutIcu.Status, withoutIcu.Error));
        Assert.All(["tr-TR", "de-DE", "ar-SA", "fa-IR", "th-TH", "ur-PK", "hi-IN"], name => Assert.Equal(withoutIcu, InCulture(name, () => CommandLine.Pipe(text, command))));
    }

    // A machine without ICU has only the invariant culture.
    private static Outcome InCulture(string name, Func<Outcome> run)
    {
        var own = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = Array.Find(CultureInfo.GetCultures(CultureTypes.SpecificCultures), culture => culture.Name == name) ?? CultureInfo.InvariantCulture;
        try
        {
            return run();
        }
        finally
        {
            CultureInfo.CurrentCulture = own;
        }
    }
}
