using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;

namespace Paradigms.Cli;

/// <summary>Serves the files of the Page folder, which are embedded in the tool.</summary>
internal static class PageFiles
{
    private const string Prefix = "Page/";

    public static void Map(WebApplication app)
    {
        var (assembly, types) = (typeof(PageFiles).Assembly, new FileExtensionContentTypeProvider());
        foreach (var resource in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)))
        {
            var name = resource[Prefix.Length..];
            var type = types.Mappings[Path.GetExtension(name)] + "; charset=utf-8";
            app.MapMethods(name == "index.html" ? "/" : $"/{name}", [HttpMethods.Get, HttpMethods.Head], context => Results.Stream(assembly.GetManifestResourceStream(resource)!, type).ExecuteAsync(context));
        }
    }
}
