namespace GeoGen.Benchmarks;

/// <summary>A system for each projection. All but the last stay on their own datum.</summary>
public enum GridCase
{
    TransverseMercator,
    LambertConic,
    Albers,
    LambertAzimuthal,
    PolarStereographic,
    ObliqueStereographic,
    ObliqueMercator,
    Mercator,
    WebMercator,
    BritishFromWgs84,
}

/// <summary>
/// Seeded points in a grid's area of use, and each way of converting them all. PROJ gets its bare projection, in radians, which is
/// its fastest form. It works in place, so its time includes a copy of the input, which is under 1 % of it.
/// </summary>
internal abstract class GridWorkload : IDisposable
{
    public const int Count = 16_384;

    private const string British = "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy";

    private const string ToOsgb36 = "+step +proj=cart +ellps=WGS84 +step +inv +proj=helmert +x=446.448 +y=-125.157 +z=542.06 "
        + "+rx=0.15 +ry=0.247 +rz=0.842 +s=-20.489 +convention=position_vector +step +inv +proj=cart +ellps=airy";

    private readonly ProjTransform _proj;
    private readonly double[] _longitudes, _latitudes, _eastings, _northings, _x = new double[Count], _y = new double[Count];

    private GridWorkload(GeoBox area, string projString)
    {
        var random = new Random(1866);
        double Between(double least, double most) => least + (most - least) * random.NextDouble();
        Points = [.. Enumerable.Range(0, Count).Select(_ => new GeoPoint(Between(area.South, area.North), Between(area.West, area.East)))];
        _longitudes = Array.ConvertAll(Points, point => double.DegreesToRadians(point.Longitude));
        _latitudes = Array.ConvertAll(Points, point => double.DegreesToRadians(point.Latitude));
        _proj = new(projString);
        ProjForward();
        (_eastings, _northings) = ([.. _x], [.. _y]);
        OnGrid = [.. _x.Zip(_y, (x, y) => new GridPoint(x, y))];
    }

    public GeoPoint[] Points { get; }

    /// <summary>Where PROJ puts the points.</summary>
    public GridPoint[] OnGrid { get; }

    private GridPoint[] Projected { get; } = new GridPoint[Count];

    private GeoPoint[] Returned { get; } = new GeoPoint[Count];

    public static GridWorkload Of(GridCase which)
    {
        GridWorkload workload = which switch
        {
            GridCase.TransverseMercator => Own(MapGrids.British, British),
            GridCase.LambertConic => Own(
                MapGrids.French, "+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 +ellps=GRS80"),
            GridCase.Albers => Own(MapGrids.Conus, "+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +ellps=GRS80"),
            GridCase.LambertAzimuthal => Own(MapGrids.European, "+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80"),
            GridCase.PolarStereographic => Own(MapGrids.Antarctic, "+proj=stere +lat_0=-90 +lat_ts=-71 +ellps=WGS84"),
            GridCase.ObliqueStereographic => Own(
                MapGrids.Dutch,
                "+proj=sterea +lat_0=52.1561605555556 +lon_0=5.38763888888889 +k=0.9999079 +x_0=155000 +y_0=463000 +ellps=bessel"),
            GridCase.ObliqueMercator => Own(
                MapGrids.Borneo,
                "+proj=omerc +lat_0=4 +lonc=115 +alpha=53.3158204722222 +gamma=53.1301023611111 +k=0.99984 "
                + "+x_0=590476.87 +y_0=442857.65 +ellps=evrstSS"),
            GridCase.Mercator => Own(MapGrids.World, "+proj=merc +ellps=WGS84"),
            GridCase.WebMercator => Own(MapGrids.Web, "+proj=webmerc +ellps=WGS84"),
            _ => new OnWgs84<BritishMapGrid>(MapGrids.British, $"+proj=pipeline {ToOsgb36} +step {British}"),
        };
        workload.ForwardBatch();
        workload.CheckAgainstProj(workload.Projected);
        return workload;
    }

    /// <summary>Times compare only if both sides do the same job.</summary>
    public void CheckAgainstProj(IEnumerable<GridPoint> results)
    {
        if (!results.Zip(OnGrid, (a, b) => double.Hypot(a.Easting - b.Easting, a.Northing - b.Northing)).All(metres => metres < 0.1))
        {
            throw new InvalidOperationException("The results are not PROJ's.");
        }
    }

    public void ProjForward()
    {
        _longitudes.CopyTo(_x, 0);
        _latitudes.CopyTo(_y, 0);
        _proj.Forward(_x, _y);
    }

    public void ProjBack()
    {
        _eastings.CopyTo(_x, 0);
        _northings.CopyTo(_y, 0);
        _proj.Inverse(_x, _y);
    }

    public abstract void Forward();

    public abstract void ForwardBatch();

    public abstract void Back();

    public abstract void BackBatch();

    public void Dispose() => _proj.Dispose();

    private static OnOwnDatum<T> Own<T>(T grid, string projString)
        where T : struct, IMapGrid => new(grid, projString);

    private sealed class OnOwnDatum<T>(T grid, string projString) : GridWorkload(grid.AreaOfUse, projString)
        where T : struct, IMapGrid
    {
        public override void Forward()
        {
            for (int i = 0; i < Count; i++)
            {
                Projected[i] = grid.FromOwnDatum(Points[i]);
            }
        }

        public override void ForwardBatch() => grid.FromOwnDatum(Points, Projected);

        public override void Back()
        {
            for (int i = 0; i < Count; i++)
            {
                Returned[i] = grid.ToOwnDatum(OnGrid[i]);
            }
        }

        public override void BackBatch() => grid.ToOwnDatum(OnGrid, Returned);
    }

    private sealed class OnWgs84<T>(T grid, string projString) : GridWorkload(grid.AreaOfUse, projString)
        where T : struct, IWgs84MapGrid
    {
        public override void Forward()
        {
            for (int i = 0; i < Count; i++)
            {
                Projected[i] = grid.FromWgs84(Points[i]);
            }
        }

        public override void ForwardBatch() => grid.FromWgs84(Points, Projected);

        public override void Back()
        {
            for (int i = 0; i < Count; i++)
            {
                Returned[i] = grid.ToWgs84(OnGrid[i]);
            }
        }

        public override void BackBatch() => grid.ToWgs84(OnGrid, Returned);
    }
}
