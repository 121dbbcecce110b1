using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Shapes;

/// <summary>
/// Tells which edges may reach the disc of some radius about a point. One that does is no shorter than the tangents from its two ends
/// to the disc. On a sphere of radius R, an end that lies x outside a disc of radius r has a tangent whose square is at least
/// x·(x + 2R·tan(r/R)). By Toponogov's theorem that also holds on a body that is nowhere flatter than the sphere.
/// </summary>
internal unsafe struct EdgeSieve : ILaneJob
{
    /// <summary>How many edges are sifted at a time. It is a whole number of vectors at any width.</summary>
    public const int Count = 16;

    private double* _lengths, _ranges;
    private double _radius, _spread, _slack;
    private uint _passed;

    /// <summary>Returns a bit for each edge that may reach the disc.</summary>
    /// <param name="ellipsoid">The body.</param>
    /// <param name="lengths">Those of up to <see cref="Count"/> successive edges, in scratch space that has room for so many.</param>
    /// <param name="ranges">The distances of their ends from the point, or lower bounds on them, likewise.</param>
    /// <param name="radius">The disc's radius.</param>
    /// <param name="slack">What a length or a range may err by.</param>
    [MethodImpl(AggressiveInlining)]
    public static uint Sift<T>(T ellipsoid, ReadOnlySpan<double> lengths, ReadOnlySpan<double> ranges, double radius, double slack)
        where T : IEllipsoid
    {
        // The body is flattest at its poles, where R = a²/b. The first two terms of the tangent's series are less than the tangent.
        double arc = radius * (ellipsoid.SemiMinorAxis / (ellipsoid.SemiMajorAxis * ellipsoid.SemiMajorAxis));
        double spread = 2 * radius * (1 + arc * arc * (1.0 / 3));
        EdgeSieve sieve = new() { _radius = radius + slack, _spread = spread, _slack = slack };
        fixed (double* pinnedLengths = lengths, pinnedRanges = ranges)
        {
            sieve._lengths = pinnedLengths;
            sieve._ranges = pinnedRanges;
            Width.RunWidest(ref sieve);
        }

        return sieve._passed & ((1u << lengths.Length) - 1);
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public void Run<V>()
        where V : unmanaged, ILanes<V>
    {
        V radius = _radius, spread = _spread, slack = _slack;
        uint passed = 0;
        for (int i = 0; i < Count; i += V.Count)
        {
            V range1 = *(V*)(_ranges + i), range2 = *(V*)(_ranges + i + 1), length = *(V*)(_lengths + i) + slack;

            // √a + √b < length, without the roots.
            V a = SquaredTangent(range1, radius, spread), b = SquaredTangent(range2, radius, spread);
            V rest = V.MultiplyAdd(length, length, -(a + b));
            passed |= V.Bits((V.Min(range1, range2) < radius) | (rest * V.Abs(rest) > a * b * 4)) << i;
        }

        _passed = passed;
    }

    /// <summary>The formula fails where an edge runs over a quarter circuit to the disc. The range is then less than that run.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V SquaredTangent<V>(V range, V radius, V spread)
        where V : unmanaged, ILanes<V> => V.Min((range - radius) * (range - radius + spread), range * range);
}
