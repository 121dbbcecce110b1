using System.Buffers;
using NetTopologySuite.Geometries;

namespace GeoGen.Geometries;

/// <summary>A geometry of any type, read into paths of <see cref="GeoPoint"/>. Its empty parts are left out.</summary>
/// <remarks>The points are in a pooled array. Fresh ones of that size would set off collections of the caller's whole heap.</remarks>
internal sealed class Figure : IDisposable
{
    private int _count;

    public Figure(Geometry g, string name)
    {
        ArgumentNullException.ThrowIfNull(g, name);
        int count = g.NumPoints;
        Points = new(ArrayPool<GeoPoint>.Shared.Rent(count), 0, count);
        Add(g, name);
    }

    /// <summary>The paths' points, end to end.</summary>
    public ArraySegment<GeoPoint> Points { get; }

    /// <summary>Each line, each ring with its first point repeated, and each point as a path of one.</summary>
    public List<ArraySegment<GeoPoint>> Paths { get; } = [];

    /// <summary>The rings of each polygon, shell first.</summary>
    public List<ArraySegment<GeoPoint>[]> Polygons { get; } = [];

    public bool IsEmpty => Points.Count == 0;

    /// <summary>Whether any point has NaN.</summary>
    public bool HasMissing { get; private set; }

    public static ArgumentException UnknownType(Geometry g, string name) =>
        new($"A {g.GeometryType} is not made of points, straight lines and polygons. Convert it to those first.", name);

    public static GeoFence Fence(IEllipsoid ellipsoid, IEnumerable<ArraySegment<GeoPoint>> rings) =>
        ellipsoid.CreateFence(rings.Select(ring => ring.AsEnumerable()));

    public void Dispose() => ArrayPool<GeoPoint>.Shared.Return(Points.Array!);

    public void RefuseMissing(string job, string name)
    {
        if (HasMissing)
        {
            int index = Array.FindIndex(Points.Array!, Positions.IsMissing);
            throw new ArgumentException($"{job} needs all the geometry's coordinates, but the one at index {index} is NaN.", name);
        }
    }

    public double Length(IEllipsoid ellipsoid) => Sum(Paths.Select(path => ellipsoid.PathLength(path)));

    public double Area(IEllipsoid ellipsoid) =>
        Sum(Polygons.SelectMany(rings => rings.Select((ring, i) => i == 0 ? ellipsoid.Area(ring) : -ellipsoid.Area(ring))));

    /// <summary>Kahan's sum, so that many small parts beside a large one keep their digits.</summary>
    private static double Sum(IEnumerable<double> terms)
    {
        double sum = 0, excess = 0;
        foreach (double term in terms)
        {
            double step = term - excess, next = sum + step;
            (sum, excess) = (next, next - sum - step);
        }

        return sum;
    }

    private void Add(Geometry g, string name)
    {
        Srids.RefuseProjected(g, name);
        switch (g)
        {
            case GeometryCollection collection:
                Array.ForEach(collection.Geometries, member => Add(member, name));
                break;
            case { IsEmpty: true }:
                break;
            case Point point:
                AddPath(point.CoordinateSequence, name);
                break;
            case LineString line:
                AddPath(line.CoordinateSequence, name);
                break;
            case Polygon polygon:
                IEnumerable<LinearRing> rings = polygon.Holes.Where(hole => !hole.IsEmpty).Prepend(polygon.Shell);
                Polygons.Add([.. rings.Select(ring => AddPath(ring.CoordinateSequence, name))]);
                break;
            default:
                throw UnknownType(g, name);
        }
    }

    private ArraySegment<GeoPoint> AddPath(CoordinateSequence sequence, string name)
    {
        ArraySegment<GeoPoint> path = Points.Slice(_count, sequence.Count);
        HasMissing |= Positions.Read(sequence, path, name);
        _count += path.Count;
        Paths.Add(path);
        return path;
    }
}
