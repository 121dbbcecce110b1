using GeoGen.Cli.Features;
using GeoGen.Cli.Rows;
using GeoGen.Dynamic;
using GeoGen.Model.Text;
using static System.FormattableString;

namespace GeoGen.Cli.Places;

/// <summary>Names the first feature that holds a point.</summary>
internal sealed class WithinCalculation : Calculation
{
    /// <summary>In the order of the file. Each has a fence of its own, since in one fence two that overlap would cancel.</summary>
    private readonly List<Polygon> _polygons = [];
    private readonly BoxTree _boxes;
    private readonly List<int> _candidates = [];
    private string? _overlap;

    public WithinCalculation(Terminal terminal, FeatureSettings file, DynamicEllipsoid ellipsoid)
        : base("feature")
    {
        FeatureFile.ForEach(terminal, file, feature => Add(feature, ellipsoid));
        if (_polygons.Count == 0)
        {
            throw new UserException($"{file.Label}There is no polygon that could hold a point.");
        }

        _boxes = new(_polygons.Select(polygon => polygon.Box));
    }

    public override void Answer(int index, in RowValues row, RowSink sink)
    {
        GeoPoint point = row.FirstPoint;
        _boxes.Find(point, _candidates);
        Polygon? first = null;
        foreach (int candidate in _candidates)
        {
            Polygon polygon = _polygons[candidate];
            if (polygon.FeatureNumber == first?.FeatureNumber || !polygon.Fence.Contains(point))
            {
                continue;
            }

            _overlap ??= first is null ? null : Overlap(point, first, polygon);
            first ??= polygon;
            if (_overlap is not null)
            {
                break;
            }
        }

        sink.Text(first?.Name);
    }

    public override void Conclude(Terminal terminal)
    {
        if (_overlap is not null)
        {
            terminal.Note(_overlap);
        }
    }

    private static string Overlap(GeoPoint point, Polygon first, Polygon second) =>
        $"Features overlap: {Wording.Quote(first.Name)} and {Wording.Quote(second.Name)} both hold " +
        Invariant($"{point.Latitude}, {point.Longitude}. Wherever several hold a point, the first in the file is named.");

    private void Add(Feature feature, DynamicEllipsoid ellipsoid)
    {
        // Only measuring shows a polygon whose holes leave nothing of it.
        if (feature.Fault is null && feature.Parts.Exists(part => part.Kind == PartKind.Hole))
        {
            _ = PolygonAreas.Measure(feature, ellipsoid);
        }

        for (int shell = 0; feature.Fault is null && shell < feature.Parts.Count; shell++)
        {
            if (feature.Parts[shell].Kind != PartKind.Shell)
            {
                continue;
            }

            List<GeoPoint[]> rings = [[.. feature[feature.Parts[shell]]]];
            for (int hole = shell + 1; hole < feature.Parts.Count && feature.Parts[hole].Kind == PartKind.Hole; hole++)
            {
                rings.Add([.. feature[feature.Parts[hole]]]);
            }

            _polygons.Add(new(feature.Number, feature.Name, ellipsoid.CreateFence(rings), ellipsoid.RingBounds(rings[0])));
        }
    }

    private sealed record Polygon(long FeatureNumber, string Name, GeoFence Fence, GeoBox Box);
}
