using GeoGen.Lanes;

namespace GeoGen.Shapes;

/// <summary>
/// Where two edges meet. Two shortest lines share at most one stretch, unless they share both ends. So either an end of one touches
/// the other, or they cross once, or they do not meet.
/// </summary>
internal readonly struct Intersection<T>(T ellipsoid, Edge first, Edge second)
    where T : IEllipsoid
{
    // Each step at least squares the error, so five are the most seen.
    private const int MostSteps = 16;

    // In radians of arc. From the middles of such pieces, their crossing is much nearer than the one on the far side of the body.
    private const double LongestPiece = 1.6;

    private readonly double _axis = ellipsoid.SemiMajorAxis, _touch = Blur.OfTouch * ellipsoid.SemiMajorAxis;

    public GeoPoint? Find()
    {
        double starts = ellipsoid.Distance(first.From, second.From), startToEnd = ellipsoid.Distance(first.From, second.To);
        double ends = ellipsoid.Distance(first.To, second.To), endToStart = ellipsoid.Distance(first.To, second.From);

        // Were there a common point, the ways through it would be no longer than the two edges. NaN fails here too.
        if (!(Math.Max(starts + ends, startToEnd + endToStart) <= first.Length + second.Length + 4 * _touch))
        {
            return null;
        }

        Contact contact = default;
        contact.Add(first.From, Touches(second, first.From, starts + startToEnd) is null ? null : 0);
        contact.Add(first.To, Touches(second, first.To, endToStart + ends) is null ? null : first.Length);
        contact.Add(second.From, Touches(first, second.From, starts + endToStart));
        contact.Add(second.To, Touches(first, second.To, startToEnd + ends));
        return contact.Earliest is GeoPoint earliest ? MiddleOf(contact) ?? earliest.Normalized() : Cross();
    }

    /// <summary>
    /// How far along an edge a point touches it, if it does. <paramref name="detour"/> is the way between its ends by the point.
    /// </summary>
    private double? Touches(Edge edge, GeoPoint point, double detour)
    {
        if (detour > edge.Length + 4 * _touch)
        {
            return null;
        }

        Sighting foot = new Perpendicular<T>(ellipsoid, edge, point).OnSegment();
        return foot.Distance <= _touch ? foot.Along : null;
    }

    /// <summary>Null if the edges touch at one place only, or join the same two antipodes by different ways.</summary>
    private GeoPoint? MiddleOf(Contact contact)
    {
        if (contact.End - contact.Start <= 2 * _touch)
        {
            return null;
        }

        GeoPoint middle = first.At(ellipsoid, (contact.Start + contact.End) / 2).Point;
        return new Perpendicular<T>(ellipsoid, second, middle).OnSegment().Distance <= 10 * _touch ? middle : null;
    }

    private GeoPoint? Cross()
    {
        int pieces1 = (int)Math.Ceiling(first.Length / (LongestPiece * _axis));
        int pieces2 = (int)Math.Ceiling(second.Length / (LongestPiece * _axis));
        for (int i = 0; i < pieces1; i++)
        {
            for (int j = 0; j < pieces2; j++)
            {
                if (CrossNear(first.Length * (i + 0.5) / pieces1, second.Length * (j + 0.5) / pieces2) is GeoPoint crossing)
                {
                    return crossing;
                }
            }
        }

        return null;
    }

    /// <summary>
    /// Joins a place on each line by a geodesic, and moves both to where the lines would cross on a sphere, until they are one place.
    /// After Karney, "Geodesic intersections" (2023).
    /// </summary>
    private GeoPoint? CrossNear(double along1, double along2)
    {
        double margin = first.Length + second.Length;
        for (int step = 0; step < MostSteps && AreOnEdges(along1, along2, margin); step++)
        {
            Arrival place1 = first.At(ellipsoid, along1), place2 = second.At(ellipsoid, along2);
            Course gap = ellipsoid.Inverse(place1.Point, place2.Point);

            // Rounding can keep the two places a little apart for ever.
            if (gap.Distance <= (step < MostSteps / 2 ? Blur.OfLine * _axis : _touch))
            {
                return AreOnEdges(along1, along2, 0) ? place1.Point : null;
            }

            double turn1 = place1.Azimuth - gap.StartAzimuth, turn2 = place2.Azimuth - gap.EndAzimuth;
            (double arc1, double arc2) = ArcsToCrossing(gap.Distance / _axis, turn1, turn2);
            along1 += arc1 * _axis;
            along2 += arc2 * _axis;
        }

        return null;
    }

    /// <summary>
    /// The two other sides of a spherical triangle, by the cotangent formula, from its base in radians and the degrees by which each
    /// side turns from the base. They are signed, and under a quarter circuit. The versine keeps the digits of a shallow crossing.
    /// </summary>
    private static (double, double) ArcsToCrossing(double arc, double turn1, double turn2)
    {
        (double sin1, double cos1) = Degrees.SinCos(turn1);
        (double sin2, double cos2) = Degrees.SinCos(turn2);
        (double sinHalf, double cosHalf) = Degrees.SinCos(arc * (Degrees.FromRadians / 2));
        double sinArc = 2 * sinHalf * cosHalf, versine = 2 * sinHalf * sinHalf, between = sin2 * cos1 - cos2 * sin1;
        double tan1 = sinArc * sin2 / (between - sin2 * cos1 * versine), tan2 = sinArc * sin1 / (between + cos2 * sin1 * versine);
        return (Math.Atan(tan1), Math.Atan(tan2));
    }

    private bool AreOnEdges(double along1, double along2, double margin) =>
        along1 >= -margin && along1 <= first.Length + margin && along2 >= -margin && along2 <= second.Length + margin;

    /// <summary>The stretch of the first edge between the ends that touch.</summary>
    private struct Contact
    {
        public GeoPoint? Earliest;
        public double Start, End;

        public void Add(GeoPoint point, double? along)
        {
            if (along is double place)
            {
                (Earliest, Start) = Earliest is null || place < Start ? (point, place) : (Earliest, Start);
                End = Math.Max(End, place);
            }
        }
    }
}
