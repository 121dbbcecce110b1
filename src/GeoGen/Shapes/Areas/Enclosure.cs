using GeoGen.Lanes;

namespace GeoGen.Shapes;

/// <summary>
/// What a ring encloses: the smaller of its two sides. A ring that halves the surface encloses the north pole or, if it runs through
/// that pole, the side on its left.
/// </summary>
/// <param name="SignedArea">In m², positive where the ring runs anticlockwise about that side.</param>
/// <param name="NorthWinding">
/// How often the ring winds anticlockwise about the north pole, and so 0 if the pole is outside. Think of a flat map, on which each edge
/// gains its <see cref="Edge.Turn"/> and the pole is the top border: a ring that touches the pole runs just below that border.
/// </param>
/// <param name="SouthWinding">The same for the south pole.</param>
internal readonly record struct Enclosure(double SignedArea, int NorthWinding, int SouthWinding)
{
    /// <summary>In the unit of EdgeArea.cs.</summary>
    public const double Surface = 720;

    // A ring halves the surface if it comes this close: 0.35 m² on Earth, which is a little more than an area may err by.
    private const double LeastHalf = Surface / 2 - 5e-13;

    public static unsafe Enclosure Of<T>(T ellipsoid, ReadOnlySpan<GeoPoint> ring)
        where T : IEllipsoid
    {
        ReadOnlySpan<double> series = ellipsoid.AreaSeries;
        if (ring.Length < 3)
        {
            return new Enclosure(Missing.AnyOf(ring) ? double.NaN : 0, 0, 0);
        }

        RingSum<T> sum;
        fixed (GeoPoint* pinned = ring)
        {
            sum = new RingSum<T>(ellipsoid, pinned, ring.Length);
            Width.RunWidest(ref sum);
        }

        double degrees = sum.Area.Value;
        if (double.IsNaN(degrees))
        {
            return new Enclosure(double.NaN, 0, 0);
        }

        // The sum counts each place as often as the ring winds about it, with the south pole taken as outside.
        // Each surface taken off the sum is one winding less, everywhere.
        int circuits = (int)Math.Round(sum.Turn * (1.0 / 360)), surfaces = (int)Math.Round(degrees * (1 / Surface));
        if (Math.Abs(degrees - Surface * surfaces) > LeastHalf)
        {
            int forLeft = (int)Math.Floor(degrees / Surface);
            surfaces = circuits > forLeft || RunsThroughNorthPole(ring) ? forLeft : forLeft + 1;
        }

        // Where those rules chose the side that is a trifle larger, the area is still that of the smaller.
        double area = AreaIntegral.InSquareMetres(series, sum.Area.Rounded.First - Surface * surfaces, sum.Area.Lost.First);
        double whole = AreaIntegral.InSquareMetres(series, Surface, 0);
        return new Enclosure(Math.Abs(area) > whole / 2 ? Math.CopySign(whole, area) - area : area + 0, circuits - surfaces, -surfaces);
    }

    private static bool RunsThroughNorthPole(ReadOnlySpan<GeoPoint> ring)
    {
        GeoPoint from = ring[^1];
        foreach (GeoPoint to in ring)
        {
            if (to.Latitude == 90 || (from.Latitude + to.Latitude >= 0 && Edge.IsHalfTurn(Degrees.Turn(from.Longitude, to.Longitude))))
            {
                return true;
            }

            from = to;
        }

        return false;
    }
}
