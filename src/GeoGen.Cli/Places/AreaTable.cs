using GeoGen.Cli.Csv;
using GeoGen.Cli.Features;
using GeoGen.Cli.Rows;
using GeoGen.Dynamic;

namespace GeoGen.Cli.Places;

/// <summary>Writes a row of CSV for each feature: its name, its area and its perimeter.</summary>
/// <param name="ellipsoid">On which the features lie.</param>
/// <param name="squareMetres">The size of the unit of area.</param>
/// <param name="sink">Takes the rows.</param>
internal sealed class AreaTable(DynamicEllipsoid ellipsoid, double squareMetres, CsvSink sink)
{
    /// <summary>In m². An area may err by this much, so a hole that fills its polygon may seem larger by as much.</summary>
    private const double Slack = 0.5;

    public static string[] Headings => ["name", "area", "perimeter"];

    public long CountWithoutGeometry { get; private set; }

    /// <summary>A feature with a fault, or without a geometry, keeps its row with empty results.</summary>
    public void Write(Feature feature)
    {
        sink.Text(feature.Name);
        (double area, double perimeter) = feature.Fault is null ? Measure(feature) : default;
        if (feature is { Fault: null, HasGeometry: true })
        {
            sink.Number(Quantity.Number, area / squareMetres);
            sink.Number(Quantity.Length, perimeter);
        }

        CountWithoutGeometry += feature is { Fault: null, HasGeometry: false } ? 1 : 0;
        sink.EndRow();
    }

    private (double Area, double Perimeter) Measure(Feature feature)
    {
        double earlierPolygons = 0, polygon = 0, perimeter = 0;
        foreach (Part part in feature.Parts)
        {
            ReadOnlySpan<GeoPoint> points = feature[part];
            perimeter += part.Kind == PartKind.Line ? ellipsoid.PathLength(points) : ellipsoid.Perimeter(points);
            if (part.Kind == PartKind.Shell)
            {
                (earlierPolygons, polygon) = (earlierPolygons + Math.Max(polygon, 0), ellipsoid.Area(points));
            }
            else if (part.Kind == PartKind.Hole)
            {
                polygon -= ellipsoid.Area(points);
            }

            if (polygon < -Slack)
            {
                feature.Fault ??=
                    "A polygon's holes are larger than its first ring, which must be the outer one and enclose less than half the globe.";
            }
        }

        return (earlierPolygons + Math.Max(polygon, 0), perimeter);
    }
}
