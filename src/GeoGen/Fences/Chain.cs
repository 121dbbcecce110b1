using System.Runtime.CompilerServices;
using GeoGen.Lanes;

namespace GeoGen.Fences;

/// <summary>
/// One or more successive edges of a ring, or whole rings, with a box round them. Whether a chain crosses a meridian an odd number of
/// times follows from its two ends alone, so a point needs the edges themselves only if it lies in the box.
/// </summary>
/// <param name="First">The longitude of the start, in the form of <see cref="Degrees.Canonical"/>.</param>
/// <param name="Last">That of the end.</param>
/// <param name="Wraps">Whether it crosses the antimeridian an odd number of times.</param>
/// <param name="South">The least latitude.</param>
/// <param name="North">The greatest latitude.</param>
/// <param name="West">The least longitude, counted on past ±180 as the ring goes round.</param>
/// <param name="East">The greatest, likewise.</param>
/// <param name="Part">The index of its node, or the complement of the index of its one edge.</param>
internal readonly record struct Chain(
    double First, double Last, bool Wraps, double South, double North, double West, double East, int Part)
{
    /// <summary>A latitude past the pole, for what must lie to the north or south of every point.</summary>
    public const double PastPole = 91;

    /// <summary>No edges: it lies south of every point.</summary>
    public static Chain None => new(0, 0, false, -PastPole, -PastPole, 0, 0, 0);

    public double Middle => (West + East) / 2;

    /// <summary>With a margin for the rounding of <see cref="IsBeside"/>.</summary>
    public double HalfWidth => (East - West) / 2 + 1e-14 * (360 + Math.Abs(Middle));

    /// <summary>Whether a longitude lies to the east or west of a box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V IsBeside<V>(V longitude, V middle, V halfWidth)
        where V : unmanaged, ILanes<V> => V.Abs(Degrees.Wrap(longitude - middle)) > halfWidth;

    public Chain Then(in Chain next) => new(
        First,
        next.Last,
        Wraps ^ next.Wraps,
        Math.Min(South, next.South),
        Math.Max(North, next.North),
        Math.Min(West, next.West),
        Math.Max(East, next.East),
        Part);
}
