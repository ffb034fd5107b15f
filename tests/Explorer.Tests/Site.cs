using System.Collections.Concurrent;
using System.Diagnostics;
using PuppeteerSharp;

namespace EulerGen.Explorer.Tests;

/// <summary>The explorer as `dotnet run` serves it on the loopback address, and a headless Chromium.</summary>
public sealed class Site : IAsyncLifetime
{
    private const string Listening = "Now listening on: ";

    private readonly ConcurrentQueue<string> complaints = new();
    private Process server;
    private IBrowser browser;

    public string Address { get; private set; }

    /// <summary>Fails if any page has had a script error, a failed request, or a request to another site.</summary>
    public void RequireNoComplaints() => Assert.True(complaints.IsEmpty, string.Join('\n', complaints));

    public async Task InitializeAsync()
    {
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;
        string[] run =
            ["run", "--project", "samples/Explorer", "--no-build", "-c", configuration, "--urls", "http://127.0.0.1:0"];
        server = Process.Start(
            new ProcessStartInfo("dotnet", run) { WorkingDirectory = Repository.Root, RedirectStandardOutput = true });
        Address = await ReadAddress().WaitAsync(TimeSpan.FromMinutes(2));
        _ = server.StandardOutput.ReadToEndAsync();

        string[] offline =
        [
            "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync",
            "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"",
        ];

        // Chromium refuses to start as root with its sandbox on.
        string[] arguments = Environment.IsPrivilegedProcess ? [.. offline, "--no-sandbox"] : offline;
        browser = await Puppeteer.LaunchAsync(
            new LaunchOptions { ExecutablePath = FindChromium(), Args = arguments, Timeout = 120_000 });
    }

    public async Task DisposeAsync()
    {
        server?.Kill(entireProcessTree: true);
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }
    }

    public async Task<IPage> Open(string fragment = "", int width = 1280)
    {
        IPage page = await browser.NewPageAsync();
        page.DefaultTimeout = page.DefaultNavigationTimeout = 90_000;
        page.PageError += (_, error) => complaints.Enqueue(error.Message);
        page.Console += (_, entry) => ComplainIf(entry.Message.Type == ConsoleType.Error, entry.Message.Text);
        page.Request += (_, sent) =>
            ComplainIf(!sent.Request.Url.StartsWith(Address + "/", StringComparison.Ordinal), sent.Request.Url);
        await page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 800 });
        await page.GoToAsync($"{Address}/{fragment}");

        // A page that fails to start is reported at once, with its reason.
        Task shown = page.WaitForSelectorAsync("#gimbal");
        while (!shown.IsCompleted)
        {
            await Task.WhenAny(shown, Task.Delay(500));
            RequireNoComplaints();
        }

        await shown;
        return page;
    }

    private static string FindChromium()
    {
        IEnumerable<string> candidates =
            from name in (string[])["chromium", "chromium-browser", "google-chrome"]
            from folder in Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
            select Path.Combine(folder, name);
        return Environment.GetEnvironmentVariable("CHROMIUM")
            ?? candidates.FirstOrDefault(File.Exists)
            ?? throw new FileNotFoundException(
                "These tests need Chromium. Put it on PATH, or set CHROMIUM to its path.");
    }

    private void ComplainIf(bool condition, string complaint)
    {
        if (condition)
        {
            complaints.Enqueue(complaint);
        }
    }

    private async Task<string> ReadAddress()
    {
        while (await server.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.Split(Listening) is [_, string address])
            {
                return address.Trim();
            }
        }

        throw new InvalidOperationException("The explorer's server ended before it listened.");
    }
}
