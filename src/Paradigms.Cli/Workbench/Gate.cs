using Microsoft.AspNetCore.Http;

namespace Paradigms.Cli;

/// <summary>What every request passes through: it refuses foreign hosts, and turns each failure into problem details.</summary>
internal sealed class Gate(TextWriter log)
{
    // The page loads only its own files, and the browser refuses to make markup from any string.
    private const string Policy = "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private static readonly string[] OwnHosts = ["127.0.0.1", "localhost"];

    public async Task Pass(HttpContext context, RequestDelegate next)
    {
        var response = context.Response;
        (response.Headers.ContentSecurityPolicy, response.Headers.XContentTypeOptions, response.Headers.CacheControl) = (Policy, "nosniff", "no-cache");
        try
        {
            // Another site could point its own name at 127.0.0.1 and read the answers. Any port will do, for the sake of tunnels.
            if (!OwnHosts.Contains(context.Request.Host.Host, StringComparer.OrdinalIgnoreCase))
            {
                throw new BadHttpRequestException($"the workbench answers only to {string.Join(" and ", OwnHosts)}", StatusCodes.Status403Forbidden);
            }

            await next(context);
            if (!response.HasStarted && response.StatusCode >= StatusCodes.Status400BadRequest)
            {
                await Refuse(context, response.StatusCode, $"there is no {context.Request.Method} {context.Request.Path}; the routes under /api take POST, and the page is at /");
            }
        }
        catch (BadHttpRequestException error)
        {
            await Refuse(context, error.StatusCode, error.Message);
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested && !response.HasStarted)
        {
            log.WriteLine($"paradigms: {context.Request.Path} failed: {error.Message}");
            await Refuse(context, StatusCodes.Status500InternalServerError, error.Message);
        }
    }

    private static Task Refuse(HttpContext context, int status, string detail) => Results.Problem(detail, statusCode: status).ExecuteAsync(context);
}
