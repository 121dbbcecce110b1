using GeoGen.Cli.Lines;
using GeoGen.Cli.Rows;
using GeoGen.Dynamic;
using GeoGen.Model.Grids;
using static System.FormattableString;

namespace GeoGen.Cli.Conversions;

/// <summary>A map grid, in its own unit and with the easting first.</summary>
internal sealed class GridSystem : CoordinateSystem
{
    private readonly DynamicMapGrid _grid;
    private readonly bool _staysOnDatum;
    private readonly Layout _axes;
    private readonly GridPoint[] _points = new GridPoint[Calculation.MostRows];
    private long _count, _countOutside;

    /// <param name="definition">The grid.</param>
    /// <param name="staysOnDatum">The latitudes and longitudes are on the grid's own datum, and not on WGS 84.</param>
    public GridSystem(GridDefinition definition, bool staysOnDatum)
    {
        (_grid, _staysOnDatum) = (new(definition), staysOnDatum);
        if (!staysOnDatum && !_grid.HasWgs84)
        {
            throw new UserException(
                $"{definition.Name} has no transformation to WGS 84. Give a map grid file with \"toWgs84\", " +
                "or --own-datum for latitudes and longitudes on the grid's own datum.");
        }

        // The numbers stay as they are, so the unit only decides what a heading may say.
        LengthUnit unit = definition.Unit.Metres == 1 ? LengthUnit.Metre : new("", Metres: 1, "grid units", ["ft", "feet", "ftus", "usft"]);
        Field Axis(string word) => new(word + "ing", Quantity.Length) { Unit = unit, Aliases = [word, word[..1], word + "ings"] };
        _axes = new(Axis(definition.CountsWest ? "west" : "east"), Axis(definition.CountsSouth ? "south" : "north"));
    }

    public override Layout[] Layouts =>
    [
        _axes,
        new(_axes.Fields[0] with { Aliases = ["x"] }, _axes.Fields[1] with { Aliases = ["y"] })
        {
            IsVariant = true,
            Note = $"x is taken as the {Headings[0]} and y as the {Headings[1]}. If they are the other way round, give --columns y,x.",
        },
    ];

    public override string[] Headings => Array.ConvertAll(_axes.Fields, axis => axis.Name);

    public override string OpeningNote => $"{_grid.Name}{Unit}: {Transformation}";

    public override string? ClosingNote => (_countOutside, _count) switch
    {
        (0, _) => null,
        (1, 1) => $"1 point lay outside {AreaOfUse}.",
        _ => $"{_countOutside} of {_count} points lay outside {AreaOfUse}.",
    };

    private string AreaOfUse
    {
        get
        {
            (double south, double west, double north, double east) = _grid.AreaOfUse;
            return Invariant($"the area of use of {_grid.Name}: latitudes {south} to {north}, longitudes {west} to {east}");
        }
    }

    private string Unit => _grid.MetresPerUnit == 1 ? "" : $", whose unit is the {_grid.Definition.Unit.Name}";

    private string Transformation => _grid switch
    {
        _ when _staysOnDatum =>
            $"the positions stay on its datum, {_grid.Definition.Datum ?? "which has no name"}, with no transformation.",
        { Definition.ToWgs84.IsIdentity: true, Wgs84Accuracy: 0 } =>
            "its datum is WGS 84, so there is no transformation and no loss of accuracy.",
        { Wgs84Accuracy: double.NaN } => $"the transformation is {_grid.Wgs84Transformation}, whose accuracy is not known.",
        _ => Invariant($"the transformation is {_grid.Wgs84Transformation}, with an accuracy of {_grid.Wgs84Accuracy} m."),
    };

    public override Fault? Read(ReadOnlySpan<char> line, Span<double> values) => PlainNumbers.Read(line, _axes, values);

    public override void ToGeodetic(ReadOnlySpan<RowValues> rows, Span<GeoPoint> points, Span<double> heights)
    {
        for (int index = 0; index < rows.Length; index++)
        {
            _points[index] = new(rows[index][0], rows[index][1]);
        }

        if (_staysOnDatum)
        {
            _grid.ToOwnDatum(_points.AsSpan(0, rows.Length), points);
        }
        else
        {
            _grid.ToWgs84(_points.AsSpan(0, rows.Length), points);
        }

        Count(points);
    }

    public override void Prepare(ReadOnlySpan<GeoPoint> points, ReadOnlySpan<double> heights)
    {
        if (_staysOnDatum)
        {
            _grid.FromOwnDatum(points, _points);
        }
        else
        {
            _grid.FromWgs84(points, _points);
        }

        Count(points);
    }

    public override void Write(int index, GeoPoint point, double height, RowSink sink)
    {
        CheckMapped(point, _points[index].Easting, _grid.Name);
        sink.Number(Quantity.Number, _points[index].Easting);
        sink.Number(Quantity.Number, _points[index].Northing);
    }

    private void Count(ReadOnlySpan<GeoPoint> points)
    {
        GeoBox area = _grid.AreaOfUse;
        foreach (GeoPoint point in points)
        {
            if (!double.IsNaN(point.Latitude + point.Longitude))
            {
                _count++;
                _countOutside += area.Contains(point) ? 0 : 1;
            }
        }
    }
}
