using GeoGen.Dynamic;
using GeoGen.Model.Grids;
using Xunit.Abstractions;
using static GeoGen.Tests.Grids.TestGrids;

namespace GeoGen.Tests.Grids;

/// <summary>Far outside any area of use: at the poles, the antipode and the cuts of each map.</summary>
public class LimitTests(ITestOutputHelper output)
{
    private static readonly GridPoint Nowhere = new(double.NaN, double.NaN);

    [Theory]
    [InlineData("Wgs84")]
    [InlineData("Sphere")]
    [InlineData("Flattest")]
    public void Every_point_of_the_globe_comes_back_within_a_millimetre_or_gives_NaN(string body)
    {
        List<(DynamicMapGrid Grid, GeoPoint Point, double Error)> trips = [];
        foreach (Projection projection in Projections())
        {
            DynamicMapGrid grid = On(Bodies.Named(body), projection);
            foreach (GeoPoint point in HardPoints(projection))
            {
                GridPoint mapped = grid.FromOwnDatum(point);
                Assert.Equal(double.IsNaN(mapped.Easting), double.IsNaN(mapped.Northing));
                GeoPoint back = grid.ToOwnDatum(mapped);
                bool isCrowded = projection.Method == ProjectionMethod.Albers && Math.Abs(point.Latitude) > 89.99;
                if (mapped != Nowhere && !(isCrowded && double.IsNaN(back.Latitude)))
                {
                    Assert.True(Math.Abs(back.Latitude) <= 90 && Math.Abs(back.Longitude) <= 180, $"{point} came back as {back} on {grid}");
                    trips.Add((grid, point, Apart(point, back)));
                }
            }
        }

        Assert.InRange(trips.Count, 40_000, int.MaxValue);
        output.AssertWithin(1e-3, trips, trip => trip.Error);
    }

    /// <summary>The series of the isometric and the authalic latitude are longest here.</summary>
    [Theory]
    [InlineData(ProjectionMethod.MercatorA)]
    [InlineData(ProjectionMethod.LambertConicOneParallel)]
    [InlineData(ProjectionMethod.Albers)]
    public void On_the_flattest_body_a_meridian_comes_back_within_a_micrometre(ProjectionMethod method)
    {
        DynamicMapGrid grid = On(Bodies.Named("Flattest"), Projections().First(projection => projection.Method == method));

        output.AssertWithin(1e-6, PointsIn(new(-85, 3, 85, 3), 500), point => Apart(point, grid.ToOwnDatum(grid.FromOwnDatum(point))));
    }

    [Fact]
    public void Any_grid_point_gives_a_valid_position_or_NaN()
    {
        double[] sizes = [0, 1e-300, 1, 1e6, 7e6, 2e7, 1e9, 1e12, 1e160, double.MaxValue];
        double[] values = [.. sizes, .. sizes.Select(size => -size)];
        foreach (DynamicMapGrid grid in Projections().Select(projection => On(Ellipsoids.Wgs84, projection)))
        {
            Assert.All(values.SelectMany(x => values.Select(y => new GridPoint(x, y))), point =>
            {
                (GeoPoint found, GridScale scale) = (grid.ToOwnDatum(point), grid.ScaleAt(point));
                bool isValid = Math.Abs(found.Latitude) <= 90 && Math.Abs(found.Longitude) <= 180
                    && scale.Scale >= 0 && Math.Abs(scale.Convergence) <= 180;
                double[] all = [found.Latitude, found.Longitude, scale.Scale, scale.Convergence];
                Assert.True(isValid || all.All(double.IsNaN), $"{found} and {scale} on {grid}");
            });
        }
    }

    [Theory]
    [InlineData(27700, 0, 88)] // 90° from the central meridian, where the map is infinite
    [InlineData(2263, -90, 0)] // the cone's far pole
    [InlineData(3031, 90, 0)]
    [InlineData(3395, 90, 0)]
    [InlineData(3857, -90, 0)]
    [InlineData(3035, -52, -170)] // the antipode, which is the whole rim
    [InlineData(28992, -52.2, -174.7)]
    public void A_point_that_has_no_place_on_the_map_gives_NaN(int code, double latitude, double longitude) =>
        Assert.Equal(Nowhere, Coded(code).FromOwnDatum(new(latitude, longitude)));

    [Theory]
    [InlineData(2154, 700000, 2e7)] // in the gap of the unrolled cone
    [InlineData(5070, 0, 9e6)] // inside the arc of the pole
    [InlineData(5070, 0, -8e6)]
    [InlineData(3035, 1.8e7, 3210000)] // outside the rim
    [InlineData(27700, 4e7, 0)]
    public void A_grid_point_that_is_off_the_map_gives_NaN(int code, double easting, double northing) =>
        Assert.Equal(new(double.NaN, double.NaN), Coded(code).ToOwnDatum(new(easting, northing)));

    [Theory]
    [InlineData(3031, -90, 0, 0)]
    [InlineData(5041, 90, 2e6, 2e6)]
    [InlineData(3575, 90, 0, 0)]
    [InlineData(3852, -90, 500000, 0)]
    public void A_pole_that_is_the_origin_maps_there_from_any_longitude_and_back(int code, double pole, double easting, double northing)
    {
        DynamicMapGrid grid = Coded(code);
        var origin = new GridPoint(easting, northing);

        output.AssertWithin(1e-12, [-180, -33, 0, 157.5], longitude => Apart(grid, origin, grid.FromOwnDatum(new(pole, longitude))));
        Assert.Equal(pole, grid.ToOwnDatum(origin).Latitude);
    }

    [Theory]
    [InlineData(5041, 2e6, 0.994)]
    [InlineData(3575, 0, 1)]
    public void The_scale_at_a_pole_is_its_limit(int code, double origin, double scale) =>
        Assert.Equal(scale, Coded(code).ScaleAt(new(origin, origin)).Scale, 1e-14);

    [Fact]
    public void Web_Mercator_keeps_the_two_sides_of_the_antimeridian_and_wraps_a_repeated_world()
    {
        const double Edge = Math.PI * 6378137;
        DynamicMapGrid grid = Coded(3857);

        Assert.Equal(Edge, grid.FromWgs84(new(0, 180)).Easting, 1e-8);
        Assert.Equal(-Edge, grid.FromWgs84(new(0, -180)).Easting, 1e-8);
        Assert.Equal(180, grid.ToWgs84(new(Edge, 0)).Longitude, 1e-12);
        Assert.Equal(-180, grid.ToWgs84(new(-Edge, 0)).Longitude, 1e-12);
        Assert.Equal(-90, grid.ToWgs84(new(1.5 * Edge, 0)).Longitude, 1e-12);
    }

    /// <summary>Points anywhere, and at every distance from the poles, the far meridian and the centre's antipode.</summary>
    private static IEnumerable<GeoPoint> HardPoints(Projection projection)
    {
        double[] steps = [0, .. Enumerable.Range(0, 25).Select(power => Math.Pow(10, -power / 2.0))];
        (double far, double antipode) = (projection.Longitude + 180, -projection.Latitude);
        IEnumerable<double> latitudes = steps.SelectMany(step => new[] { 90 - step, step - 90, Math.Min(90, antipode + step) });
        IEnumerable<double> nearFar = steps.Where((_, i) => i % 4 == 0).SelectMany(step => new[] { far - step, far + step });
        double[] longitudes = [projection.Longitude, far - 90, 33, .. nearFar];
        return PointsIn(new(-90, -180, 90, 180), 1000).Concat(latitudes.SelectMany(y => longitudes.Select(x => new GeoPoint(y, x))));
    }
}
