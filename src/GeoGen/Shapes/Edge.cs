using GeoGen.Lanes;

namespace GeoGen.Shapes;

/// <summary>
/// The line that joins two neighbouring points of a path or a ring. It is the same line whichever way the path runs:
/// where two are equally short, that which the inverse problem gives from the northern end.
/// </summary>
internal readonly record struct Edge(GeoPoint From, GeoPoint To, Course Course)
{
    // Degrees. Angles that are meant to be opposite, such as the longitudes 10.1 and −169.9, can miss that by a few roundings.
    private const double Roundings = 1e-12;

    public double Length => Course.Distance;

    public Arrival Start => new(From.Normalized(), Course.StartAzimuth);

    public Arrival End => new(To.Normalized(), Course.EndAzimuth);

    /// <summary>The degrees of longitude that the line gains. Between antipodes only its azimuth tells on which side it passes.</summary>
    public double Turn
    {
        get
        {
            double turn = Degrees.Turn(From.Longitude, To.Longitude), azimuth = Course.StartAzimuth;
            bool runsAgainstIt = IsHalfTurn(turn) && turn * azimuth < 0 && Math.Abs(azimuth) is > 1e-6 and < 180 - 1e-6;
            return runsAgainstIt ? turn - Math.CopySign(360, turn) : turn;
        }
    }

    public static Edge Between<T>(T ellipsoid, GeoPoint from, GeoPoint to)
        where T : IEllipsoid
    {
        if (!IsTakenInReverse(from, to))
        {
            return new(from, to, ellipsoid.Inverse(from, to));
        }

        Course back = ellipsoid.Inverse(to, from);
        return new(from, to, new Course(back.Distance, Opposite(back.EndAzimuth), Opposite(back.StartAzimuth)));
    }

    /// <summary>The edge for which a batch of inverse problems gave <paramref name="course"/>.</summary>
    public static Edge Of<T>(T ellipsoid, GeoPoint from, GeoPoint to, Course course)
        where T : IEllipsoid => IsTakenInReverse(from, to) ? Between(ellipsoid, from, to) : new(from, to, course);

    /// <summary>
    /// Only opposite latitudes have two shortest lines. On the equator the inverse problem takes the northern from either end.
    /// </summary>
    public static bool IsTakenInReverse(GeoPoint from, GeoPoint to) =>
        from.Latitude < to.Latitude && Math.Abs(from.Latitude + to.Latitude) < Roundings;

    /// <summary>Whether an edge that gains so much longitude passes over a pole.</summary>
    public static bool IsHalfTurn(double turn) => Math.Abs(turn) > 180 - Roundings;

    /// <summary>The place at any distance from the start, on the line extended.</summary>
    public Arrival At<T>(T ellipsoid, double along)
        where T : IEllipsoid => ellipsoid.Direct(From, Course.StartAzimuth, along);

    private static double Opposite(double azimuth) => azimuth > 0 ? azimuth - 180 : azimuth + 180;
}
