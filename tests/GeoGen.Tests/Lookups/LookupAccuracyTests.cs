using CsCheck;
using Xunit.Abstractions;

namespace GeoGen.Tests.Lookups;

public class LookupAccuracyTests(ITestOutputHelper output)
{
    private static readonly double[] Latitudes = Seeded.Draw(Seeded.Between(-90, 90), 3000);

    public static TheoryData<string> EveryTable => ["Wgs84", "Wgs84Fine", "Wgs84Coarse", "Mars", "Saturn", "Sphere", "Flattest"];

    [Theory]
    [InlineData("Wgs84", "Wgs84", 1.5e-11 * 6378137)]
    [InlineData("Wgs84Fine", "Wgs84", 1e-6)]
    [InlineData("Mars", "Mars", 1.5e-11 * 3396190)]
    [InlineData("Saturn", "Saturn", 1.5e-11 * 60268000)]
    [InlineData("Sphere", "Sphere", 1.5e-11 * 6371000)]
    public void Lookups_and_inverses_meet_the_reference_within_the_stated_error_and_the_tolerance(
        string body, string reference, double tolerance)
    {
        IEllipsoid e = Bodies.Named(body);
        var exact = new ClosedForms(e);
        var cases = Bodies.Rows(reference, "columns")
            .SelectMany(row => Lookup.Of(e).Where(lookup => row.ContainsKey(lookup.Name)), (row, lookup) => (row, lookup)).ToList();

        Assert.Equal(10, cases.DistinctBy(item => item.lookup.Name).Count());
        output.AssertWithin(e.MaxLookupError, cases, item => item.lookup.Error(exact, item.row["latitude"], item.row[item.lookup.Name]));
        Assert.InRange(e.MaxLookupError, 0, tolerance);
    }

    [Theory]
    [MemberData(nameof(EveryTable))]
    public void Every_lookup_meets_its_closed_form_between_the_rows(string body) =>
        AssertClosedForms(output, Bodies.Named(body), Latitudes[..600]);

    [Theory]
    [MemberData(nameof(EveryTable))]
    public void The_isometric_latitude_and_its_inverse_meet_the_closed_form(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        var exact = new ClosedForms(e);
        output.AssertWithin(e.MaxLookupError, [.. Latitudes, 89.999999, -1e-9], (double latitude) => double.DegreesToRadians(Math.Max(
            Math.Abs(e.IsometricLatitude(latitude) - exact.IsometricLatitude(latitude)) * exact.Value("ParallelRadius", latitude),
            Math.Abs(e.LatitudeFromIsometric(exact.IsometricLatitude(latitude)) - latitude) * exact.MeridianRadius(latitude))));
    }

    [Theory]
    [MemberData(nameof(EveryTable))]
    public void The_radius_in_an_azimuth_meets_Eulers_formula(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        var exact = new ClosedForms(e);
        output.AssertWithin(e.MaxLookupError, Seeded.Draw(Gen.Select(Seeded.Between(-90, 90), Seeded.Between(-720, 720)), 3000), point =>
        {
            (double latitude, double azimuth) = point;
            (double sin, double cos) = double.SinCosPi(azimuth / 180);
            double m = exact.MeridianRadius(latitude), n = exact.PrimeVerticalRadius(latitude);
            return Math.Abs(e.RadiusInAzimuth(latitude, azimuth) - m * n / (n * cos * cos + m * sin * sin));
        });
    }

    [Theory]
    [MemberData(nameof(EveryTable))]
    public void The_factors_meet_their_formulas_to_nine_digits(string body)
    {
        static double[] Parts(PositionFactors f) => [f.A, f.B, f.C, f.D, f.E, f.F, f.M];
        IEllipsoid e = Bodies.Named(body);
        var exact = new ClosedForms(e);
        double largest = Latitudes.Concat([0.001, 0.01, 89.9, -89.9])
            .SelectMany(latitude => Parts(exact.Factors(latitude)).Zip(Parts(e.Factors(latitude))))
            .Select(pair => pair.First == pair.Second ? 0 : Math.Abs(pair.Second / pair.First - 1))
            .Aggregate(Math.Max);

        output.WriteLine($"Largest relative error {largest:E1}.");
        Assert.InRange(largest, 0, 1e-9);
    }

    [Theory]
    [MemberData(nameof(EveryTable))]
    public void The_equator_and_the_poles_are_exact(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        foreach (double latitude in new[] { -90, 0, 90.0 })
        {
            Assert.All(
                Lookup.WithInverses(e).Where(lookup => !lookup.IsLength && lookup.Name != "LatitudeFromMeridianArc"),
                lookup => Assert.Equal(latitude, lookup.One(latitude)));
            Assert.Equal(latitude, e.LatitudeFromMeridianArc(e.MeridianArc(latitude)));
            Assert.Equal(latitude == 0 ? 0 : latitude * double.PositiveInfinity, e.IsometricLatitude(latitude));
            Assert.Equal(latitude, e.LatitudeFromIsometric(e.IsometricLatitude(latitude)));
            Assert.Equal(latitude == 0 ? e.SemiMajorAxis : 0, e.ParallelRadius(latitude));
        }

        Assert.Equal(0, e.MeridianArc(0));
    }

    internal static void AssertClosedForms(ITestOutputHelper output, IEllipsoid e, double[] latitudes)
    {
        var exact = new ClosedForms(e);
        var cases = Lookup.Of(e).SelectMany(lookup => latitudes, (lookup, latitude) => (lookup, latitude));
        output.AssertWithin(
            e.MaxLookupError, cases, item => item.lookup.Error(exact, item.latitude, exact.Value(item.lookup.Name, item.latitude)));
    }
}
