namespace Morphology;

/// <summary>Finds the one name of a file that relative paths and symbolic links give many.</summary>
internal static class RealPath
{
    /// <summary>As in Linux; only a loop of links is longer.</summary>
    private const int MostLinks = 40;

    /// <summary>Compares real paths as the system's usual file system does.</summary>
    public static StringComparer Comparer => OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    /// <summary>The full path, with the links among its folders followed too. The file need not exist.</summary>
    public static string Of(string path)
    {
        var links = 0;
        return Follow("", Path.GetFullPath(TextInput.NotEmpty(path)));

        string Follow(string start, string route)
        {
            var root = Path.GetPathRoot(route) ?? "";
            var reached = root.Length > 0 ? root : start;
            foreach (var name in route[root.Length..].Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries))
            {
                var next = Path.GetFullPath(Path.Join(reached, name));
                reached = new FileInfo(next).LinkTarget is not { } target ? next
                    : ++links <= MostLinks ? Follow(reached, target)
                    : throw new BadDataException(path, 0, "its symbolic links form a loop");
            }

            return reached;
        }
    }
}
