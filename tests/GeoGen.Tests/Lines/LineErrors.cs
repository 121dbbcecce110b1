namespace GeoGen.Tests.Lines;

/// <summary>A geodesic with known ends, azimuths and lengths.</summary>
public sealed record KnownLine(GeoPoint From, GeoPoint To, double StartAzimuth, double EndAzimuth, double Distance, double ReducedLength);

/// <summary>The measures of a line's error, each in metres.</summary>
public static class LineErrors
{
    /// <summary>Scales a limit on Earth by the body's size, and doubles it beyond a flattening of 1/100.</summary>
    public static double Limit(IEllipsoid e, double nanometresOnEarth) =>
        nanometresOnEarth * 1e-9 * e.SemiMajorAxis / 6378137 * (e.Flattening > 0.01 ? 2 : 1);

    /// <summary>The difference of two angles in radians, with no rounding where one is near 180° and the other near −180°.</summary>
    public static double Turn(double from, double to)
    {
        (from, to) = (Math.IEEERemainder(from, 360), Math.IEEERemainder(to, 360));
        return double.DegreesToRadians(
            Math.Abs(to - from) > 180 ? to - Math.CopySign(180, to) - (from - Math.CopySign(180, from)) : to - from);
    }

    /// <summary>The distance between two points that are very close.</summary>
    public static double Gap(IEllipsoid e, GeoPoint expected, GeoPoint actual) => double.Hypot(
        e.MeridianRadius(expected.Latitude) * Turn(expected.Latitude, actual.Latitude),
        e.ParallelRadius(expected.Latitude) * Turn(expected.Longitude, actual.Longitude));

    public static double OfInverse(IEllipsoid e, KnownLine line)
    {
        Course course = e.Inverse(line.From, line.To);
        double turn = Math.Max(Math.Abs(Turn(line.StartAzimuth, course.StartAzimuth)), Math.Abs(Turn(line.EndAzimuth, course.EndAzimuth)));
        return Math.Max(Math.Abs(course.Distance - line.Distance), turn * Math.Abs(line.ReducedLength));
    }

    public static double OfDirect(IEllipsoid e, KnownLine line)
    {
        Arrival arrival = e.Direct(line.From, line.StartAzimuth, line.Distance);
        double convergence = double.SinPi(line.To.Latitude / 180) * Turn(line.To.Longitude, arrival.Point.Longitude);
        double twist = Math.IEEERemainder(Turn(line.EndAzimuth, arrival.Azimuth) - convergence, Math.Tau);
        return Math.Max(Gap(e, line.To, arrival.Point), e.SemiMajorAxis * Math.Abs(twist));
    }
}
