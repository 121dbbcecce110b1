using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace GeoGen.Package.Tests;

internal static class Browser
{
    public const string Chromium = "chromium";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    /// <summary>Serves a site on loopback, opens it in headless Chromium, and returns the lines that its page reports.</summary>
    public static async Task<string[]> Open(string site, string profile)
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { WebRootPath = site });
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        await using WebApplication server = builder.Build();
        server.UseFileServer();
        await server.StartAsync();

        var start = new ProcessStartInfo(Chromium, [.. Flags(profile), server.Urls.Single()]) { RedirectStandardError = true };
        using Process browser = Process.Start(start)!;
        using var timeout = new CancellationTokenSource(Patience);
        using CancellationTokenRegistration stop = timeout.Token.Register(() => browser.Kill(entireProcessTree: true));
        var log = new StringBuilder();
        while (await browser.StandardError.ReadLineAsync() is string line)
        {
            log.AppendLine(line);
            if (Regex.Match(line, "The page shows <(.*)>") is { Success: true } report)
            {
                await timeout.CancelAsync();
                await browser.WaitForExitAsync();
                return report.Groups[1].Value.Split('|');
            }
        }

        throw new InvalidOperationException($"The page reported nothing:\n{log}");
    }

    private static IEnumerable<string> Flags(string profile) =>
    [
        .. File.ReadLines(Repository.PathOf("tests/GeoGen.Package.Tests/Apps/chromium-flags.txt")),
        $"--user-data-dir={profile}",

        // Chromium will not start as root with its sandbox.
        .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
    ];
}
