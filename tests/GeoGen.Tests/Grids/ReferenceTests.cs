using GeoGen.Dynamic;
using GeoGen.Model.Grids;
using Xunit.Abstractions;
using static GeoGen.Tests.Grids.TestGrids;

namespace GeoGen.Tests.Grids;

/// <summary>Every method against its closed form at 40 digits, over far more of the globe than a real grid covers.</summary>
public class ReferenceTests(ITestOutputHelper output)
{
    public static TheoryData<string> Names => ["Wgs84", "Saturn", "Sphere"];

    [Fact]
    public void The_reference_values_cover_every_method() => Assert.Equal(
        Enum.GetValues<ProjectionMethod>(), Cases("Wgs84").Select(each => each.Grid.Definition.Projection.Method).Distinct().Order());

    /// <summary>Errors are on the ground: where a map magnifies, it magnifies the last bit of a latitude too.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void Points_project_within_15_nm_on_Earth(string body) => output.AssertWithin(
        15e-9 * Bodies.Named(body).SemiMajorAxis / Ellipsoids.Wgs84.SemiMajorAxis,
        Cases(body),
        each => Apart(each.Grid, each.OnGrid, each.Grid.FromOwnDatum(each.Point)) / Math.Max(1, each.Scale.Scale));

    [Theory]
    [MemberData(nameof(Names))]
    public void Points_come_back_within_15_nm_on_Earth(string body) => output.AssertWithin(
        15e-9, Cases(body), each => Apart(each.Point, each.Grid.ToOwnDatum(each.OnGrid)) * Math.Min(1, each.Scale.Scale));

    [Theory]
    [MemberData(nameof(Names))]
    public void The_scale_and_the_convergence_are_those_of_the_meridian(string body) => Assert.All(Cases(body), each =>
    {
        // Near a pole the meridians crowd, and the last bit of an easting turns them.
        double crowding = 1 / Math.Cos(double.DegreesToRadians(each.Point.Latitude));
        GridScale actual = each.Grid.ScaleAt(each.OnGrid);
        Assert.Equal(1, actual.Scale / each.Scale.Scale, 1e-13 * crowding);
        Assert.Equal(each.Scale.Convergence, actual.Convergence, 1e-12 * crowding);
    });

    /// <summary>PROJ takes the root of a difference that cancels near the pole. So tests against it must keep away from there.</summary>
    [FactNeeding(Proj.Library)]
    public void Near_the_pole_of_the_azimuthal_projection_PROJ_is_the_less_exact()
    {
        using var proj = new Proj();
        Proj.ProjSystem system = proj.System("EPSG:3571");
        DynamicMapGrid grid = Coded(3571);
        Case[] cases = [.. Cases("Wgs84").Where(each => each.Grid.Definition.Projection == grid.Definition.Projection)];

        Assert.InRange(cases.Max(each => Apart(grid, each.OnGrid, system.FromOwnDatum(each.Point))), 100e-6, 1);
        output.AssertWithin(5e-9, cases, each => Apart(grid, each.OnGrid, grid.FromOwnDatum(each.Point)));
    }

    /// <summary>PROJ rounds the axis of Namibia's ellipsoid to the millimetre.</summary>
    [FactNeeding(Proj.Library)]
    public void In_Namibia_PROJ_is_the_less_exact()
    {
        using var proj = new Proj();
        DynamicMapGrid grid = Coded(29333);
        (GeoPoint point, GridPoint exact) = (new(-28, 17), new(696646.96709906491, 6901447.7597682646));

        Assert.InRange(Apart(grid, exact, proj.System("EPSG:29333").FromOwnDatum(point)), 100e-6, 200e-6);
        Assert.InRange(Apart(grid, exact, grid.FromOwnDatum(point)), 0, 15e-9);
    }

    private static IEnumerable<Case> Cases(string body)
    {
        DynamicMapGrid[] grids = [.. Projections().Select(projection => On(Bodies.Named(body), projection))];
        foreach (string[] cells in Rows("grid-points").Where(cells => cells[1] == body))
        {
            double At(int column) => Bodies.Number(cells[column]);
            yield return new(grids[(int)At(0)], new(At(2), At(3)), new(At(4), At(5)), new(At(6), At(7)));
        }
    }

    private sealed record Case(DynamicMapGrid Grid, GeoPoint Point, GridPoint OnGrid, GridScale Scale);
}
