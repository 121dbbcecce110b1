using CsCheck;
using GeoGen.Dynamic;
using GeoGen.Model.Grids;
using Xunit.Abstractions;
using static GeoGen.Model.Grids.ProjectionMethod;
using static GeoGen.Tests.Grids.TestGrids;

namespace GeoGen.Tests.Grids;

/// <summary>Parameters either have a fault that is named, or give a projection that works.</summary>
public class FaultTests(ITestOutputHelper output)
{
    public static TheoryData<Projection, string> Faulty => new()
    {
        { new(ProjectionMethod.TransverseMercator) { Scale = 0 }, "scale factor must be from 0.001 to 1000, but is 0." },
        { new(ProjectionMethod.TransverseMercator) { Latitude = 91 }, "latitude of the origin" },
        { new(ProjectionMethod.TransverseMercator) { Easting = double.NaN }, "false easting" },
        { new(LambertConicOneParallel), "cylinder" },
        { new(LambertConicOneParallel) { Latitude = 90 }, "polar stereographic" },
        { new(LambertConicTwoParallels) { FirstParallel = 30, SecondParallel = 60, Latitude = -90 }, "pole that this cone cannot map" },
        { new(ProjectionMethod.Albers) { FirstParallel = 30, SecondParallel = -30 }, "cylinder" },
        { new(MercatorA) { Latitude = 10 }, "origin on the equator" },
        { new(MercatorB) { FirstParallel = -90 }, "cannot be a pole" },
        { new(PolarStereographicA) { Latitude = 70 }, "90 or -90, but has 70" },
        { new(PolarStereographicB), "cannot be the equator" },
        { new(HotineB) { Latitude = 90 }, "cannot be a pole" },
    };

    [Theory]
    [MemberData(nameof(Faulty), DisableDiscoveryEnumeration = true)]
    public void A_fault_is_named(Projection projection, string part) =>
        Assert.Contains(part, GridFaults.Find(Define(Ellipsoids.Wgs84, projection)));

    [Fact]
    public void A_transformation_in_the_wrong_order_is_a_fault() => Assert.Contains(
        "rotation", GridFaults.Find(Coded(27700).Definition with { ToWgs84 = new("Made up", 1) { Rotation = (0, 0, 4000) } }));

    [Fact]
    public void Extreme_parameters_without_a_fault_give_finite_constants_and_a_true_projection()
    {
        Gen<double> latitude =
            Gen.OneOf(0, 1e-300, 0.0051, -0.0051, 45, 45 + 1e-12, 45 + 2e-9, -45, 90, -90, 89.99999, 90 - 1e-13, 1e-13 - 90);
        Gen<double> angle = Gen.OneOf(0.0, 90, -90, 180, 360, 33);
        Gen<ProjectionMethod> methods = Gen.Enum<ProjectionMethod>();
        Gen<Projection> projections = Gen.Select(methods, latitude, latitude, latitude, angle, angle, (method, a, b, c, d, e) =>
            new Projection(method) { Latitude = a, FirstParallel = b, SecondParallel = c, Longitude = d, Azimuth = e, SkewAngle = e });
        GridDefinition[] sound =
            [.. Seeded.Draw(projections, 4000).Select(each => Define(Ellipsoids.Wgs84, each)).Where(each => GridFaults.Find(each) is null)];

        Assert.InRange(sound.Length, 1500, 4000);
        Assert.All(sound, each => Assert.True(new GridTables(each).Projection.SelectMany(constant => constant.Cells).All(double.IsFinite)));
        output.AssertWithin(1e-3, sound, each =>
        {
            var grid = new DynamicMapGrid(each);
            var point = new GeoPoint(20, each.Projection.Longitude + 10);
            return Apart(point, grid.ToOwnDatum(grid.FromOwnDatum(point)));
        });
    }
}
