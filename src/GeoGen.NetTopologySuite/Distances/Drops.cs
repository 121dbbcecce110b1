using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Geometries;

/// <summary>The distances from vertices to edges that are waiting to be measured, so that those to the ends make one batch.</summary>
internal sealed class Drops(IEllipsoid ellipsoid, Curvature curvature)
{
    // Two lines for each vertex and edge of two leaves.
    private const int MostLines = 2 * Cluster.MostInLeaf * Cluster.MostInLeaf;

    private readonly GeoPoint[] _vertices = new GeoPoint[MostLines], _ends = new GeoPoint[MostLines];
    private readonly double[] _distances = new double[MostLines], _lengths = new double[MostLines / 2];
    private int _lines;

    [MethodImpl(AggressiveInlining)]
    public void Add(GeoPoint vertex, Edges edges, int edge)
    {
        (_vertices[_lines], _vertices[_lines + 1]) = (vertex, vertex);
        (_ends[_lines], _ends[_lines + 1]) = (edges.Start(edge), edges.End(edge));
        _lengths[_lines / 2] = edges.Length(edge);
        _lines += 2;
    }

    /// <summary>Empties the list. Returns the least of its distances and <paramref name="least"/>, to within the tolerance.</summary>
    [MethodImpl(AggressiveOptimization)]
    public double Measure(double least, double tolerance)
    {
        Span<double> distances = _distances.AsSpan(0, _lines);
        ellipsoid.Distance(_vertices.AsSpan(0, _lines), _ends.AsSpan(0, _lines), distances);
        _lines = 0;
        foreach (double distance in distances)
        {
            least = distance < least ? distance : least;
        }

        for (int line = 0; line < distances.Length; line += 2)
        {
            double toStart = distances[line], toEnd = distances[line + 1], length = _lengths[line / 2], reach = least - tolerance;
            if (!Curvature.IsEndNearest(toStart, toEnd, length) && toStart - length < reach
                && curvature.LeastHeight(toStart, toEnd, length) < reach)
            {
                least = Math.Min(least, ellipsoid.NearestOnPath(_ends.AsSpan(line, 2), _vertices[line]).Offset);
            }
        }

        return least;
    }
}
