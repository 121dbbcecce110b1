using System.Globalization;
using System.Runtime.InteropServices;
using GeoGen.Dynamic;
using GeoGen.Printed;
using GeoGen.Tests.Lines;

namespace GeoGen.Tests;

public class DynamicEllipsoidTests
{
    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    [InlineData("Wgs84Fine")]
    [InlineData("Wgs84Coarse")]
    public void The_text_of_a_file_gives_the_bits_of_the_generated_ellipsoid(string body)
    {
        string json = File.ReadAllText(Repository.PathOf($"tests/GeoGen.Tests/Ellipsoids/{body}.ellipsoid.json"));

        Assert.Equal(Results(Bodies.Named(body)), Results(DynamicEllipsoid.Parse(json)));
    }

    [Theory]
    [InlineData("WGS84")]
    [InlineData("wgs 84")]
    [InlineData("EPSG:7030")]
    public void A_name_gives_the_bits_of_the_generated_ellipsoid(string name)
    {
        var e = DynamicEllipsoid.FromName(name);

        Assert.Equal("WGS 84", e.Name);
        Assert.Equal(Results(Ellipsoids.Wgs84), Results(e));
    }

    [Theory]
    [InlineData("Mars", 3396190, 169.894447223612)]
    [InlineData("Sphere", 6371000, 0)]
    [InlineData("Sphere", 6371000, double.PositiveInfinity)]
    public void Figures_give_the_bits_of_the_generated_ellipsoid_under_any_culture(string body, double axis, double inverseFlattening)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        try
        {
            Assert.Equal(Results(Bodies.Named(body)), Results(DynamicEllipsoid.Create(axis, inverseFlattening)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("Besel 1841", "GEO014: The catalogue has no ellipsoid 'Besel 1841'. Did you mean \"Bessel 1841\"")]
    [InlineData("EPSG:4326", "is a coordinate reference system")]
    [InlineData("", "GEO014")]
    public void An_unknown_name_is_refused_with_advice(string name, string message) =>
        Assert.Contains(message, Assert.Throws<FormatException>(() => DynamicEllipsoid.FromName(name)).Message);

    [Theory]
    [InlineData("{ \"semiMajorAxis\": 6378137 }", "GEO003 at line 1, column 1: The flattening is missing.")]
    [InlineData("{\n  \"radius\": -1 }", "GEO011 at line 2, column 13:")]
    [InlineData("WGS84", "GEO001")]
    public void A_bad_text_is_refused_with_the_diagnostic_and_its_place(string json, string message) =>
        Assert.StartsWith(message, Assert.Throws<FormatException>(() => DynamicEllipsoid.Parse(json)).Message);

    [Theory]
    [InlineData(0, 298, "GEO011: 'semiMajorAxis' is 0 m.")]
    [InlineData(6378137, 0.0033, "GEO009: '0.0033' looks like a flattening, not its inverse.")]
    [InlineData(6378137, 7, "GEO010: 'inverseFlattening' makes the body too flat")]
    [InlineData(6378137, -298, "GEO010: 'inverseFlattening' makes the body prolate")]
    [InlineData(double.NaN, 298, "GEO007: 'semiMajorAxis'")]
    [InlineData(double.PositiveInfinity, 298, "GEO007: 'semiMajorAxis'")]
    [InlineData(6378137, double.NaN, "GEO007: 'inverseFlattening'")]
    public void A_bad_figure_is_refused_with_the_diagnostic(double axis, double inverseFlattening, string message) =>
        Assert.StartsWith(message, Assert.Throws<FormatException>(() => DynamicEllipsoid.Create(axis, inverseFlattening)).Message);

    [Fact]
    public void Null_is_refused()
    {
        Assert.Throws<ArgumentNullException>("name", () => DynamicEllipsoid.FromName(null!));
        Assert.Throws<ArgumentNullException>("json", () => DynamicEllipsoid.Parse(null!));
    }

    [Fact]
    public void Threads_that_race_to_the_first_use_all_get_the_same_bits()
    {
        var e = DynamicEllipsoid.FromName("WGS84");
        long[][] results = new long[8][];
        using var start = new Barrier(results.Length);
        Thread[] threads = [.. Enumerable.Range(0, results.Length).Select(index => new Thread(() =>
        {
            start.SignalAndWait();
            results[index] = Results(e);
        }))];

        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());

        long[] expected = Results(Ellipsoids.Wgs84);
        Assert.All(results, result => Assert.Equal(expected, result));
    }

    [Fact]
    public void Once_its_tables_exist_it_allocates_nothing()
    {
        var e = DynamicEllipsoid.FromName("Clarke 1866");
        Action use = () => _ = e.Distance(new(1, 2), new(3, 4)) + e.MeridianArc(45) + e.Sp200MeridianArc(45);
        use();

        Allocations.AssertNone(use);
    }

    /// <summary>The bits of a sample of each kind of table and series.</summary>
    private static long[] Results(IEllipsoid e)
    {
        List<double> results = [e.SemiMajorAxis, e.SemiMinorAxis, e.Flattening, e.MaxLookupError, e.SurfaceArea()];
        foreach ((GeoPoint from, GeoPoint to) in Pairs.Awkward(e, 100))
        {
            Course course = e.Inverse(from, to);
            results.AddRange(course.Distance, course.StartAzimuth, e.RhumbInverse(from, to).Distance, e.Area([from, to, new(10, 20)]));
            results.AddRange(e.Direct(from, 30, e.SemiMajorAxis / 1000).Point.Latitude, e.MeridianArc(from.Latitude));
            results.AddRange(e.AuthalicLatitude(to.Latitude), e.ToEcef(new GeodeticPosition(to, 1)).Z, e.ToUtm(from).Northing);
        }

        return MemoryMarshal.Cast<double, long>(CollectionsMarshal.AsSpan(results)).ToArray();
    }
}
