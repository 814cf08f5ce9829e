namespace Paradigms.Tests;

internal static class Repository
{
    private static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "Paradigms.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
