using GeoGen.Cli.Lines;
using GeoGen.Cli.Rows;
using GeoGen.Dynamic;

namespace GeoGen.Cli.Conversions;

/// <summary>UTM and UPS. <see cref="UtmText"/> packs a position into a row's values.</summary>
/// <param name="ellipsoid">Which is mapped.</param>
/// <param name="zone">The zone to write in, or that of positions which name none.</param>
internal sealed class UtmSystem(DynamicEllipsoid ellipsoid, ZoneChoice? zone) : CoordinateSystem
{
    /// <summary>In degrees. A southern zone may serve a little north of the equator, and band S a little south of its 32°.</summary>
    private const double HalfwayToBandS = 16;

    private const string ZoneAdvice = "If all rows share a zone and --to is not utm, name it with --zone, as in --zone 31north.";

    private static readonly Field Zone = new("zone", Quantity.Text) { Aliases = ["utmzone", "zonenumber", "gridzone", "utm"] };
    private static readonly Field Easting = new("easting", Quantity.Length) { Aliases = ["east", "e", "x", "utme", "utmx", "utmeasting"] };
    private static readonly Field Northing = new("northing", Quantity.Length)
    {
        Aliases = ["north", "n", "y", "utmn", "utmy", "utmnorthing"],
    };
    private static readonly Field Hemisphere = new("hemisphere", Quantity.Text) { Aliases = ["hem", "hemi", "ns"] };
    private static readonly Field Band = new("band", Quantity.Text) { Aliases = ["zoneletter", "letter", "latitudeband", "latband"] };
    private static readonly Layout WithoutZone = new(Easting, Northing);

    private readonly UtmText _text = new(zone);
    private readonly UtmPoint[] _points = new UtmPoint[Calculation.MostRows], _southern = new UtmPoint[Calculation.MostRows];
    private readonly string _where = $"zone {zone?.Number}";

    public override Layout[] Layouts =>
    [
        WithZoneAndLetter(Hemisphere),
        WithZoneAndLetter(Band),
        new(Zone with { AdviceIfAbsent = zone is null ? ZoneAdvice : null }, Easting, Northing) { ReadText = _text.ReadWithZone },
        .. zone is null ? [] : LayoutsWithoutZone,
        new(new Field("utm", Quantity.Text)) { IsVariant = true, ReadText = _text.ReadWhole },
    ];

    public override string[] Headings => ["zone", "easting", "northing"];

    private Layout[] LayoutsWithoutZone =>
    [
        WithLetterAlone(Hemisphere),
        WithLetterAlone(Band),
        WithoutZone with { IsVariant = true, ReadText = (_, values) => _text.ReadWithoutZone(values) },
    ];

    public override Fault? Read(ReadOnlySpan<char> line, Span<double> values)
    {
        bool lacksZone = zone is not null && PlainNumbers.Read(line, WithoutZone, values) is null;
        return Lookalikes.Advise(AsFault(lacksZone ? _text.ReadWithoutZone(values) : _text.ReadWhole(line, values)), line, SystemKind.Utm);
    }

    public override void ToGeodetic(ReadOnlySpan<RowValues> rows, Span<GeoPoint> points, Span<double> heights)
    {
        for (int index = 0; index < rows.Length; index++)
        {
            _points[index] = UtmText.PointOf(rows[index]);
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
        if (zone is { MayBeBandS: true } && point.Latitude >= HalfwayToBandS)
        {
            throw new ArgumentException(zone.Ambiguity);
        }

        UtmPoint utm = zone is { IsNorth: null } && point.Latitude < 0 ? _southern[index] : _points[index];
        CheckMapped(point, utm.Easting, _where);
        sink.Text(double.IsNaN(utm.Easting) ? "nan" : ZoneChoice.Name(utm.Zone, utm.IsNorth));
        sink.Number(Quantity.Length, utm.Easting);
        sink.Number(Quantity.Length, utm.Northing);
    }

    private Layout WithZoneAndLetter(Field letter) => new(Zone, letter, Easting, Northing)
    {
        IsVariant = true,
        ReadText = (cells, values) => _text.ReadWithZoneAndLetter(cells, isBand: ReferenceEquals(letter, Band), values),
    };

    private Layout WithLetterAlone(Field letter) => new(letter, Easting, Northing)
    {
        IsVariant = true,
        ReadText = (cell, values) => _text.ReadWithLetterAlone(cell, isBand: ReferenceEquals(letter, Band), values),
    };
}
