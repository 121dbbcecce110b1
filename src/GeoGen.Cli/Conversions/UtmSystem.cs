using GeoGen.Cli.Lines;
using GeoGen.Cli.Rows;
using GeoGen.Dynamic;
using static System.FormattableString;

namespace GeoGen.Cli.Conversions;

/// <summary>UTM and UPS. A row's values are the easting, the northing, the zone, and 1 for north or 0 for south.</summary>
/// <param name="ellipsoid">Which is mapped.</param>
/// <param name="zone">The zone to write in, or that of positions which name none.</param>
internal sealed class UtmSystem(DynamicEllipsoid ellipsoid, ZoneChoice? zone) : CoordinateSystem
{
    private static readonly Field Zone = new("zone", Quantity.Text) { Aliases = ["utmzone", "zonenumber", "gridzone", "utm"] };
    private static readonly Field Easting = new("easting", Quantity.Length) { Aliases = ["east", "e", "x", "utme", "utmx", "utmeasting"] };
    private static readonly Field Northing = new("northing", Quantity.Length)
    {
        Aliases = ["north", "n", "y", "utmn", "utmy", "utmnorthing"],
    };
    private static readonly Layout WithoutZone = new(Easting, Northing);

    private readonly UtmPoint[] _points = new UtmPoint[Calculation.MostRows], _southern = new UtmPoint[Calculation.MostRows];
    private readonly string _where = $"zone {zone?.Number}";

    public override Layout[] Layouts =>
    [
        WithLetter(new("hemisphere", Quantity.Text) { Aliases = ["hem", "hemi", "ns"] }, meaningOfS: "south"),
        WithLetter(new("band", Quantity.Text) { Aliases = ["zoneletter", "letter", "latitudeband", "latband"] }, meaningOfS: "north"),
        new(Zone, Easting, Northing) { ReadText = ReadWithZone },
        .. zone is null ? [] : new[] { WithoutZone with { IsVariant = true, ReadText = (_, values) => ReadWithZone("", values) } },
        new(new Field("utm", Quantity.Text)) { IsVariant = true, ReadText = ReadWhole },
    ];

    public override string[] Headings => ["zone", "easting", "northing"];

    public override Fault? Read(ReadOnlySpan<char> line, Span<double> values)
    {
        bool lacksZone = zone is not null && PlainNumbers.Read(line, WithoutZone, values) is null;
        return AsFault(lacksZone ? ReadWithZone("", values) : ReadWhole(line, values));
    }

    public override void ToGeodetic(ReadOnlySpan<RowValues> rows, Span<GeoPoint> points, Span<double> heights)
    {
        for (int index = 0; index < rows.Length; index++)
        {
            _points[index] = new((int)rows[index][2], rows[index][3] == 1, rows[index][0], rows[index][1]);
        }

        ellipsoid.FromUtm(_points.AsSpan(0, rows.Length), points);
    }

    public override void Prepare(ReadOnlySpan<GeoPoint> points, ReadOnlySpan<double> heights)
    {
        if (zone is null)
        {
            ellipsoid.ToUtm(points, _points);
            return;
        }

        ellipsoid.ToUtm(points, zone.Number, zone.IsNorth ?? true, _points);
        if (zone.IsNorth is null)
        {
            ellipsoid.ToUtm(points, zone.Number, isNorth: false, _southern);
        }
    }

    public override void Write(int index, GeoPoint point, double height, RowSink sink)
    {
        UtmPoint utm = zone is { IsNorth: null } && point.Latitude < 0 ? _southern[index] : _points[index];
        CheckMapped(point, utm.Easting, _where);
        sink.Text(double.IsNaN(utm.Easting) ? "nan" : ZoneChoice.Name(utm.Zone, utm.IsNorth));
        sink.Number(Quantity.Length, utm.Easting);
        sink.Number(Quantity.Length, utm.Northing);
    }

    private static string? ReadWhole(ReadOnlySpan<char> text, Span<double> values)
    {
        try
        {
            UtmPoint point = UtmPoint.Parse(text.Equals("nan nan nan", StringComparison.OrdinalIgnoreCase) ? "NaN" : text);
            (values[0], values[1], values[2], values[3]) = (point.Easting, point.Northing, point.Zone, point.IsNorth ? 1 : 0);
            return null;
        }
        catch (FormatException unreadable)
        {
            return unreadable.Message;
        }
    }

    /// <summary>The library needs the northing to tell what an S means, so the cells are read as one text.</summary>
    private string? ReadWithZone(ReadOnlySpan<char> cell, Span<double> values)
    {
        string name = cell.ToString();
        if (zone is { IsNorth: bool isNorth } && (cell.IsEmpty || (int.TryParse(cell, out int number) && number == zone.Number)))
        {
            name = ZoneChoice.Name(zone.Number, isNorth);
        }

        return ReadWhole(double.IsNaN(values[0] + values[1]) ? "NaN" : Invariant($"{name} {values[0]} {values[1]}"), values);
    }

    /// <summary>The heading of a letter's own column tells what an S means.</summary>
    private Layout WithLetter(Field letter, string meaningOfS) => new(Zone, letter, Easting, Northing)
    {
        IsVariant = true,
        ReadText = (cells, values) =>
        {
            ReadOnlySpan<char> side = cells[(cells.LastIndexOf(' ') + 1)..], number = cells[..cells.IndexOfAnyExceptInRange('0', '9')];
            return ReadWithZone($"{number} {(side is "S" or "s" ? meaningOfS : side)}", values);
        },
    };
}
