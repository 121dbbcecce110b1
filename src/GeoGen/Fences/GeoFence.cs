using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.Fences;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen;

/// <summary>
/// A zone whose edges are geodesics, from <c>CreateFence</c>. It is immutable, and serves many threads at once.
/// </summary>
/// <remarks>
/// Within 50 nm of an edge, on Earth, a point may fall either way. But where two fences lie on opposite sides of an edge
/// with the same two ends, just one has it.
/// </remarks>
public sealed class GeoFence
{
    // A point is inside if an odd number of edges cross its meridian to the north of it; the other way round if _holdsTop.
    // A point on the meridian of a corner counts as just east of it, and a pole as a point next to it on the meridian 0.
    private readonly IEllipsoid _ellipsoid;
    private readonly List<FenceNode> _nodes;
    private readonly List<FenceEdge> _edges;
    private readonly bool _holdsTop;
    private readonly int _rings;

    // Outside this box the answer is _holdsTop.
    private readonly double _south, _north, _middle, _halfWidth;

    internal GeoFence(IEllipsoid ellipsoid, List<FenceNode> nodes, List<FenceEdge> edges, in Chain whole, bool holdsTop, int rings)
    {
        (_ellipsoid, _nodes, _edges, _holdsTop, _rings) = (ellipsoid, nodes, edges, holdsTop, rings);
        (_south, _north, _middle, _halfWidth) = (whole.Wraps ? -90 : whole.South, whole.North, whole.Middle, whole.HalfWidth);
    }

    /// <summary>Whether the fence holds a point. One with NaN is outside.</summary>
    public bool Contains(GeoPoint point)
    {
        (double latitude, double longitude) = point;
        if (!(Math.Abs(latitude) < 90 && Math.Abs(longitude) < 180))
        {
            if (double.IsNaN(latitude + longitude))
            {
                return false;
            }

            longitude = Math.Abs(latitude) == 90 ? 0 : Degrees.Canonical(longitude);
        }

        if (latitude < _south || latitude > _north)
        {
            return _holdsTop;
        }

        var ray = new Ray(_ellipsoid, _nodes, _edges, new(latitude, longitude));
        Width.RunWidest(ref ray);
        return _holdsTop ^ ray.CrossesOddly;
    }

    /// <summary>Whether the fence holds each of many points.</summary>
    /// <exception cref="ArgumentException">The results span is too short, or overlaps the input.</exception>
    public void Contains(ReadOnlySpan<GeoPoint> points, Span<bool> results)
    {
        results = Check.RoomFor(points, results);
        int done = Lanes512.IsAccelerated ? Sift<Lanes512>(points, results)
            : Lanes256.IsAccelerated ? Sift<Lanes256>(points, results)
            : Width.HasVectors ? Sift<Lanes128>(points, results) : 0;
        for (int i = done; i < points.Length; i++)
        {
            results[i] = Contains(points[i]);
        }
    }

    /// <summary>Says how many rings the fence has.</summary>
    public override string ToString() => $"{nameof(GeoFence)} of {_rings} {(_rings == 1 ? "ring" : "rings")}";

    /// <summary>Answers whole vectors of points, of which only those in the fence's box go to the tree. Returns how many.</summary>
    [MethodImpl(NoInlining)]
    private int Sift<V>(ReadOnlySpan<GeoPoint> points, Span<bool> results)
        where V : unmanaged, ILanes<V>
    {
        results.Fill(_holdsTop);
        int whole = points.Length - points.Length % V.Count;
        for (int start = 0, count; start < whole; start += count)
        {
            // The processor cannot foresee where the loop over the near points ends, so that loop serves many vectors.
            count = Math.Min(8 * sizeof(ulong), whole - start);
            for (ulong near = InBox<V>(points.Slice(start, count)); near != 0; near &= near - 1)
            {
                int i = start + BitOperations.TrailingZeroCount(near);
                results[i] = Contains(points[i]);
            }
        }

        return whole;
    }

    /// <summary>A bit for each point that the box does not rule out.</summary>
    [MethodImpl(AggressiveInlining)]
    private ulong InBox<V>(ReadOnlySpan<GeoPoint> points)
        where V : unmanaged, ILanes<V>
    {
        ReadOnlySpan<V> pairs = MemoryMarshal.Cast<GeoPoint, V>(points);
        ulong outside = 0;
        for (int row = 0; 2 * row < pairs.Length; row++)
        {
            V.Unzip(pairs[2 * row], pairs[2 * row + 1], out V latitude, out V longitude);
            V plain = (V.Abs(latitude) < 90) & (V.Abs(longitude) < 720);
            V beyond = (latitude < _south) | (latitude > _north) | Chain.IsBeside<V>(longitude, _middle, _halfWidth);
            outside |= Subset.Of(plain & beyond, row);
        }

        return outside ^ Subset.All<V>(pairs.Length / 2);
    }
}
