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
    public static string[] Headings => ["name", "area", "perimeter"];

    public long CountWithoutGeometry { get; private set; }

    /// <summary>A feature with a fault, or without a geometry, keeps its row with empty results.</summary>
    public void Write(Feature feature)
    {
        sink.Text(feature.Name);
        double area = feature.Fault is null ? PolygonAreas.Measure(feature, ellipsoid) : 0;
        if (feature is { Fault: null, HasGeometry: true })
        {
            sink.Number(Quantity.Number, area / squareMetres);
            sink.Number(Quantity.Length, Perimeter(feature));
        }

        CountWithoutGeometry += feature is { Fault: null, HasGeometry: false } ? 1 : 0;
        sink.EndRow();
    }

    private double Perimeter(Feature feature)
    {
        double perimeter = 0;
        foreach (Part part in feature.Parts)
        {
            perimeter += part.Kind == PartKind.Line ? ellipsoid.PathLength(feature[part]) : ellipsoid.Perimeter(feature[part]);
        }

        return perimeter;
    }
}
