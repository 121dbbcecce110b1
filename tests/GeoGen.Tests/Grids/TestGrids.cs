using GeoGen.Dynamic;
using GeoGen.Model;
using GeoGen.Model.Grids;

namespace GeoGen.Tests.Grids;

/// <summary>Grids for tests, and the measures of their errors.</summary>
internal static class TestGrids
{
    /// <summary>A system for each kernel. Together they have feet, both hemispheres, and shifts of no, 3 and 7 numbers.</summary>
    public static TheoryData<int> OfEachKind => [27700, 2263, 3577, 3035, 3031, 28992, 29873, 3002];

    public static DynamicMapGrid Coded(int code) => DynamicMapGrid.FromCode($"EPSG:{code}");

    public static DynamicMapGrid On(IEllipsoid body, Projection projection) => new(Define(body, projection));

    public static GridDefinition Define(IEllipsoid body, Projection projection)
    {
        bool southward = projection.Method == ProjectionMethod.TransverseMercatorSouthOrientated;
        return new($"{projection} on {body.Name}", new EllipsoidDefinition(body.Name, body.SemiMajorAxis, body.Flattening), projection)
        {
            CountsWest = southward,
            CountsSouth = southward,
        };
    }

    /// <summary>The projections of grids.csv: every method, in both hemispheres and in its special aspects.</summary>
    public static Projection[] Projections() =>
    [
        .. Rows("grids").Select(cells => new Projection(Enum.Parse<ProjectionMethod>(cells[0]))
        {
            Latitude = Bodies.Number(cells[1]),
            Longitude = Bodies.Number(cells[2]),
            Scale = Bodies.Number(cells[3]),
            FirstParallel = Bodies.Number(cells[4]),
            SecondParallel = Bodies.Number(cells[5]),
            Azimuth = Bodies.Number(cells[6]),
            SkewAngle = Bodies.Number(cells[7]),
            Easting = Bodies.Number(cells[8]),
            Northing = Bodies.Number(cells[9]),
        }),
    ];

    public static IEnumerable<string[]> Rows(string file) =>
        File.ReadLines(Repository.PathOf($"tests/GeoGen.Tests/Reference/{file}.csv")).Skip(1).Select(line => line.Split(','));

    /// <summary>The same points for the same box, evenly spread in latitude and longitude.</summary>
    public static GeoPoint[] PointsIn(GeoBox box, int count)
    {
        double east = box.East < box.West ? box.East + 360 : box.East;
        return Seeded.Draw(
            CsCheck.Gen.Select(Seeded.Between(box.South, box.North), Seeded.Between(box.West, east), (y, x) => new GeoPoint(y, x)), count);
    }

    public static double Apart(IMapGrid grid, GridPoint first, GridPoint second) =>
        double.Hypot(first.Easting - second.Easting, first.Northing - second.Northing) * grid.MetresPerUnit;

    /// <summary>In metres on Earth, whatever the body.</summary>
    public static double Apart(GeoPoint first, GeoPoint second) => Ellipsoids.Wgs84.Distance(first, second);
}
