using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Paradigms.Cli;

/// <summary>The web server behind the workbench, which listens on loopback only.</summary>
internal sealed class WorkbenchServer : IDisposable
{
    private readonly WebApplication app;

    private WorkbenchServer(WebApplication app) => this.app = app;

    public Uri Address => new(app.Urls.Single());

    /// <exception cref="UsageException">The port cannot be had.</exception>
    public static WorkbenchServer Start(int port, Analyzer analyzer, TextWriter log)
    {
        // The empty builder reads no settings file and no environment variable, so nothing can open another address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddRoutingCore();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.Limits.MaxRequestBodySize = JsonRequest.MostBytes;
            kestrel.AddServerHeader = false;
        });

        var app = builder.Build();
        app.Use(new Gate(TextWriter.Synchronized(log)).Pass);
        PageFiles.Map(app);
        MapRoutes(app, new ServedAnalyzers(analyzer));

        var server = new WorkbenchServer(app);
        try
        {
            app.Start();
            return server;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            server.Dispose();
            throw new UsageException($"cannot listen on port {port}: {error.GetBaseException().Message.TrimEnd('.')}. Choose another with --port, or a free one with --port 0");
        }
    }

    public void WaitForShutdown() => app.WaitForShutdown();

    public void Dispose() => ((IDisposable)app).Dispose();

    private static void MapRoutes(WebApplication app, ServedAnalyzers analyzers)
    {
        var words = new WordRoutes(analyzers);
        Post("/api/analyze", words.Analyze, "text", "lang");
        Post("/api/inflect", words.Inflect, "lemma", "lang", "form", "feats", "compound", "causatives");
        Post("/api/paradigms", ParadigmRoutes.List, "lang");
        Post("/api/define", ParadigmRoutes.Define, "lemma", "lang", "paradigm", "gender", "forms", "compound");
        Post("/api/transliterate", new TransliterateRoute(analyzers).Transliterate, "text", "from", "to");
        Post("/api/parse", new ParseRoute(analyzers).Parse, "text");

        void Post(string path, Action<JsonRequest, Utf8JsonWriter> answer, params string[] fields) => app.MapPost(path, async context =>
        {
            var (request, output) = (await JsonRequest.Read(context.Request, fields), new Utf8Output());
            Json.WriteLine(output, json => answer(request, json));
            await Results.Text(output.Written, "application/json; charset=utf-8").ExecuteAsync(context);
        });
    }
}
