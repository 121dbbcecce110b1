using System.Runtime.InteropServices;
using System.Text.Json;

namespace GeoGen.Tests.Coordinates;

public class CoordinateInputTests
{
    private const double NaN = double.NaN, Infinity = double.PositiveInfinity;

    private static Wgs84Ellipsoid Earth => default;

    [Theory, MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Batches_give_the_bits_of_single_calls(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        LocalFrame frame = e.LocalFrame(new(12, 179, 56));
        GeoPoint[] odd = [new(NaN, 1), new(1, NaN), new(-NaN, -NaN), new(3, 1e300), new(0, 93)];
        GeoPoint[] all = [.. ZoneTests.Awkward(700).Select((point, n) => n % 13 == 5 ? odd[n % odd.Length] : point)];
        double[] heights = [0, 8848, -0.9, -e.SemiMinorAxis, NaN, 1e50, -0.7 * e.SemiMajorAxis, 4e7, -0.995 * e.SemiMajorAxis];
        foreach (int count in (int[])[0, 1, 2, 3, 7, 8, 9, 63, 64, 65, 700])
        {
            GeoPoint[] points = all[..count];
            GeodeticPosition[] positions = [.. points.Select((point, n) => new GeodeticPosition(point, heights[n % heights.Length]))];
            EcefPoint[] centred = [.. positions.Select(position => e.ToEcef(position))];
            EnuPoint[] local = [.. positions.Select(position => frame.ToEnu(position))];
            UtmPoint[] own = [.. points.Select(point => e.ToUtm(point))], forced = [.. points.Select(point => e.ToUtm(point, 31, false))];
            SameBits.Assert(centred, results => e.ToEcef(positions, results));
            SameBits.Assert(centred.Select(point => e.FromEcef(point)), results => e.FromEcef(centred, results));
            SameBits.Assert(local, results => frame.ToEnu(positions, results));
            SameBits.Assert(local.Select(point => frame.FromEnu(point)), results => frame.FromEnu(local, results));
            SameBits.Assert(own, results => e.ToUtm(points, results));
            SameBits.Assert(forced, results => e.ToUtm(points, 31, false, results));
            SameBits.Assert(points.Select(point => e.ToUtm(point, 0, true)), results => e.ToUtm(points, 0, true, results));
            SameBits.Assert(own.Select(point => e.FromUtm(point)), results => e.FromUtm(own, results));
            SameBits.Assert(forced.Select(point => e.FromUtm(point)), results => e.FromUtm(forced, results));
        }
    }

    [Theory, InlineData(NaN, 2, 3), InlineData(1, NaN, 3), InlineData(1, 2, NaN), InlineData(NaN, 1e300, 1e300)]
    public void NaN_in_an_input_gives_NaN_in_every_result(double first, double second, double third)
    {
        GeodeticPosition position = new(first, second, third), missing = new(NaN, NaN, NaN);
        LocalFrame frame = Earth.LocalFrame(new(4, 5, 6)), nowhere = Earth.LocalFrame(position);
        Assert.Equal(new EcefPoint(NaN, NaN, NaN), Earth.ToEcef(position));
        Assert.All(
            [Earth.FromEcef(new(first, second, third)), frame.FromEnu(new(first, second, third)), nowhere.FromEnu(new(4, 5, 6))],
            result => Assert.Equal(missing, result));
        Assert.All(
            [frame.ToEnu(position), nowhere.ToEnu(new(4, 5, 6)), EnuPoint.FromPolar(second, first, third)],
            result => Assert.Equal(new EnuPoint(NaN, NaN, NaN), result));
    }

    [Theory, InlineData(NaN, 2), InlineData(1, NaN), InlineData(90, NaN), InlineData(-89, NaN)]
    public void A_missing_point_has_no_zone_and_no_reference(double latitude, double longitude)
    {
        GeoPoint point = new(latitude, longitude), missing = new(NaN, NaN);
        Assert.All([Earth.ToUtm(point), Earth.ToUtm(point, 31, true)], utm => Assert.Equal(new UtmPoint(-1, false, NaN, NaN), utm));
        Assert.Equal("", Earth.ToMgrs(point));
        Assert.True(Earth.TryToMgrs(point, [], out int length) && length == 0);
        Assert.All([Earth.FromUtm(Earth.ToUtm(point)), Earth.FromMgrs("")], result => Assert.Equal(missing, result));
        Assert.All([0, 31], zone => Assert.Equal(missing, Earth.FromUtm(new(zone, true, latitude, longitude))));
    }

    [Fact]
    public void Values_are_checked()
    {
        static void Refused(string name, Func<object> call) => Assert.Throws<ArgumentOutOfRangeException>(name, call);
        Refused("Height", () => new GeodeticPosition(1, 2, Infinity));
        Refused("Y", () => new EcefPoint(1, 2, 3) with { Y = -Infinity });
        Refused("Up", () => new EnuPoint(1, 2, Infinity));
        Refused("Scale", () => new GridScale(Infinity, 0));
        Refused("Zone", () => new UtmPoint(61, true, 0, 0));
        Refused("Zone", () => default(UtmPoint) with { Zone = -2 });
        Refused("Northing", () => new UtmPoint(1, true, 0, Infinity));
        Refused("zone", () => Earth.ToUtm(new(0, 0), -1, true));
        Refused("zone", () => Earth.ToUtm(new(0, 0), 61, true));
        Refused("azimuth", () => EnuPoint.FromPolar(Infinity, 0, 1));
        Refused("elevation", () => EnuPoint.FromPolar(0, 91, 1));
        Refused("range", () => EnuPoint.FromPolar(0, 0, -1));
        Assert.Throws<InvalidOperationException>(() => default(LocalFrame).ToEnu(default));
        Assert.Throws<InvalidOperationException>(() => default(LocalFrame).FromEnu([], []));
        Assert.Throws<ArgumentException>("results", () => Earth.ToUtm(new GeoPoint[2], new UtmPoint[1]));
    }

    [Fact]
    public void Results_may_replace_their_input_but_not_overlap_it()
    {
        GeodeticPosition[] positions = [.. ZoneTests.Awkward(150).Select(point => new GeodeticPosition(point, 7))];
        EcefPoint[] expected = [.. positions.Select(position => Earth.ToEcef(position))];
        Span<EcefPoint> Same() => MemoryMarshal.Cast<GeodeticPosition, EcefPoint>(positions.AsSpan());
        Assert.Throws<ArgumentException>(() => Earth.ToEcef(positions.AsSpan(1), Same()));
        Earth.ToEcef(positions, Same());
        Assert.Equal(expected, Same().ToArray());
    }

    [Fact]
    public void A_zone_and_its_hemisphere_change_apart()
    {
        UtmPoint point = new(33, true, 1, 2);
        Assert.Equal(new UtmPoint(0, true, 1, 2), point with { Zone = 0 });
        Assert.Equal(new UtmPoint(33, false, 1, 2), point with { IsNorth = false });
        Assert.NotEqual(point with { Zone = 0 }, point with { Zone = 0, IsNorth = false });
        Assert.Equal((-1, true), ((point with { Zone = -1 }).Zone, (point with { Zone = -1 }).IsNorth));
        Assert.Equal(new UtmPoint(0, false, 0, 0), default);
    }

    [Fact]
    public void The_small_types_survive_JSON_without_their_computed_members()
    {
        static void Survives<T>(T value, string json)
        {
            Assert.Equal(json, JsonSerializer.Serialize(value));
            Assert.Equal(value, JsonSerializer.Deserialize<T>(json));
        }

        Survives(new GeodeticPosition(1.5, 2.5, 3.5), """{"Point":{"Latitude":1.5,"Longitude":2.5},"Height":3.5}""");
        Survives(new EcefPoint(1.5, 2.5, 3.5), """{"X":1.5,"Y":2.5,"Z":3.5}""");
        Survives(new EnuPoint(1.5, 2.5, 3.5), """{"East":1.5,"North":2.5,"Up":3.5}""");
        Survives(new UtmPoint(33, true, 1.5, 2.5), """{"Zone":33,"IsNorth":true,"Easting":1.5,"Northing":2.5}""");
        Survives(new GridScale(1.5, 2.5), """{"Scale":1.5,"Convergence":2.5}""");
    }

    [Fact]
    public void Nothing_allocates()
    {
        GeoPoint[] points = [new(1, 2), new(89, 3), new(60, 4)];
        (var positions, var centred, var local, var grid) = (new GeodeticPosition[3], new EcefPoint[3], new EnuPoint[3], new UtmPoint[3]);
        char[] text = new char[15];
        Allocations.AssertNone(() =>
        {
            LocalFrame frame = Earth.LocalFrame(Earth.FromEcef(Earth.ToEcef(new(1, 2, 3))));
            Earth.FromEcef(centred, positions);
            frame.ToEnu(positions, local);
            frame.FromEnu(local, positions);
            Earth.ToEcef(positions, centred);
            Earth.ToUtm(points, 31, true, grid);
            Earth.ToUtm(points, grid);
            Earth.FromUtm(grid, points);
            double scales = Earth.UtmScale(grid[0]).Scale + Earth.UtmScale(grid[1]).Scale;
            EnuPoint seen = frame.ToEnu(frame.FromEnu(EnuPoint.FromPolar(1, 2, scales)));
            Earth.TryToMgrs(Earth.FromUtm(Earth.ToUtm(new(seen.Elevation + seen.Range, seen.Azimuth))), text, out int length);
            points[0] = Earth.FromMgrs(text.AsSpan(0, length));
            grid[0] = UtmPoint.Parse("33T 500000mE 4649776mN");
            _ = Earth.TryFromMgrs("33UXF", out _) | UtmPoint.TryParse("61n 1 2", out _);
        });
    }
}
