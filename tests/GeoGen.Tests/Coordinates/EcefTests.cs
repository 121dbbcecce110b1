using CsCheck;
using Xunit.Abstractions;
using static GeoGen.Tests.Coordinates.Misses;
using Row = System.Collections.Generic.Dictionary<string, GeoGen.Tests.Coordinates.Exact>;

namespace GeoGen.Tests.Coordinates;

public class EcefTests(ITestOutputHelper output)
{
    // Four units in the last place of a number that starts with a 1.
    private const double LastBits = 4 * 2.3e-16;

    [Theory, MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Both_ways_are_within_10_nm_up_to_5000_km_from_the_surface(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        Row[] rows = [.. Exact.Rows(body, "ecef").Where(row => row["height"] < e.SemiMajorAxis)];
        output.AssertWithin(Limit(e, 10), rows, row => ErrorTo(e, row));
        output.AssertWithin(Limit(e, 10), rows, row => ErrorFrom(e, row));
    }

    [Theory, MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Farther_out_only_the_last_bits_are_wrong(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        Row[] rows = [.. Exact.Rows(body, "ecef").Where(row => row["height"] >= e.SemiMajorAxis)];
        Assert.InRange(rows.Max(row => ErrorTo(e, row) / (e.SemiMajorAxis + row["height"])), 0, LastBits);
        Assert.InRange(rows.Max(row => ErrorFrom(e, row) / (e.SemiMajorAxis + row["height"])), 0, LastBits);
    }

    [Theory, MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Deep_inside_the_answer_is_the_nearest_point_of_the_surface(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        double a = e.SemiMajorAxis, cusp = e.Flattening * (2 - e.Flattening) * a;
        Gen<double> share =
            Gen.OneOf(Seeded.Between(-2.5, 2.5), Gen.Const(0.0), Gen.Const(1.0), Seeded.Between(-18, 0).Select(double.Exp10));
        EcefPoint[] points = Seeded.Draw(Gen.Select(share, share, share, (x, y, z) => new EcefPoint(x * cusp, y * cusp, z * cusp)), 3000);
        output.AssertWithin(Limit(e, 10), points, point => Between(point, e.ToEcef(e.FromEcef(point))));
        Assert.All(points, point =>
        {
            double nearest = Enumerable.Range(0, 91).Min(degrees => Length(
                a * double.CosPi(degrees / 180.0) - Length(point.X, point.Y),
                e.SemiMinorAxis * double.SinPi(degrees / 180.0) - Math.Abs(point.Z)));
            Assert.InRange(Math.Abs(e.FromEcef(point).Height), 0, nearest + Limit(e, 10));
        });
    }

    [Theory, MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Every_finite_point_has_a_finite_answer(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        double[] sizes = [0, double.Epsilon, 1e-300, 1e-160, 1e-41, 1e-39, 1, 4e4, 7e6, 9e39, 2e40, 1e154, 1e200, double.MaxValue];
        double[] values = [.. sizes, .. sizes.Select(size => -size)];
        LocalFrame frame = e.LocalFrame(new(40, 50, 60));
        Assert.All(from x in values from y in values from z in values select new EcefPoint(x, y, z), point =>
        {
            GeodeticPosition position = e.FromEcef(point);
            Assert.All([position, frame.FromEnu(new(point.X, point.Y, point.Z))], answer => Assert.True(
                Math.Abs(answer.Point.Latitude) <= 90 && Math.Abs(answer.Point.Longitude) <= 180 && double.IsFinite(answer.Height)));
            double size = Math.Max(e.SemiMajorAxis, Math.Max(Math.Abs(point.X), Math.Max(Math.Abs(point.Y), Math.Abs(point.Z))));
            EcefPoint back = e.ToEcef(position);
            double error = Length((back.X - point.X) / size, (back.Y - point.Y) / size, (back.Z - point.Z) / size);
            Assert.InRange(error, 0, size == double.MaxValue ? 1 : 2 * LastBits);
        });
    }

    [Theory, MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Local_coordinates_are_within_15_nm(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        List<Row> rows = Exact.Rows(body, "local");
        LocalFrame Frame(Row row) => e.LocalFrame(new(row["originLat"], row["originLon"], row["originHeight"]));
        output.AssertWithin(Limit(e, 15), rows, row =>
        {
            (double east, double north, double up) = Frame(row).ToEnu(PositionOf(row));
            return Length(row["east"].ErrorOf(east), row["north"].ErrorOf(north), row["up"].ErrorOf(up));
        });
        output.AssertWithin(Limit(e, 15), rows, row =>
            Between(e.ToEcef(PositionOf(row)), e.ToEcef(Frame(row).FromEnu(new(row["east"], row["north"], row["up"])))));
    }

    [Fact]
    public void The_axes_and_the_origin_are_exact()
    {
        Wgs84Ellipsoid e = Ellipsoids.Wgs84;
        Assert.Equal("EcefPoint { X = 0, Y = -6378137, Z = 0 }", e.ToEcef(new(-0.0, 270, 0)).ToString());
        Assert.Equal(e.ToEcef(new(10, -0.25, 5)), e.ToEcef(new(10, 359.75, 5)));
        Assert.Equal(e.ToEcef(new(10, 1e17 % 360, 5)), e.ToEcef(new(10, 1e17, 5)));
        Assert.Equal(new GeodeticPosition(0, 180, 0), e.FromEcef(new(-6378137, 0, 0)));
        LocalFrame frame = e.LocalFrame(new(-33.9, 511.2, 40));
        Assert.Equal(new GeodeticPosition(-33.9, 511.2, 40), frame.Origin);
        Assert.Equal(
            "EnuPoint { East = 0, North = 0, Up = 0, Azimuth = 0, Elevation = 0, Range = 0 }", frame.ToEnu(frame.Origin).ToString());
    }

    [Fact]
    public void At_a_pole_north_leads_on_from_the_meridian_given()
    {
        EnuPoint ahead = Ellipsoids.Wgs84.LocalFrame(new(90, 30, 0)).ToEnu(new(89, -150, 0));
        Assert.Equal(0, ahead.Azimuth, 1e-12);
    }

    [Theory]
    [InlineData(3, 4, 12, 36.86989764584402, 67.38013505195957, 13)]
    [InlineData(-1, 0, -1, -90, -45, 1.4142135623730951)]
    [InlineData(0, -2, 0, 180, 0, 2)]
    [InlineData(0, 0, 5, 0, 90, 5)]
    public void Polar_coordinates_go_both_ways(double east, double north, double up, double azimuth, double elevation, double range)
    {
        EnuPoint point = new(east, north, up), back = EnuPoint.FromPolar(azimuth + 720, elevation, range);
        Assert.InRange(Length(point.Azimuth - azimuth, point.Elevation - elevation, point.Range - range), 0, 1e-13);
        Assert.InRange(Length(back.East - east, back.North - north, back.Up - up), 0, 1e-13);
    }

    private static GeodeticPosition PositionOf(Row row) => new(row["lat"], row["lon"], row["height"]);

    private static double ErrorTo(IEllipsoid e, Row row)
    {
        (double x, double y, double z) = e.ToEcef(PositionOf(row));
        return Length(row["x"].ErrorOf(x), row["y"].ErrorOf(y), row["z"].ErrorOf(z));
    }

    /// <summary>The angles count at the point's own height or at the surface, whichever is higher.</summary>
    private static double ErrorFrom(IEllipsoid e, Row row)
    {
        (GeoPoint point, double height) = e.FromEcef(new(row["x"], row["y"], row["z"]));
        return Length(
            OnSphere(e.SemiMajorAxis + Math.Max(0, height), point, row["backLat"], row["backLon"]), row["backHeight"].ErrorOf(height));
    }
}
