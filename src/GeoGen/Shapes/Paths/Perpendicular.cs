using GeoGen.Lanes;

namespace GeoGen.Shapes;

/// <summary>
/// Drops a perpendicular from a point to an edge's line. Each step solves one inverse problem, from the line to the point, and moves to
/// where the foot would be on a sphere (Baselga and Martínez-Llario, 2018). Secants and a bracket make that sound at any distance.
/// </summary>
internal readonly struct Perpendicular<T>(T ellipsoid, Edge edge, GeoPoint point)
    where T : IEllipsoid
{
    // Three or four are usual. This is enough to go round the body in short strides, and then to halve one down to a nanometre.
    private const int MostSteps = 160;

    // In radians of arc. On a sphere the distance has a least and a greatest value half a circuit apart, so a long stride skips neither.
    private const double LongStride = 1.6, ShortStride = 1.0 / 16;

    private readonly double _axis = ellipsoid.SemiMajorAxis;

    /// <summary>The nearest place between the edge's ends, and of several the first.</summary>
    public Sighting OnSegment()
    {
        Sighting here = From(0, edge.Start), end = From(edge.Length, edge.End);
        Sighting? best = here.IsClosing ? null : here;
        int pieces = (int)Math.Ceiling(edge.Length / Math.Min(Stride(here), Stride(end)));
        for (int piece = 1; piece <= pieces; piece++)
        {
            Sighting next = piece == pieces ? end : From(edge.Length * piece / pieces);
            if (here.IsClosing && !next.IsClosing)
            {
                best = Nearer(best, next.IsReceding ? Descend(here, here.Along, next.Along) : next);
            }

            here = next;
        }

        return end.IsClosing || best is null ? Nearer(best, end) : best.Value;
    }

    /// <summary>The foot on the line extended that is nearest to the edge's start.</summary>
    public Sighting OnLine()
    {
        Sighting start = From(0, edge.Start), first = start;
        if (!start.IsClosing && !start.IsReceding && start.Distance > _axis)
        {
            // So far off, the start may be the line's furthest place from the point, and not its nearest.
            first = Nearer(start, From(-ShortStride * _axis));
        }

        Sighting foot = Descend(first, double.NegativeInfinity, double.PositiveInfinity);
        return Math.Abs(foot.Along) > Stride(start) ? NearerToStart(start, foot) : foot;
    }

    /// <summary>Looks as far the other way from the start, over the rise, for another foot.</summary>
    private Sighting NearerToStart(Sighting here, Sighting foot)
    {
        int pieces = (int)Math.Ceiling(Math.Abs(foot.Along) / Stride(here));
        for (int piece = 1; piece <= pieces; piece++)
        {
            Sighting next = From(-foot.Along * piece / pieces);
            (Sighting low, Sighting high) = foot.Along > 0 ? (next, here) : (here, next);
            if (low.IsClosing && high.IsReceding)
            {
                return Descend(next, low.Along, high.Along);
            }

            here = next;
        }

        return foot;
    }

    /// <summary>Goes downhill to a foot, which lies between two distances along the line.</summary>
    private Sighting Descend(Sighting here, double low, double high)
    {
        double slope = 0;
        for (int step = 0; step < MostSteps && Math.Abs(here.Ahead) > Blur.OfLine / 4; step++)
        {
            (low, high) = here.Ahead > 0 ? (here.Along, high) : (low, here.Along);
            double move = _axis * (slope > 0 ? here.Ahead / slope : Math.Atan2(here.Ahead, here.Up)), stride = Stride(here);
            if (Math.Min(Math.Abs(move), high - low) <= Blur.OfLine * _axis)
            {
                break;
            }

            double along = here.Along + Math.Clamp(move, -stride, stride);
            Sighting next = From(along > low && along < high ? along : (low + high) / 2);

            // A secant serves if it is short enough to be straight, and rises far enough to stand out from rounding.
            double run = (next.Along - here.Along) / _axis, fall = here.Ahead - next.Ahead;
            if (Math.Abs(run) < 2 * ShortStride && Math.Abs(fall) > 1000 * Blur.OfLine)
            {
                slope = fall / run;
            }

            here = next;
        }

        return here;
    }

    /// <summary>
    /// A point near the pole of the line's great circle is about as far from all of it. There the flattening decides which places
    /// are nearest, and may make several.
    /// </summary>
    private double Stride(Sighting sighting)
    {
        double fromPole = Math.Sqrt(sighting.Ahead * sighting.Ahead + sighting.Up * sighting.Up);
        return _axis * (fromPole < 4 * ellipsoid.Flattening ? ShortStride : LongStride);
    }

    private Sighting Nearer(Sighting? earlier, Sighting later) =>
        earlier is Sighting held && held.Distance <= later.Distance + Blur.OfTie * _axis ? held : later;

    private Sighting From(double along) => From(along, edge.At(ellipsoid, along));

    private Sighting From(double along, Arrival place)
    {
        Course sight = ellipsoid.Inverse(place.Point, point);
        (double right, double ahead) = Degrees.SinCos(sight.StartAzimuth - place.Azimuth);
        (double sinArc, double cosArc) = Degrees.SinCos(sight.Distance / _axis * Degrees.FromRadians);
        return new Sighting(along, place.Point, sight.Distance, sinArc * ahead, cosArc, IsToTheLeft: right < 0);
    }
}
