namespace GeoGen;

/// <summary>Routes as a navigator steers them: rhumb legs between the points where a geodesic crosses round meridians.</summary>
public static class RouteExtensions
{
    /// <summary>The number of legs that <see cref="Route{T}"/> writes. It solves no line, and is the same on every ellipsoid.</summary>
    /// <param name="ellipsoid">The ellipsoid.</param>
    /// <param name="from">The start.</param>
    /// <param name="to">The end.</param>
    /// <param name="every">The spacing of the meridians, in degrees.</param>
    /// <exception cref="ArgumentException">The ends coincide or are antipodal.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The spacing is under 0.000001°, or is not a finite number.</exception>
    public static int RouteLegCount<T>(this T ellipsoid, GeoPoint from, GeoPoint to, double every)
        where T : IEllipsoid
    {
        var ends = new RouteEnds(from, to);
        return LegCount(ends, new MeridianCrossings(ends, every));
    }

    /// <summary>
    /// Plans a route. Its waypoints are where the geodesic crosses the meridians at multiples of <paramref name="every"/>,
    /// east and west of Greenwich, and its legs are the exact rhumb lines between them.
    /// </summary>
    /// <remarks>
    /// A route that crosses no such meridian has one leg. A route over a pole has two, which meet there.
    /// NaN in an end gives one leg, whose course and length are NaN.
    /// </remarks>
    /// <param name="ellipsoid">The ellipsoid.</param>
    /// <param name="from">The start.</param>
    /// <param name="to">The end.</param>
    /// <param name="every">The spacing of the meridians, in degrees.</param>
    /// <param name="legs">Room for the legs: <see cref="RouteLegCount{T}"/> gives their number, and 180/every + 2 is always enough.</param>
    /// <returns>The number of legs, their length, and what they add to the geodesic.</returns>
    /// <exception cref="ArgumentException">
    /// The ends coincide or are antipodal, or <paramref name="legs"/> is too short. Nothing is written.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">The spacing is under 0.000001°, or is not a finite number.</exception>
    public static RouteSummary Route<T>(this T ellipsoid, GeoPoint from, GeoPoint to, double every, Span<RouteLeg> legs)
        where T : IEllipsoid
    {
        var ends = new RouteEnds(from, to);
        var meridians = new MeridianCrossings(ends, every);
        legs = Check.Room(legs, LegCount(ends, meridians));

        // Near the antipode, a longitude that misses 180° by a rounding would swing the geodesic away from the pole.
        Course geodesic = ends.CrossesPole
            ? ellipsoid.Inverse(new GeoPoint(ends.From.Latitude, 0), new GeoPoint(ends.To.Latitude, 180))
            : ellipsoid.Inverse(ends.From, ends.To);
        var walk = new GeodesicWalk<T>(ellipsoid, ends.From, geodesic, meridians.East);
        GeoPoint start = ends.From;
        double distance = 0;
        for (int i = 0; i < legs.Length; i++)
        {
            GeoPoint end = i == legs.Length - 1 ? ends.To : ends.CrossesPole ? ends.Pole : walk.AdvanceTo(meridians[i]);
            Course rhumb = ellipsoid.RhumbInverse(start, end);
            legs[i] = new RouteLeg(start, end, rhumb.StartAzimuth, rhumb.Distance);
            distance += rhumb.Distance;
            start = end;
        }

        return new RouteSummary { LegCount = legs.Length, Distance = distance, Geodesic = geodesic };
    }

    private static int LegCount(in RouteEnds ends, in MeridianCrossings meridians) => ends.CrossesPole ? 2 : meridians.Count + 1;
}
