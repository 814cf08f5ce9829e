using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Paradigms.Cli;

namespace Paradigms.Tests;

public sealed class ServerTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("analyze", "", "not JSON")]
    [InlineData("analyze", """{"text": """, "not JSON")]
    [InlineData("analyze", "[]", "should be an object")]
    [InlineData("analyze", "{}", "'text' is missing")]
    [InlineData("analyze", """{"text": 3}""", "'text' should be a string")]
    [InlineData("analyze", """{"text": "\ud800"}""", "not valid Unicode")]
    [InlineData("analyze", """{"txet": ""}""", "unknown field 'txet'")]
    [InlineData("analyze", """{"text": "", "lang": "french"}""", "pa-Guru")]
    [InlineData("inflect", """{"lemma": "گھر", "compound": "yes"}""", "true or false")]
    [InlineData("inflect", """{"lemma": "گھر", "feats": "Case=Gen"}""", "Case has no value 'Gen'")]
    [InlineData("transliterate", """{"text": "", "from": "ur", "to": "pa-Guru"}""", "'to' has no value 'pa-Guru'")]
    [InlineData("transliterate", """{"text": "k(i", "from": "strict", "to": "ur"}""", "is not closed")]
    [InlineData("paradigms", "{}", "'lang' is missing")]
    [InlineData("define", """{"lang": "ur", "lemma": "گھر", "paradigm": "n99"}""", "unknown paradigm")]
    [InlineData("define", """{"lang": "ur", "lemma": "گھر", "paradigm": "n1"}""", "does not fit n1")]
    [InlineData("define", """{"lang": "ur", "lemma": "گھر", "paradigm": "n3", "forms": "plural"}""", "plural=FORM")]
    public async Task A_bad_request_is_told_its_cause(string route, string body, string cause) =>
        Assert.Contains(cause, await Refusal(Post(route, body), HttpStatusCode.BadRequest), StringComparison.Ordinal);

    [Theory]
    [InlineData(JsonRequest.MostCharacters + 1, JsonRequest.MostCharacters)]
    [InlineData(JsonRequest.MostBytes, JsonRequest.MostBytes)]
    public async Task A_request_past_a_limit_is_told_the_limit(int length, int limit)
    {
        var request = Post("analyze", $$"""{"text": "{{new string('a', length)}}"}""");
        request.Headers.ExpectContinue = true;

        Assert.Contains($"{limit}", await Refusal(request, HttpStatusCode.RequestEntityTooLarge), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Other_routes_methods_and_media_types_get_problem_details()
    {
        await Refusal(new(HttpMethod.Get, "nothing.js"), HttpStatusCode.NotFound);
        await Refusal(new(HttpMethod.Get, "api/analyze"), HttpStatusCode.MethodNotAllowed);
        await Refusal(Post("analyze", """{"text": ""}""", "text/plain"), HttpStatusCode.UnsupportedMediaType);
    }

    [Theory]
    [InlineData("elsewhere.invalid")]
    [InlineData("localhost.elsewhere.invalid")]
    public async Task A_foreign_host_header_is_refused(string host) =>
        await Refusal(new(HttpMethod.Get, "/") { Headers = { Host = host } }, HttpStatusCode.Forbidden);

    [Fact]
    public async Task The_page_is_served_on_loopback_and_may_load_only_its_own_files()
    {
        using var response = await served.Client.SendAsync(new(HttpMethod.Get, "/") { Headers = { Host = "localhost:9" } });

        Assert.Equal("127.0.0.1", served.Address.Host);
        Assert.Equal("text/html", response.Content.Headers.ContentType.MediaType);
        Assert.StartsWith("default-src 'self';", response.Headers.GetValues("Content-Security-Policy").Single(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_port_that_cannot_be_had_is_bad_usage()
    {
        var (taken, impossible) = (CommandLine.Run("serve", "--port", served.Address.Port.ToString(CultureInfo.InvariantCulture)), CommandLine.Run("serve", "--port", "65536"));

        Assert.Equal((Tool.BadUsage, Tool.BadUsage), (taken.Status, impossible.Status));
        Assert.Contains("--port 0", taken.Error, StringComparison.Ordinal);
    }

    [ToolFact("dotnet")]
    public async Task The_command_prints_its_address_and_no_setting_moves_it()
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, "serve", "--port", "0", "--lang", "hi"]) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["ASPNETCORE_URLS"] = start.Environment["Kestrel__Endpoints__Other__Url"] = served.Address.ToString();
        using var process = Process.Start(start);
        try
        {
            var address = await process.StandardOutput.ReadLineAsync();
            Assert.Matches(@"^http://127\.0\.0\.1:\d+/#/analyze\?lang=hi$", address);
            Assert.Contains("<title>Paradigms", await served.Client.GetStringAsync(address), StringComparison.Ordinal);
        }
        finally
        {
            process.Kill();
        }
    }

    private static HttpRequestMessage Post(string route, string body, string type = "application/json") =>
        new(HttpMethod.Post, $"api/{route}") { Content = new StringContent(body, Encoding.UTF8, type) };

    private async Task<string> Refusal(HttpRequestMessage request, HttpStatusCode status)
    {
        using var response = await served.Client.SendAsync(request);
        Assert.Equal((status, "application/problem+json"), (response.StatusCode, response.Content.Headers.ContentType?.MediaType));
        return (string)JsonNode.Parse(await response.Content.ReadAsStringAsync())["detail"];
    }
}
