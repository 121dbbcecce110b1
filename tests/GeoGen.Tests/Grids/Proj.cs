using System.Runtime.InteropServices;

namespace GeoGen.Tests.Grids;

/// <summary>
/// EPSG's systems as PROJ computes them, from its own database. It is told nothing but codes, and runs only the operations that they
/// name, so it never reaches for a grid file.
/// </summary>
internal sealed class Proj : IDisposable
{
    public const string Library = "libproj.so.25";

    private readonly nint _context = proj_context_create();
    private readonly Stack<nint> _objects = [];

    public ProjSystem System(string code) => new(this, Own(proj_create(_context, code)));

    public void Dispose()
    {
        while (_objects.TryPop(out nint owned))
        {
            proj_destroy(owned);
        }

        proj_context_destroy(_context);
    }

    private static (double, double) Run(nint operation, int direction, (double First, double Second) point)
    {
        Coordinates result = proj_trans(operation, direction, new(point.First, point.Second, 0, double.PositiveInfinity));
        return (result.X, result.Y);
    }

    private nint Own(nint created)
    {
        Assert.NotEqual(0, created);
        _objects.Push(created);
        return created;
    }

    private (string Name, double Unit) FirstAxis(nint system)
    {
        nint axes = Own(proj_crs_get_coordinate_system(_context, system));
        Assert.Equal(1, proj_cs_get_axis_info(_context, axes, 0, out nint name, out _, out _, out double unit, out _, out _, out _));
        return (Marshal.PtrToStringUTF8(name)!, unit);
    }

    private string DatumName(nint system) => Marshal.PtrToStringUTF8(proj_get_name(Own(proj_crs_get_datum_forced(_context, system))))!;

    [DllImport(Library)]
    private static extern nint proj_context_create();

    [DllImport(Library)]
    private static extern void proj_context_destroy(nint context);

    [DllImport(Library, BestFitMapping = false)]
    private static extern nint proj_create(nint context, [MarshalAs(UnmanagedType.LPUTF8Str)] string definition);

    [DllImport(Library)]
    private static extern nint proj_destroy(nint owned);

    [DllImport(Library)]
    private static extern nint proj_get_name(nint owned);

    [DllImport(Library)]
    private static extern nint proj_get_source_crs(nint context, nint owned);

    [DllImport(Library)]
    private static extern nint proj_get_prime_meridian(nint context, nint system);

    [DllImport(Library)]
    private static extern int proj_prime_meridian_get_parameters(
        nint context, nint meridian, out double longitude, out double unit, out nint name);

    [DllImport(Library)]
    private static extern nint proj_crs_get_datum_forced(nint context, nint system);

    [DllImport(Library)]
    private static extern nint proj_crs_get_coordoperation(nint context, nint system);

    [DllImport(Library)]
    private static extern nint proj_crs_get_coordinate_system(nint context, nint system);

    [DllImport(Library)]
    private static extern int proj_cs_get_axis_info(
        nint context, nint axes, int index, out nint name, out nint letter, out nint way, out double unit,
        out nint a, out nint b, out nint c);

    [DllImport(Library)]
    private static extern Coordinates proj_trans(nint operation, int direction, Coordinates point);

    private readonly record struct Coordinates(double X, double Y, double Z, double T);

    /// <summary>One projected system, with PROJ's orders of axes, angular units and prime meridians turned into GeoGen's.</summary>
    internal sealed class ProjSystem
    {
        private readonly Proj _proj;
        private readonly nint _geographic, _conversion;
        private readonly double _degreesPerUnit, _meridian;
        private readonly bool _isLongitudeFirst, _isNorthingFirst;

        public ProjSystem(Proj proj, nint system)
        {
            _proj = proj;
            _geographic = proj.Own(proj_get_source_crs(proj._context, system));
            _conversion = proj.Own(proj_crs_get_coordoperation(proj._context, system));
            nint meridian = proj.Own(proj_get_prime_meridian(proj._context, system));
            Assert.Equal(1, proj_prime_meridian_get_parameters(proj._context, meridian, out double longitude, out double radians, out _));
            _meridian = double.RadiansToDegrees(longitude * radians);
            (string angle, double radiansPerUnit) = proj.FirstAxis(_geographic);
            (_isLongitudeFirst, _degreesPerUnit) = (angle.Contains("longitude"), double.RadiansToDegrees(radiansPerUnit));
            (string length, MetresPerUnit) = proj.FirstAxis(system);
            _isNorthingFirst = length is "Northing" or "Southing";
        }

        public double MetresPerUnit { get; }

        public GridPoint FromOwnDatum(GeoPoint point)
        {
            (double latitude, double longitude) = (point.Latitude / _degreesPerUnit, (point.Longitude - _meridian) / _degreesPerUnit);
            (double first, double second) = Run(_conversion, 1, _isLongitudeFirst ? (longitude, latitude) : (latitude, longitude));
            return _isNorthingFirst ? new(second, first) : new(first, second);
        }

        /// <summary>Both ways of a transformation that has this system's datum, or its twin on Greenwich, at one end.</summary>
        public (Func<GeoPoint, GeoPoint> FromWgs84, Func<GeoPoint, GeoPoint> ToWgs84) Shift(string code)
        {
            nint shift = _proj.Own(proj_create(_proj._context, "urn:ogc:def:coordinateOperation:" + code.Replace(":", "::")));
            nint source = _proj.Own(proj_get_source_crs(_proj._context, shift));
            int toWgs84 = _proj.DatumName(_geographic).StartsWith(_proj.DatumName(source), StringComparison.Ordinal) ? 1 : -1;

            // A few are given between Earth-centred systems, all on GRS 80.
            bool isGeocentric = _proj.FirstAxis(source).Name == "Geocentric X";
            nint cartesian = isGeocentric ? _proj.Own(proj_create(_proj._context, "+proj=cart +ellps=GRS80")) : 0;
            GeoPoint Apply(int direction, GeoPoint point)
            {
                if (!isGeocentric)
                {
                    (double latitude, double longitude) = Run(shift, direction, (point.Latitude, point.Longitude));
                    return new(latitude, longitude);
                }

                Coordinates before = new(double.DegreesToRadians(point.Longitude), double.DegreesToRadians(point.Latitude), 0, 0);
                Coordinates after = proj_trans(cartesian, -1, proj_trans(shift, direction, proj_trans(cartesian, 1, before)));
                return new(double.RadiansToDegrees(after.Y), double.RadiansToDegrees(after.X));
            }

            return (point => Apply(-toWgs84, point), point => Apply(toWgs84, point));
        }
    }
}
