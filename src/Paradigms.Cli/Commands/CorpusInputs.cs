using Paradigms.Extraction;

namespace Paradigms.Cli;

/// <summary>Finds the files that <c>paradigms corpus</c> reads.</summary>
internal static class CorpusInputs
{
    private const int HeadSize = 4096;

    /// <summary>The files that are named, and those in the folders that may be text.</summary>
    public static List<string> Files(string[] paths, string output, Terminal terminal)
    {
        // An earlier run's corpus may lie inside an input folder, and is not read back. Without its statistics, a file of such a name is the user's.
        var earlier = (File.Exists(Path.Combine(output, CorpusStatistics.FileName)) ? Corpus.FilesIn(output) : []).Select(RealPath.Of).ToHashSet(RealPath.Comparer);
        return
        [
            .. paths.SelectMany(path =>
                Directory.Exists(path) ? FilesUnder(path).Where(file => !earlier.Contains(RealPath.Of(file)) && MayBeText(file, terminal))
                : path == "-" || File.Exists(path) ? [path]
                : throw new BadDataException(path, 0, "no such file")),
        ];
    }

    private static IEnumerable<string> FilesUnder(string folder) =>
        Directory.EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false }).Order(StringComparer.Ordinal);

    /// <summary>Saved web pages come with their pictures. A pipe has no length, and is left unread since it can be read only once.</summary>
    private static bool MayBeText(string path, Terminal terminal)
    {
        using var file = new FileInfo(RealPath.Of(path)) is { Exists: true, Length: > 0 } ? TextInput.OpenBytes(path) : Stream.Null;
        Span<byte> head = stackalloc byte[HeadSize];
        head = head[..file.ReadAtLeast(head, HeadSize, throwOnEndOfStream: false)];
        if (CorpusSource.IsGzip(head) || EncodingSniffer.DescribeBinary(head, path) is not { } kind)
        {
            return true;
        }

        terminal.Warn($"{path}: skipped: {kind}");
        return false;
    }
}
