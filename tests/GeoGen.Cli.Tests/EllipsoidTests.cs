using System.Reflection;
using GeoGen.Cli.Tables;
using GeoGen.Model.Catalogue;
using GeoGen.Model.Files;
using GeoGen.Printed;
using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

public class EllipsoidTests
{
    private static readonly MadeUpEllipsoid Generated = global::GeoGen.Ellipsoids.MadeUp;
    private static readonly GeoPoint From = new(40.25, -3.5), To = new(41, -2.125);

    /// <summary>The library's lookups of one value from one argument.</summary>
    private static IEnumerable<MethodInfo> Lookups => typeof(GeoPoint).Assembly.GetExportedTypes()
        .Where(type => type.Name.EndsWith("Lookups", StringComparison.Ordinal))
        .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
        .Where(method => method.ReturnType != typeof(void));

    [Fact]
    public void Every_lookup_has_a_table_with_the_bits_that_generated_code_gives()
    {
        Assert.Equal(
            Lookups.Select(method => method.Name.ToUpperInvariant()).Order(),
            Lookup.All.Select(lookup => lookup.Name.Replace("-", "").ToUpperInvariant()).Order());
        foreach (MethodInfo method in Lookups)
        {
            string[] lines =
                Run("table", method.Name, "-e", MadeUpFile, "--from", "-10.01", "--to", "10", "--format", "csv").Succeeded().Lines();
            Assert.InRange(lines.Length, 100, 200);
            Assert.All(lines.Skip(1), line => Assert.DoesNotContain("E", line));
            Assert.All(lines.Skip(1).Select(line => line.Numbers()), row => Assert.Equal(Values(method, row[0]), row[1..]));
        }

        static double[] Values(MethodInfo method, double at) => method.Name switch
        {
            "Factors" when Generated.Factors(at) is var f => [f.A, f.B, f.C, f.D, f.E, f.F, f.M],
            "RadiusInAzimuth" => [.. Enumerable.Range(0, 7).Select(index => Generated.RadiusInAzimuth(at, 15 * index))],
            _ => [(double)method.MakeGenericMethod(Generated.GetType()).Invoke(null, [Generated, at])!],
        };
    }

    [Theory]
    [InlineData("exact")]
    [InlineData("rhumb")]
    [InlineData("sp200")]
    [InlineData("sp8")]
    [InlineData("piechocki")]
    [InlineData("piechocki --terms 10")]
    public void Inverse_with_a_file_gives_what_generated_code_gives(string method)
    {
        Course expected = method switch
        {
            "exact" => Generated.Inverse(From, To),
            "rhumb" => Generated.RhumbInverse(From, To),
            "sp200" => Generated.Sp200().Inverse(From, To).Result,
            "sp8" => Generated.Sp8().Inverse(From, To).Result,
            _ => Generated.Piechocki().Inverse(From, To, method == "piechocki" ? PiechockiTerms.Three : PiechockiTerms.Ten).Result,
        };

        Assert.Equal(
            FormattableString.Invariant($"{expected.StartAzimuth:F15} {expected.EndAzimuth:F15} {expected.Distance:F10}\n"),
            Run(["inverse", $"{From}", $"{To}", "-p", "10", "-e", MadeUpFile, "--method", .. Words(method)]).Succeeded());
    }

    [Theory]
    [InlineData("exact")]
    [InlineData("rhumb")]
    [InlineData("sp200")]
    [InlineData("sp8 --order third")]
    public void Direct_with_a_file_gives_what_generated_code_gives(string method)
    {
        Arrival expected = method switch
        {
            "exact" => Generated.Direct(From, -130, 20_000),
            "rhumb" => Generated.RhumbDirect(From, -130, 20_000),
            "sp200" => Generated.Sp200().Direct(From, -130, 20_000).Result,
            _ => Generated.Sp8().Direct(From, -130, 20_000, SurveyOrder.Third).Result,
        };

        Assert.Equal(
            FormattableString.Invariant($"{expected.Point.Latitude:F15} {expected.Point.Longitude:F15} {expected.Azimuth:F15}\n"),
            Run(["direct", $"{From}", "-130", "20000", "-p", "10", "-e", MadeUpFile, "--method", .. Words(method)]).Succeeded());
    }

    [Theory]
    [InlineData("inverse \"39:48:38.316N 111:45:56.235W\" \"38:59:09.158N 114:18:46.847W\" --method sp200", "4.9616452", "68° 09′ 41.5")]
    [InlineData(
        "direct \"40:35:18.742N 73:36:33.964W\" -11:25:01.4 3771.603 --method sp200 --order third", "2.078633", "40° 37′ 18.589″")]
    [InlineData("inverse 53:55:30,14:13:20 49:00:20,22:52:40 --method piechocki", "1.00130681", "315° 37′ 40.94")]
    public void A_worksheet_is_the_books_own_example_on_the_books_own_ellipsoid(string commandLine, string line, string result)
    {
        string form = Run(Words(commandLine + " --worksheet")).Succeeded();

        Assert.Contains(line, form);
        Assert.Contains(result, form);
    }

    [Fact]
    public void A_bad_file_is_reported_at_its_line_and_column()
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("bad.ellipsoid.json", "{\n  \"a\": 6378137,\n  \"rf\": 2\n}");

        Assert.Contains("bad.ellipsoid.json(3,9): error GEO", Run("inverse", "1,2", "3,4", "-e", file).Failed());
    }

    [Fact]
    public void The_list_has_a_line_for_each_ellipsoid()
    {
        string list = Run("list").Succeeded();

        Assert.Equal(EllipsoidCatalogue.Entries.Count + 1, list.Lines().Length);
        Assert.Matches(@"\nWGS 84 +EPSG:7030 +6378137 +298\.257223563", list);
    }

    [Fact]
    public void Add_writes_for_every_entry_a_file_that_reads_back_as_that_entry()
    {
        foreach (CatalogueEntry entry in EllipsoidCatalogue.Entries)
        {
            using var folder = new ScratchFolder();
            Run("add", entry.Code, "-o", folder.Path).Succeeded();

            Assert.Equal(entry.Definition, EllipsoidFile.Read(File.ReadAllBytes(Directory.GetFiles(folder.Path).Single()), "").Definition);
        }
    }

    [Theory]
    [InlineData("WGS84", "Wgs84")]
    [InlineData("EPSG:7030", "Wgs84")]
    [InlineData("GRS80", "Grs80")]
    [InlineData("mars", "Mars")]
    [InlineData("clarke 1866", "Clarke1866")]
    public void Add_names_the_file_as_the_user_named_the_ellipsoid(string typed, string name)
    {
        using var folder = new ScratchFolder();

        Assert.Contains($"Ellipsoids.{name}.", Run(["add", .. Words(typed), "-o", folder.Path]).Succeeded());
        Assert.Equal(name + ".ellipsoid.json", Path.GetFileName(Assert.Single(Directory.GetFiles(folder.Path))));
    }

    [Theory]
    [InlineData("Wgs84.ellipsoid.json")]
    [InlineData("wgs-84.ellipsoid.json")]
    public void Add_replaces_a_file_of_the_same_name_in_C_sharp_only_when_forced(string name)
    {
        using var folder = new ScratchFolder();
        string file = folder.Write(name, "mine");

        Assert.Contains("--force", Run("add", "WGS84", "-o", folder.Path).Failed());
        Assert.Equal("mine", File.ReadAllText(file));

        Run("add", "WGS84", "-o", folder.Path, "--force", "--printed", "SP8, laporte").Succeeded();
        Assert.Equal(
            "{\n  \"ellipsoid\": \"WGS 84\",\n  \"printed\": [\"sp8\", \"laporte\"]\n}\n",
            File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Path))));
    }
}
