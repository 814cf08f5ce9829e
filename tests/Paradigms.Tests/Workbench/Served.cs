using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Paradigms.Cli;

namespace Paradigms.Tests;

/// <summary>A workbench on a free port, with a client for it.</summary>
public sealed class Served : IDisposable
{
    private readonly WorkbenchServer server;

    public Served()
        : this(Languages.Analyzer(null))
    {
    }

    internal Served(Analyzer analyzer)
    {
        server = WorkbenchServer.Start(port: 0, analyzer, Console.Error);
        Client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = server.Address };
    }

    public HttpClient Client { get; }

    public Uri Address => server.Address;

    public async Task<JsonNode> Post(string route, object fields)
    {
        using var response = await Client.PostAsJsonAsync($"api/{route}", fields);
        var answer = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, answer);
        return JsonNode.Parse(answer);
    }

    public void Dispose()
    {
        Client.Dispose();
        server.Dispose();
    }
}
