using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;

namespace GeoGen.Geometries;

/// <summary>
/// What lies within a distance of a path, in overlapping pieces. Each short stretch of the path is drawn by its azimuths and distances
/// from its own start, and NetTopologySuite buffers it there. On that map, the distance from any point to a place r from the start
/// is right to r²/5R² of itself, however far off the point is.
/// </summary>
internal sealed class Band(IEllipsoid ellipsoid, double distance)
{
    /// <summary>How far a piece's edges may stray on the chart, as a share of the distance.</summary>
    /// <remarks>With 0.2 % on the map, 0.05 % from its scale and 0.07 % from its bending of geodesics, that keeps within 0.5 %.</remarks>
    public const double Tolerance = 0.001;

    private const double ToleranceOnMap = 0.002;

    // NetTopologySuite takes quadratic time on a line that is short beside its buffer.
    private const int MostEdges = 64;

    private static readonly BufferParameters Style = new() { QuadrantSegments = 24, SimplifyFactor = 0.0005 };

    private readonly double _longestStretch = ellipsoid.SemiMinorAxis / 20;
    private readonly Chart _chart = new(ellipsoid, Tolerance * distance);

    public List<Geometry> Around(ReadOnlySpan<GeoPoint> path)
    {
        // The map bends a geodesic at r by at most 2r/3R², so one of this length sags by 0.04 % of the distance.
        double longestEdge = ellipsoid.SemiMinorAxis * Math.Sqrt(0.005 * distance / _longestStretch);
        GeoPoint[] points = Densifier.Of(ellipsoid, path, Math.Min(longestEdge, _longestStretch));
        List<Geometry> pieces = [];
        int start = 0;
        do
        {
            int end = EndOfStretch(points, start);
            AddPieces(points.AsSpan(start..(end + 1)), pieces);
            start = end;
        }
        while (start < points.Length - 1);
        return pieces;
    }

    private static Coordinate OnMap(Course course)
    {
        (double sin, double cos) = double.SinCosPi(course.StartAzimuth / 180);
        return new(course.Distance * sin, course.Distance * cos);
    }

    private int EndOfStretch(GeoPoint[] points, int start)
    {
        int end = Math.Min(start + 1, points.Length - 1), last = Math.Min(start + MostEdges, points.Length - 1);
        while (end < last && ellipsoid.Distance(points[start], points[end + 1]) <= _longestStretch)
        {
            end++;
        }

        return end;
    }

    /// <summary>NetTopologySuite's short cuts now and then leave a flaw. Then the stretch is halved, at most to one edge.</summary>
    private void AddPieces(ReadOnlySpan<GeoPoint> stretch, List<Geometry> pieces)
    {
        GeoPoint center = stretch[0];
        var line = new Coordinate[Math.Max(2, stretch.Length)];
        for (int i = 0; i < line.Length; i++)
        {
            line[i] = OnMap(ellipsoid.Inverse(center, stretch[Math.Min(i, stretch.Length - 1)]));
        }

        // It takes a closed line for a ring, and may then fill the hole.
        bool isClosed = line.Length > 2 && line[0].Equals2D(line[^1]);
        Geometry? buffer = isClosed ? null : BufferOp.Buffer(Regions.Factory.CreateLineString(line), distance, Style);
        if (buffer is Polygon { IsEmpty: false } polygon && (line.Length == 2 || IsTrue(polygon, line)))
        {
            pieces.Add(_chart.Polygon([.. Rings(polygon).Select(ring => OffMap(center, ring))]));
        }
        else if (line.Length > 2)
        {
            AddPieces(stretch[..(stretch.Length / 2 + 1)], pieces);
            AddPieces(stretch[(stretch.Length / 2)..], pieces);
        }
        else
        {
            throw new TopologyException($"NetTopologySuite gave no buffer for the edge from {center}.");
        }
    }

    private static IEnumerable<Coordinate[]> Rings(Polygon polygon) =>
        polygon.Holes.Prepend(polygon.Shell).Select(ring => ring.Coordinates);

    /// <summary>Whether each vertex of the outline, and the middle of each edge, is at the right distance from the line.</summary>
    private bool IsTrue(Polygon buffer, Coordinate[] line)
    {
        bool IsRight(Coordinate place) => Math.Abs(DistanceComputer.PointToSegmentString(place, line) / distance - 1) <= ToleranceOnMap;
        return Rings(buffer).All(ring => ring.Concat(ring.Zip(ring.Skip(1), (a, b) => new LineSegment(a, b).MidPoint)).All(IsRight));
    }

    private ArraySegment<GeoPoint> OffMap(GeoPoint center, Coordinate[] ring) => Array.ConvertAll(
        ring, place => ellipsoid.Direct(center, 180 * double.Atan2Pi(place.X, place.Y), double.Hypot(place.X, place.Y)).Point);
}
