using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Geometries;

/// <summary>Bounds on geodesics that follow from how sharply, and how gently, an ellipsoid can bend. Lengths are metres.</summary>
internal sealed class Curvature(IEllipsoid ellipsoid)
{
    private readonly double _a = ellipsoid.SemiMajorAxis, _b = ellipsoid.SemiMinorAxis, _f = ellipsoid.Flattening;

    // The radii of the flattest bend, at the poles, and of the sharpest, on a meridian at the equator.
    private readonly double _flattest = ellipsoid.SemiMajorAxis / (1 - ellipsoid.Flattening);
    private readonly double _sharpest = ellipsoid.SemiMinorAxis * (1 - ellipsoid.Flattening);

    /// <summary>More than rounding does to a length or a position: 25 nm on Earth.</summary>
    public double Slack { get; } = 4e-15 * ellipsoid.SemiMajorAxis;

    /// <summary>How far a geodesic can lie from its chord.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Bulge(double length) => length * length / (8 * _sharpest) + Slack;

    /// <summary>The share of a bulge that can lie along a direction, where the surface reaches so far from the centre that way.</summary>
    /// <remarks>A geodesic bends only along the normal, which is (x, y, z·a²/b²) divided by a length of at least a.</remarks>
    [MethodImpl(AggressiveInlining)]
    public double Tilt(Vector direction, double reach) => Math.Min(1, reach / _a + (_a / _sharpest - 1) * Math.Abs(direction.Z));

    /// <summary>The arc over a chord on the flattest sphere. No geodesic with that chord is shorter.</summary>
    [MethodImpl(AggressiveInlining)]
    public double ShortestArc(double chord) => chord > Slack ? 2 * _flattest * Math.Asin((chord - Slack) / (2 * _flattest)) : 0;

    /// <summary>A chord whose <see cref="ShortestArc"/> is at least a length.</summary>
    [MethodImpl(AggressiveInlining)]
    public double LongestChord(double length) => 2 * _flattest * Math.Sin(Math.Clamp(length / (2 * _flattest), 0, Math.PI / 2)) + Slack;

    /// <summary>No geodesic with this chord is longer, since stretching the body into a sphere shortens no line.</summary>
    [MethodImpl(AggressiveInlining)]
    public double LongestArc(double chord) => 2 * _a * Math.Asin(Math.Min(1, (chord + Slack) / (2 * _b)));

    /// <summary>Whether at this distance <see cref="ShortestArc"/> is too rough to tell neighbours of this size apart.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool AreChordsTooRough(double distance, double size) => size < distance * distance / _a * Math.Sqrt(_f + 0.001);

    /// <summary>How fast a geodesic's excess over its <see cref="ShortestArc"/> can change as an end moves, up to a length.</summary>
    /// <remarks>
    /// For an arc σ, the range of the curvature gives 3f·tan²(σ/2), and the angle between the geodesic and its chord's plane fσ²/6.
    /// This is over twice their sum. Towards the antipode there is no such bound.
    /// </remarks>
    public double ExcessSlope(double length)
    {
        double half = length / (2 * _b), tangent = half / (1 - half * half / 2);
        return half < 1 ? 8 * _f * tangent * tangent : double.PositiveInfinity;
    }

    /// <summary>How far that excess can fall below its tangent, where the ends of a line move by a quarter of it or less in all.</summary>
    /// <remarks>
    /// The excess goes as the cube of the length, so its slope changes by about itself over that length.
    /// This is over four times the most that sampling finds, at any flattening.
    /// </remarks>
    public double ExcessBend(double length, double moves) => ExcessSlope(length + moves) * moves * moves / (2 * (length - moves));

    /// <summary>The derivative of <see cref="ShortestArc"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public double ArcPerChord(double chord) => 1 / Math.Sqrt(1 - chord * chord / (4 * _flattest * _flattest));

    /// <summary>A quick form of <see cref="LeastHeight"/>'s test, on the plane. It is sure only where it says yes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsEndNearest(double toStart, double toEnd, double length) =>
        Math.Abs(toStart - toEnd) * (toStart + toEnd) >= length * length;

    /// <summary>
    /// A least distance from a point to an edge, given its distances to the ends. It is that of the triangle with the same sides on the
    /// flattest sphere, which by Toponogov's theorem is no fatter. Infinity means that an end is the nearest place.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public double LeastHeight(double toStart, double toEnd, double length)
    {
        double start = Versine(toStart), end = Versine(toEnd), side = Versine(length);
        if (side > 1)
        {
            // Beyond a quarter circuit, the three sides fix a triangle's height ever less sharply.
            return 0;
        }

        // These are sin(length) times the point's components along the edge, at each end and towards the other.
        double ahead = start - end + (1 - start) * side, behind = end - start + (1 - end) * side;
        if (ahead <= 0 || behind <= 0)
        {
            return double.PositiveInfinity;
        }

        // Near the edge a square root magnifies rounding, so the slack is taken off before it.
        double along = ahead * ahead / (side * (2 - side)), sine = start * (2 - start), noise = 2 * Math.Sqrt(sine) * Slack / _flattest;
        return _flattest * Math.Atan2(Math.Sqrt(Math.Max(0, sine - along - noise)), Math.Sqrt((1 - start) * (1 - start) + along));
    }

    [MethodImpl(AggressiveInlining)]
    private double Versine(double length)
    {
        double sine = Math.Sin(length / (2 * _flattest));
        return 2 * sine * sine;
    }
}
