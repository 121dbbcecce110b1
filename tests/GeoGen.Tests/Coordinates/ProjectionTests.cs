using CsCheck;
using GeoGen.Dynamic;
using GeoGen.Model;
using Xunit.Abstractions;
using static GeoGen.Tests.Coordinates.Misses;

namespace GeoGen.Tests.Coordinates;

public class ProjectionTests(ITestOutputHelper output)
{
    private const string KarneysSet = "outside/TMcoords-part.dat";

    /// <summary>How far from the central meridian the manual promises nanometres, and an answer at all, in semi-major axes.</summary>
    public static TheoryData<string, double, double> Reaches => new()
    {
        { "Wgs84", 3900e3 / 6378137, 8000e3 / 6378137 },
        { "Mars", 3900e3 / 6378137, 1.05 },
        { "Sphere", 3900e3 / 6378137, 9 },
        { "Saturn", 0.21, 0.45 },
        { "Flattest", 0.21, 0.4 },
    };

    [Theory, MemberData(nameof(Reaches))]
    public void Transverse_Mercator_meets_the_exact_projection(string body, double fullAccuracy, double answered)
    {
        IEllipsoid e = Bodies.Named(body);
        AssertMercator(e, [.. Exact.Rows(body, "mercator").Select(InZone31)], fullAccuracy * e.SemiMajorAxis, answered * e.SemiMajorAxis);
    }

    [FactNeeding("../shared/" + KarneysSet)]
    public void Transverse_Mercator_meets_Karneys_test_set()
    {
        string[] columns = ["lat", "lon", "x", "y", "convergence", "scale"];
        IEnumerable<Mapped> rows = File.ReadLines(Repository.SharedPath(KarneysSet))
            .Select(line => columns.Zip(line.Split(' ').Select(Exact.Parse)).ToDictionary())
            .Select(row =>
                new Mapped(row["lat"], row["lon"] + 3, 31, true, row["x"] + 500_000, row["y"], row["convergence"], row["scale"]));
        AssertMercator(Ellipsoids.Wgs84, [.. rows], 3900e3, 8000e3);
    }

    [Theory, MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void UPS_meets_its_closed_form_at_both_poles(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        Mapped[] rows =
        [
            .. from row in Exact.Rows(body, "polar")
               let latitude = Input(row["lat"])
               let north = new Mapped(
                   latitude, Input(row["lon"]), 0, true, row["x"] + 2_000_000, row["y"] + 2_000_000, row["convergence"], row["scale"])
               let south = north with
               {
                   Latitude = -latitude,
                   IsNorth = false,
                   Northing = -row["y"] + 2_000_000,
                   Convergence = -north.Convergence,
               }
               from mapped in new[] { north, south }
               select mapped,
        ];
        AssertAccurate(e, [.. rows.Where(row => row.Scale < 2)]);
        output.AssertWithin(1e-3, rows, row => Math.Max(row.ErrorTo(e), row.ErrorFrom(e)));
    }

    [Fact]
    public void On_any_body_what_a_forced_zone_maps_comes_back()
    {
        Gen<double> flattening = Gen.OneOf(Seeded.Between(0, 0.125), Seeded.Between(-25, -1).Select(double.Exp10));
        GeoPoint[] points =
            Seeded.Draw(Gen.Select(Seeded.Between(-90, 90), Seeded.Between(-180, 180), (y, x) => new GeoPoint(y, x)), 1000);
        flattening.Each(24, f =>
        {
            var e = new DynamicEllipsoid(new EllipsoidDefinition("Random", 6378137, f));
            double Error(GeoPoint point, UtmPoint mapped) => Between(e.ToEcef(new(point, 0)), e.ToEcef(new(e.FromUtm(mapped), 0)));
            output.AssertWithin(Limit(e, 15), points, point => Error(point, e.ToUtm(point)));
            output.AssertWithin(
                1e-3, points.Where(point => e.ToUtm(point, 7, false).Zone == 7), point => Error(point, e.ToUtm(point, 7, false)));
        });
    }

    [Theory, InlineData(0), InlineData(1 / 298.257223563), InlineData(1 / 293.465), InlineData(1 / 169.894447223612)]
    public void Bodies_as_round_as_Mars_have_the_quick_strip_and_it_ends_without_a_step(double flattening)
    {
        const double StripReach = 4;
        IEllipsoid e = new DynamicEllipsoid(new EllipsoidDefinition("Round", 6378137, flattening));
        Assert.Equal((StripReach, StripReach), (e.ToUtmSeries[3 + (int)e.ToUtmSeries[2]], e.FromUtmSeries[3 + (int)e.FromUtmSeries[2]]));

        // A fit errs most at its ends. One double farther out, which is 0.1 nm, Krüger's series takes over.
        output.AssertWithin(5e-9, Seeded.Draw(Seeded.Between(0, 90), 2000), latitude =>
        {
            UtmPoint inside = e.ToUtm(new(latitude, 3 + StripReach), 31, true);
            UtmPoint outside = e.ToUtm(new(latitude, Math.BitIncrement(3 + StripReach)), 31, true);
            return Length(inside.Easting - outside.Easting, inside.Northing - outside.Northing);
        });
    }

    [Fact]
    public void What_a_zone_cannot_map_is_NaN()
    {
        Wgs84Ellipsoid e = Ellipsoids.Wgs84;
        UtmPoint missing = new(-1, false, double.NaN, double.NaN);
        Assert.All(
            [e.ToUtm(new(0, 93), 31, true), e.ToUtm(new(1, 80), 31, true), e.ToUtm(new(-90, 0), 0, true)],
            utm => Assert.Equal(missing, utm));
        Assert.Equal(missing, Ellipsoids.Sphere.ToUtm(new(0, 93), 31, true));
        UtmPoint[] offTheMap =
        [
            missing, new(-1, true, 5e5, 0), new(31, true, 2e7, 0), new(31, true, 5e5, 3e7), new(1, true, -1e308, 1e308),
            new(0, true, 1e200, 0),
        ];
        Assert.All(offTheMap, utm =>
        {
            Assert.Equal(new GeoPoint(double.NaN, double.NaN), e.FromUtm(utm));
            Assert.Equal(new GridScale(double.NaN, double.NaN), e.UtmScale(utm));
        });
    }

    [Fact]
    public void The_scales_at_the_origins_are_those_of_the_standard()
    {
        (double scale, double convergence) = Ellipsoids.Wgs84.UtmScale(new(5, false, 500_000, 7_000_000));
        Assert.Equal(0.9996, scale, 1e-15);
        Assert.Equal(0, convergence);
        Assert.Equal(0.994, Ellipsoids.Wgs84.UtmScale(new(0, false, 2e6, 2e6)).Scale, 1e-15);
        Assert.Equal(0.9996, Ellipsoids.Wgs84.UtmScale(Ellipsoids.Wgs84.ToUtm(new(90, 0), 9, true)).Scale, 1e-15);
    }

    private static Mapped InZone31(Dictionary<string, Exact> row)
    {
        bool isNorth = row["lat"] >= 0;
        Exact northing = row["y"] + (isNorth ? 0 : 10_000_000);
        return new(Input(row["lat"]), Input(row["lon"]) + 3, 31, isNorth, row["x"] + 500_000, northing, row["convergence"], row["scale"]);
    }

    private void AssertMercator(IEllipsoid e, Mapped[] rows, double fullAccuracy, double answered)
    {
        static double Out(Mapped row) => Math.Abs(row.Easting - 500_000.0);
        AssertAccurate(e, [.. rows.Where(row => Out(row) <= fullAccuracy)]);
        output.AssertWithin(1e-3, rows.Where(row => Out(row) <= answered || !double.IsNaN(row.ErrorTo(e))), row => row.ErrorTo(e));
        output.AssertWithin(1e-3, rows.Where(row => Out(row) <= answered || !double.IsNaN(row.ErrorFrom(e))), row => row.ErrorFrom(e));
    }

    private void AssertAccurate(IEllipsoid e, Mapped[] rows)
    {
        output.AssertWithin(Limit(e, 10), rows, row => row.ErrorTo(e));
        output.AssertWithin(Limit(e, 10), rows, row => row.ErrorFrom(e));
        output.AssertWithin(1e-12, rows, row => Math.Abs(row.Scale.ErrorOf(e.UtmScale(row.Utm).Scale)));

        // Nearer to a pole, the last bit of a northing turns north by more than this.
        IEnumerable<Mapped> offThePoles = rows.Where(row => Math.Abs(row.Latitude) < 88);
        output.AssertWithin(1e-12, offThePoles, row => Math.Abs(row.Convergence.ErrorOf(e.UtmScale(row.Utm).Convergence)));
    }

    private sealed record Mapped(
        Exact Latitude, Exact Longitude, int Zone, bool IsNorth, Exact Easting, Exact Northing, Exact Convergence, Exact Scale)
    {
        public UtmPoint Utm => new(Zone, IsNorth, Easting, Northing);

        public double ErrorTo(IEllipsoid e)
        {
            UtmPoint point = e.ToUtm(new(Latitude, Longitude), Zone, IsNorth);
            return Length(Easting.ErrorOf(point.Easting), Northing.ErrorOf(point.Northing));
        }

        public double ErrorFrom(IEllipsoid e) => OnSphere(e.SemiMajorAxis, e.FromUtm(Utm), Latitude, Longitude);
    }
}
