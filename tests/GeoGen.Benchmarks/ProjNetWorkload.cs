using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace GeoGen.Benchmarks;

/// <summary>The points of a <see cref="GridWorkload"/>, converted by ProjNet's batch call. Like PROJ's, it works on a copy.</summary>
internal sealed class ProjNetWorkload
{
    private const string British = """
        PROJCS["British National Grid", GEOGCS["OSGB36", DATUM["OSGB36", SPHEROID["Airy 1830", 6377563.396, 299.3249646]],
        PRIMEM["Greenwich", 0], UNIT["degree", 0.0174532925199433]], PROJECTION["Transverse_Mercator"],
        PARAMETER["latitude_of_origin", 49], PARAMETER["central_meridian", -2], PARAMETER["scale_factor", 0.9996012717],
        PARAMETER["false_easting", 400000], PARAMETER["false_northing", -100000], UNIT["metre", 1]]
        """;

    private const string French = """
        PROJCS["Lambert-93", GEOGCS["RGF93", DATUM["RGF93", SPHEROID["GRS 1980", 6378137, 298.257222101]],
        PRIMEM["Greenwich", 0], UNIT["degree", 0.0174532925199433]], PROJECTION["Lambert_Conformal_Conic_2SP"],
        PARAMETER["latitude_of_origin", 46.5], PARAMETER["central_meridian", 3], PARAMETER["standard_parallel_1", 49],
        PARAMETER["standard_parallel_2", 44], PARAMETER["false_easting", 700000], PARAMETER["false_northing", 6600000], UNIT["metre", 1]]
        """;

    private readonly MathTransform _forward, _back;
    private readonly double[] _longitudes, _latitudes, _eastings, _northings;
    private readonly double[] _x = new double[GridWorkload.Count], _y = new double[GridWorkload.Count];

    public ProjNetWorkload(GridCase which, GridWorkload work)
    {
        string text = which == GridCase.LambertConic ? French : British;
        var system = (ProjectedCoordinateSystem)new CoordinateSystemFactory().CreateFromWkt(text);
        var factory = new CoordinateTransformationFactory();
        _forward = factory.CreateFromCoordinateSystems(system.GeographicCoordinateSystem, system).MathTransform;
        _back = factory.CreateFromCoordinateSystems(system, system.GeographicCoordinateSystem).MathTransform;
        _longitudes = Array.ConvertAll(work.Points, point => point.Longitude);
        _latitudes = Array.ConvertAll(work.Points, point => point.Latitude);
        _eastings = Array.ConvertAll(work.OnGrid, point => point.Easting);
        _northings = Array.ConvertAll(work.OnGrid, point => point.Northing);
        Forward();
        work.CheckAgainstProj(_x.Zip(_y, (x, y) => new GridPoint(x, y)));
    }

    public void Forward() => Run(_forward, _longitudes, _latitudes);

    public void Back() => Run(_back, _eastings, _northings);

    private void Run(MathTransform transform, double[] x, double[] y)
    {
        x.CopyTo(_x, 0);
        y.CopyTo(_y, 0);
        transform.Transform(_x, _y, 1, 1);
    }
}
