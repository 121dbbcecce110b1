using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GeoGen.Geometries;

/// <summary>A figure's edges, numbered by the points that start them. The last point of each path starts an edge of no length.</summary>
internal sealed class Edges
{
    private const int Chunk = 256;

    private readonly GeoPoint[] _points;
    private readonly Vector[] _positions;
    private readonly double[] _lengths;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Edges(IEllipsoid ellipsoid, Figure figure)
    {
        _points = figure.Points;
        _positions = GC.AllocateUninitializedArray<Vector>(Count);
        _lengths = GC.AllocateUninitializedArray<double>(Count);
        ellipsoid.Distance(_points.AsSpan(..^1), _points.AsSpan(1), _lengths);
        foreach (ArraySegment<GeoPoint> path in figure.Paths)
        {
            _lengths[path.Offset + path.Count - 1] = 0;
        }

        Span<GeodeticPosition> onSurface = stackalloc GeodeticPosition[Math.Min(Chunk, Count)];
        for (int start = 0; start < Count; start += Chunk)
        {
            int count = Math.Min(Chunk, Count - start);
            for (int i = 0; i < count; i++)
            {
                onSurface[i] = new(_points[start + i], 0);
            }

            ellipsoid.ToEcef(onSurface[..count], MemoryMarshal.Cast<Vector, EcefPoint>(_positions.AsSpan(start)));
        }
    }

    public int Count => _points.Length;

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
