using NetTopologySuite.Geometries;

namespace GeoGen.Geometries;

/// <summary>
/// A ring unrolled onto copies of the chart that lie side by side. A vertex keeps its longitude apart from the number of its sheet,
/// so no rounding moves it when its sheet is laid on the chart.
/// </summary>
internal sealed class Outline
{
    private readonly List<(double Longitude, double Latitude, int Sheet)> _vertices = [];

    /// <summary>Takes a ring that does not repeat its first point.</summary>
    public Outline(List<GeoPoint> ring)
    {
        // No edge lies between the vertex nearest to a pole and that pole. So a ring that goes round can be closed from there.
        int start = ring.IndexOf(ring.MaxBy(point => Math.Abs(point.Latitude)));
        for (int i = 0; i <= ring.Count; i++)
        {
            Add(ring[(start + i) % ring.Count]);
        }

        (double longitude, double latitude, int turns) = _vertices[^1];
        if (turns != 0)
        {
            double pole = Math.CopySign(90, latitude);
            _vertices.AddRange([(longitude, pole, turns), (longitude, pole, 0), _vertices[0]]);
        }

        (FirstSheet, LastSheet) = (_vertices.Min(vertex => vertex.Sheet), _vertices.Max(vertex => vertex.Sheet));
    }

    public int FirstSheet { get; }

    public int LastSheet { get; }

    /// <summary>The closed ring, moved so that one sheet lies on the chart.</summary>
    public Coordinate[] OnSheet(int sheet) =>
        [.. _vertices.Select(vertex => new Coordinate(vertex.Longitude + 360 * (vertex.Sheet - sheet), vertex.Latitude))];

    private void Add(GeoPoint point)
    {
        double longitude = Math.IEEERemainder(point.Longitude, 360);
        longitude = Math.Abs(longitude) > 180 - Positions.Rounding / 1000 ? Math.CopySign(180, longitude) : longitude;
        (double lastLongitude, double lastLatitude, int sheet) = _vertices.Count > 0 ? _vertices[^1] : (longitude, 0, 0);
        int step = (int)Math.Round((lastLongitude - longitude) / 360);
        if (step != 0)
        {
            // Both sheets get the very same vertex where the edge leaves one for the other.
            double before = 180 - Math.Abs(lastLongitude), after = 180 - Math.Abs(longitude);
            if (before > 0 && after > 0)
            {
                _vertices.Add((180 * step, lastLatitude + (point.Latitude - lastLatitude) * (before / (before + after)), sheet));
            }
        }

        _vertices.Add((longitude, point.Latitude, sheet + step));
    }
}
