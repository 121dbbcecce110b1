using GeoGen.Cli.Lines;
using GeoGen.Cli.Rows;
using GeoGen.Dynamic;

namespace GeoGen.Cli.Conversions;

/// <summary>Earth-centred coordinates.</summary>
/// <param name="ellipsoid">Above which the heights stand.</param>
/// <param name="getsHeights">The positions that it converts can have heights.</param>
internal sealed class EcefSystem(DynamicEllipsoid ellipsoid, bool getsHeights) : CoordinateSystem
{
    private static readonly Layout Axes = new(Axis("x"), Axis("y"), Axis("z"));

    private readonly EcefPoint[] _points = new EcefPoint[Calculation.MostRows];
    private readonly GeodeticPosition[] _positions = new GeodeticPosition[Calculation.MostRows];

    public override Layout[] Layouts => [Axes];

    public override string[] Headings => ["x", "y", "z"];

    public override string? OpeningNote => getsHeights ? null : "These positions have no heights, so each is taken on the ellipsoid.";

    public override Fault? Read(ReadOnlySpan<char> line, Span<double> values) => PlainNumbers.Read(line, Axes, values);

    public override void ToGeodetic(ReadOnlySpan<RowValues> rows, Span<GeoPoint> points, Span<double> heights)
    {
        for (int index = 0; index < rows.Length; index++)
        {
            _points[index] = new(rows[index][0], rows[index][1], rows[index][2]);
        }

        ellipsoid.FromEcef(_points.AsSpan(0, rows.Length), _positions);
        for (int index = 0; index < rows.Length; index++)
        {
            (points[index], heights[index]) = _positions[index];
        }
    }

    public override void Prepare(ReadOnlySpan<GeoPoint> points, ReadOnlySpan<double> heights)
    {
        for (int index = 0; index < points.Length; index++)
        {
            _positions[index] = new(points[index], heights[index]);
        }

        ellipsoid.ToEcef(_positions.AsSpan(0, points.Length), _points);
    }

    public override void Write(int index, GeoPoint point, double height, RowSink sink)
    {
        sink.Number(Quantity.Length, _points[index].X);
        sink.Number(Quantity.Length, _points[index].Y);
        sink.Number(Quantity.Length, _points[index].Z);
    }

    private static Field Axis(string name) => new(name, Quantity.Length) { Aliases = ["ecef" + name, name + "ecef"] };
}
