using System.Runtime.InteropServices;
using GeoGen.Dynamic;
using static GeoGen.Tests.Grids.TestGrids;

namespace GeoGen.Tests.Grids;

public class BatchTests
{
    public static TheoryData<int> Codes => OfEachKind;

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_batch_of_any_length_has_the_bits_of_single_calls(int code)
    {
        DynamicMapGrid grid = Coded(code);
        GeoPoint[] odd = [new(double.NaN, 1), new(1, double.NaN), new(90, 0), new(-90, 1e300), new(0, -180), new(-0.0, -0.0)];
        GeoPoint[] all =
            [.. PointsIn(grid.AreaOfUse, 3), .. odd, .. PointsIn(new(-90, -400, 90, 400), 300), .. PointsIn(grid.AreaOfUse, 100)];
        GridPoint[] mapped = [new(double.NaN, 0), new(0, 1e300), .. all.Select(point => grid.FromOwnDatum(point))];
        foreach (int length in (int[])[0, 1, 2, 3, 7, 8, 9, 63, 64, 65, all.Length])
        {
            (GeoPoint[] points, GridPoint[] onGrid) = (all[..length], mapped[..length]);
            SameBits.Assert(points.Select(point => grid.FromOwnDatum(point)), results => grid.FromOwnDatum(points, results));
            SameBits.Assert(points.Select(point => grid.FromWgs84(point)), results => grid.FromWgs84(points, results));
            SameBits.Assert(onGrid.Select(point => grid.ToOwnDatum(point)), results => grid.ToOwnDatum(onGrid, results));
            SameBits.Assert(onGrid.Select(point => grid.ToWgs84(point)), results => grid.ToWgs84(onGrid, results));
        }
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void Half_a_point_is_no_point(int code)
    {
        DynamicMapGrid grid = Coded(code);
        GeoPoint point = PointsIn(grid.AreaOfUse, 1)[0];
        GridPoint mapped = grid.FromOwnDatum(point);

        foreach (GeoPoint half in (GeoPoint[])[point with { Latitude = double.NaN }, point with { Longitude = double.NaN }])
        {
            Assert.All([grid.FromOwnDatum(half), grid.FromWgs84(half)], result => Assert.Equal(new(double.NaN, double.NaN), result));
        }

        foreach (GridPoint half in (GridPoint[])[mapped with { Easting = double.NaN }, mapped with { Northing = double.NaN }])
        {
            Assert.All([grid.ToOwnDatum(half), grid.ToWgs84(half)], result => Assert.Equal(new(double.NaN, double.NaN), result));
            Assert.Equal(new(double.NaN, double.NaN), grid.ScaleAt(half));
        }
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void Whole_turns_of_longitude_change_nothing(int code)
    {
        DynamicMapGrid grid = Coded(code);
        GeoPoint inside = PointsIn(grid.AreaOfUse, 1)[0], point = inside with { Longitude = Math.Round(inside.Longitude) };

        Assert.All([-360, 360e6, 360e12], (double turns) =>
        {
            GeoPoint turned = point with { Longitude = point.Longitude + turns };
            Assert.InRange(Apart(grid, grid.FromOwnDatum(point), grid.FromOwnDatum(turned)), 0, 1e-8);
            Assert.InRange(Apart(grid, grid.FromWgs84(point), grid.FromWgs84(turned)), 0, 1e-8);
        });
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void Nothing_allocates(int code)
    {
        DynamicMapGrid grid = Coded(code);
        (GeoPoint[] points, var mapped) = (PointsIn(grid.AreaOfUse, 100), new GridPoint[100]);

        Allocations.AssertNone(() =>
        {
            grid.FromOwnDatum(points, mapped);
            grid.ToOwnDatum(mapped, points);
            grid.FromWgs84(points, mapped);
            grid.ToWgs84(mapped, points);
            points[0] = grid.ToWgs84(grid.FromWgs84(grid.ToOwnDatum(grid.FromOwnDatum(points[0]))));
            mapped[0] = new(grid.ScaleAt(mapped[0]).Scale, 0);
        });
    }

    [Fact]
    public void No_type_of_the_runtime_for_grids_has_a_static_constructor()
    {
        Type[] types = [.. typeof(IMapGrid).Assembly.GetTypes().Where(type => type.FullName!.Contains("Grid", StringComparison.Ordinal))];

        Assert.Contains(typeof(GeoGen.Grids.Projections.Albers), types);
        Assert.All(types, type => Assert.Null(type.TypeInitializer));
    }

    [Fact]
    public void Results_may_replace_their_input()
    {
        DynamicMapGrid grid = Coded(27700);
        GeoPoint[] points = PointsIn(grid.AreaOfUse, 100), buffer = [.. points];
        Span<GridPoint> same = MemoryMarshal.Cast<GeoPoint, GridPoint>(buffer.AsSpan());

        grid.FromWgs84(buffer, same);
        Assert.Equal(points.Select(point => grid.FromWgs84(point)), same.ToArray());
        grid.ToWgs84(same, buffer);
        Assert.Equal(points.Select(point => grid.ToWgs84(grid.FromWgs84(point))), buffer);
    }

    [Fact]
    public void Results_that_are_too_few_or_overlap_are_refused_before_any_is_written()
    {
        DynamicMapGrid grid = Coded(27700);
        GeoPoint[] points = PointsIn(grid.AreaOfUse, 10), before = [.. points];
        var mapped = new GridPoint[9];

        Assert.All<Action>(
        [
            () => grid.FromOwnDatum(points, mapped),
            () => grid.FromWgs84(points, mapped),
            () => grid.ToOwnDatum(mapped, points.AsSpan(2)),
            () => grid.ToWgs84(mapped, points.AsSpan(2)),
            () => grid.FromWgs84(points.AsSpan(1), MemoryMarshal.Cast<GeoPoint, GridPoint>(points.AsSpan())),
            () => grid.ToWgs84(MemoryMarshal.Cast<GeoPoint, GridPoint>(points.AsSpan(1)), points),
        ], call => Assert.Throws<ArgumentException>("results", call));
        Assert.Equal(before, points);
        Assert.Equal(new GridPoint[9], mapped);
    }
}
