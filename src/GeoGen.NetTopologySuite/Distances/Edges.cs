using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GeoGen.Geometries;

/// <summary>A figure's edges, numbered by the points that start them. The last point of each path starts an edge of no length.</summary>
internal sealed class Edges : IDisposable
{
    private const int Chunk = 256;

    private readonly GeoPoint[] _points;
    private readonly Vector[] _positions;
    private readonly double[] _lengths;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Edges(IEllipsoid ellipsoid, Figure figure)
    {
        (_points, Count) = (figure.Points.Array!, figure.Points.Count);
        (_positions, _lengths) = (ArrayPool<Vector>.Shared.Rent(Count), ArrayPool<double>.Shared.Rent(Count));
        Order = new(ArrayPool<int>.Shared.Rent(Count), 0, Count);
        ellipsoid.Distance(figure.Points[..^1], figure.Points[1..], _lengths);
        foreach (ArraySegment<GeoPoint> path in figure.Paths)
        {
            _lengths[path.Offset + path.Count - 1] = 0;
        }

        Span<int> order = Order;
        Span<GeodeticPosition> onSurface = stackalloc GeodeticPosition[Math.Min(Chunk, Count)];
        for (int start = 0; start < Count; start += Chunk)
        {
            int count = Math.Min(Chunk, Count - start);
            for (int i = 0; i < count; i++)
            {
                (onSurface[i], order[start + i]) = (new(_points[start + i], 0), start + i);
            }

            ellipsoid.ToEcef(onSurface[..count], MemoryMarshal.Cast<Vector, EcefPoint>(_positions.AsSpan(start)));
        }
    }

    public int Count { get; }

    /// <summary>The edges' numbers, for a tree to rearrange.</summary>
    public ArraySegment<int> Order { get; }

    public void Dispose()
    {
        ArrayPool<Vector>.Shared.Return(_positions);
        ArrayPool<double>.Shared.Return(_lengths);
        ArrayPool<int>.Shared.Return(Order.Array!);
    }

    public double Length(int edge) => _lengths[edge];

    public GeoPoint Start(int edge) => _points[edge];

    public GeoPoint End(int edge) => _points[EndOf(edge)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector From(int edge) => _positions[edge];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector To(int edge) => _positions[EndOf(edge)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EndOf(int edge) => _lengths[edge] > 0 ? edge + 1 : edge;
}
