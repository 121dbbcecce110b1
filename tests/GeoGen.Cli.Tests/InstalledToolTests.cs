using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace GeoGen.Cli.Tests;

/// <summary>The tool as users get it: installed from its package, or the one native file alone, in a folder outside the checkout.</summary>
public sealed class InstalledTool : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public InstalledTool()
    {
        // The tests' own build has built the tool, and in the same configuration.
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;
        string feed = Path.Combine(Folder, "feed");
        Dotnet("pack", Repository.PathOf("src/GeoGen.Cli"), "--no-build", "--disable-build-servers", "-c", configuration, "-o", feed);
        Package = Directory.GetFiles(feed).Single();
        if (Geogen.NativeFile is string file)
        {
            File.Copy(file, Path.Combine(Directory.CreateDirectory(Path.Combine(Folder, "bin")).FullName, Path.GetFileName(file)));
            return;
        }

        _folder.Write(
            "nuget.config",
            $"<configuration><packageSources><clear /><add key=\"feed\" value=\"{feed}\" /></packageSources></configuration>");
        Dotnet("tool", "install", "GeoGen.Cli", "--tool-path", Path.Combine(Folder, "bin"));
    }

    public string Package { get; }

    public string Folder => _folder.Path;

    public ProcessStartInfo Start(params string[] arguments) => new(Path.Combine(Folder, "bin", "geogen"), arguments)
    {
        WorkingDirectory = Folder,
        StandardOutputEncoding = Encoding.UTF8,
        Environment = { ["LC_ALL"] = "de_DE.UTF-8" },
    };

    public void Dispose() => _folder.Dispose();

    private void Dotnet(params string[] arguments) =>
        Programs.Run(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = Folder }).Succeeded();
}

public class InstalledToolTests(InstalledTool tool) : IClassFixture<InstalledTool>
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    [Theory]
    [InlineData("--version", "", "1.")]
    [InlineData("inverse --help", "", "  geogen inverse [")]
    [InlineData("list", "", "EPSG:7030")]
    [InlineData("inverse -1,-2 -3,-4", "", "-134.85583119 -134.78601439 313705.445\n")]
    [InlineData("inverse --csv -", "lat1,lon1,lat2,lon2\n1,2,3,4\n", "1,2,3,4,313705.445,45.14416881,45.21398561\n")]
    [InlineData("inverse 53:55:30,14:13:20 49:00:20,22:52:40 --method piechocki --worksheet", "", "1.00130681")]
    [InlineData("direct", "0 0 90 111319.490793\n", "0.00000000 1.00000000 90.00000000\n")]
    [InlineData("table meridian-arc --from 90", "", "90° 00′  10001965.7293\n")]
    [InlineData("route 0,0 0,1 --format gpx", "", "Steer 90.00° for 111319.491 m")]
    [InlineData("route 0,0 0,1 --format geojson", "", "[[0,0],[1,0]]")]
    [InlineData("route 0,0 0,1 --format svg", "", "Geodesic: 111.3 km")]
    [InlineData("reduce - --centering 0.102 71:29", "direction,distance\n0,1694.7\n", "0,1694.7,11.77,0.00\n")]
    [InlineData("area - -p 0", Shapes.Square, Shapes.SquareResults)]
    [InlineData("convert --to EPSG:27700", "52 -1\n", "468748.556 233978.339\n")]
    [InlineData("list british national", "", "EPSG:27700")]
    public void Every_command_works(string commandLine, string input, string expected) =>
        Assert.Contains(expected, Programs.Run(tool.Start(Geogen.Words(commandLine)), input).Succeeded());

    [Fact]
    public void Every_link_in_the_packed_manual_leads_to_a_file_of_the_package()
    {
        using ZipArchive package = ZipFile.OpenRead(tool.Package);
        string[] files = [.. package.Entries.Select(entry => entry.FullName)];
        (string Page, string Target)[] links =
        [
            .. from page in package.Entries
               where page.Name.EndsWith(".md", StringComparison.Ordinal)
               from link in Regex.Matches(new StreamReader(page.Open()).ReadToEnd(), @"\]\(([^():#\s]+)(#\S*)?\)")
               select (page.FullName, link.Groups[1].Value),
        ];

        Assert.Contains(("README.md", "route.svg"), links);
        Assert.All(links, link => Assert.Contains(link.Target, files));
    }

    [Fact]
    public void Add_writes_into_the_current_folder_a_file_that_serves_as_an_ellipsoid()
    {
        Programs.Run(tool.Start("add", "WGS84")).Succeeded();

        Assert.EndsWith(" 313705.445\n", Programs.Run(tool.Start("inverse", "1,2", "3,4", "-e", "Wgs84.ellipsoid.json")).Succeeded());
        Assert.StartsWith("geogen: Wgs84.ellipsoid.json already exists.", Programs.Run(tool.Start("add", "WGS84")).Failed());
    }

    [Theory]
    [InlineData(10, "{\"features\":[", ",", "]}")]
    [InlineData(100, "{\"features\":[", ",", "]}")]
    [InlineData(100, "", "\n", "")]
    public void Area_needs_no_more_memory_for_a_longer_file(int megabytes, string opening, string gap, string closing)
    {
        string ring = $"[{string.Concat(Enumerable.Repeat("[0.000000000,0.000000000],", 1000))}{Shapes.Ring[1..]}";
        string feature = Shapes.Feature("a", Shapes.Geometry("Polygon", $"[{ring}]"));
        int count = (megabytes << 20) / feature.Length;
        IEnumerable<string> features = Enumerable.Repeat(feature + gap, count - 1).Append(feature + closing);

        string output = RunInSmallHeap(features.Prepend(opening), "area", "-", "-p", "0");

        Assert.Equal(Enumerable.Repeat("a" + Shapes.SquareResults, count), output.Lines().Skip(1));
    }

    [Theory]
    [InlineData("within square.geojson", ",1")]
    [InlineData("nearest places.csv -p 0", ",0")]
    [InlineData("convert --to mgrs --digits 0", ",31NBA")]
    public void A_file_of_points_is_streamed(string commandLine, string ending)
    {
        const int Rows = 100_000;
        File.WriteAllText(Path.Combine(tool.Folder, "square.geojson"), Shapes.Square);
        File.WriteAllText(Path.Combine(tool.Folder, "places.csv"), "lat,lon\n0.5,0.5\n");
        IEnumerable<string> rows = Enumerable.Repeat($"0.5,0.5,{new string('x', 200)}\n", Rows);

        string output = RunInSmallHeap(rows.Prepend("lat,lon,note\n"), Geogen.Words(commandLine + " --csv -"));

        Assert.Equal(Rows, output.AsSpan().Count(ending + "\n"));
    }

    [Fact]
    public Task Each_line_is_answered_before_the_next_is_sent() => Converse(async process =>
    {
        (string, string)[] turns = [("0 0 0 1", "90.00000000 90.00000000 111319.491"), ("x", "ERROR: line 2"), ("1 2 3 4", "45.14416881")];
        foreach ((string line, string answer) in turns)
        {
            await process.StandardInput.WriteLineAsync(line);
            Assert.StartsWith(answer, await process.StandardOutput.ReadLineAsync().WaitAsync(Patience));
        }
    });

    // On Unix, where the program "head" is found.
    [FactNeeding("head")]
    public Task The_tool_ends_quietly_when_its_reader_leaves() => Converse(async process =>
    {
        process.StandardOutput.Close();
        await process.StandardInput.WriteLineAsync("1 2 3 4");

        Assert.Empty(await process.StandardError.ReadToEndAsync().WaitAsync(Patience));
    });

    [FactNeeding("sh", "timeout")]
    public void Closed_input_is_a_mistake_only_for_a_command_that_reads_it()
    {
        ProgramResult Run(string arguments) => Programs.Run(
            new ProcessStartInfo("sh", ["-c", $"timeout {Patience.TotalSeconds} bin/geogen {arguments} <&-"])
            {
                WorkingDirectory = tool.Folder,
            });

        Assert.StartsWith("geogen: Standard input is closed", Run("inverse").Failed());
        Assert.EndsWith(" 313705.445\n", Run("inverse 1,2 3,4").Succeeded());
    }

    // The script of util-linux, which has setsid too, runs a command at a terminal.
    [FactNeeding("script", "setsid")]
    public void A_long_file_shows_its_progress_on_the_terminal_and_not_in_the_results()
    {
        const int Rows = 5000;
        File.WriteAllLines(
            Path.Combine(tool.Folder, "long.csv"),
            ["lat1,lon1,lat2,lon2,note", .. Enumerable.Repeat("1,2,3,4," + new string('x', 1000), Rows)]);
        var start = new ProcessStartInfo("script", ["-qec", "bin/geogen inverse --csv long.csv > solved.csv", "/dev/null"])
        {
            WorkingDirectory = tool.Folder,
            Environment = { ["TERM"] = "xterm", ["SHELL"] = "/bin/sh" },
        };

        Assert.Matches(@"long\.csv.*\d%", Programs.Run(start).Succeeded());
        string solved = File.ReadAllText(Path.Combine(tool.Folder, "solved.csv"));
        Assert.Equal(Rows, solved.AsSpan().Count(",45.21398561\n"));
        Assert.DoesNotContain('%', solved);
    }

    /// <summary>The runtime ends a process whose live objects outgrow 16 MB.</summary>
    private string RunInSmallHeap(IEnumerable<string> input, params string[] arguments)
    {
        using var file = new FileStream(Path.Combine(tool.Folder, "input"), FileMode.Create);
        foreach (string piece in input)
        {
            file.Write(Encoding.UTF8.GetBytes(piece));
        }

        file.Position = 0;
        ProcessStartInfo start = tool.Start(arguments);
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x1000000";
        return Geogen.Feed(file, start).Succeeded();
    }

    private async Task Converse(Func<Process, Task> conversation)
    {
        ProcessStartInfo start = tool.Start("inverse");
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        using Process process = Process.Start(start)!;
        try
        {
            await conversation(process);
        }
        finally
        {
            process.Kill();
        }
    }
}
