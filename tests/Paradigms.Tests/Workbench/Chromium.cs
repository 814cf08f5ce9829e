using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Paradigms.Tests;

/// <summary>The chromium on PATH, with a workbench to look at. It starts on first use, so that skipped tests need no browser.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] OffTheNetwork = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    private IPlaywright playwright;
    private IBrowserContext context;

    public Served Served { get; } = new();

    /// <summary>Script errors, breaches of the page's policy, and requests to anywhere else.</summary>
    public ConcurrentQueue<string> Faults { get; } = [];

    public async Task<IPage> Open(string view, int width = 1280)
    {
        context ??= await Launch();
        var page = context.Pages.Count > 0 ? context.Pages[0] : await context.NewPageAsync();
        await page.SetViewportSizeAsync(width, 900);
        await page.GotoAsync("about:blank");
        await page.GotoAsync($"{Served.Address}#/{view}");
        await Assertions.Expect(page.Locator("[aria-busy]")).ToHaveCountAsync(0);
        return page;
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (context?.Browser.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
        Served.Dispose();
    }

    private async Task<IBrowserContext> Launch()
    {
        Assertions.SetDefaultExpectTimeout(30_000);
        playwright ??= await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = ExternalTool.Find("chromium") ?? throw new FileNotFoundException("chromium is not on PATH"), Args = OffTheNetwork });
        var launched = await browser.NewContextAsync(new() { Permissions = ["clipboard-read", "clipboard-write"] });
        launched.WebError += (_, error) => Faults.Enqueue(error.Error);
        launched.Console += (_, message) => Note(message.Text.Contains("Content Security Policy", StringComparison.Ordinal), message.Text);
        launched.Request += (_, request) => Note(!Served.Address.IsBaseOf(new(request.Url)), request.Url);
        return launched;
    }

    private void Note(bool isFault, string what)
    {
        if (isFault)
        {
            Faults.Enqueue(what);
        }
    }
}
