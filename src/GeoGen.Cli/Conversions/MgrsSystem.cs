using GeoGen.Cli.Rows;
using GeoGen.Dynamic;

namespace GeoGen.Cli.Conversions;

/// <summary>MGRS. A row's values are the latitude and the longitude of its square's centre.</summary>
internal sealed class MgrsSystem : CoordinateSystem
{
    public const int MostDigits = 11;

    private readonly DynamicEllipsoid _ellipsoid;
    private readonly int _digits;

    public MgrsSystem(DynamicEllipsoid ellipsoid, int digits)
    {
        (_ellipsoid, _digits) = (ellipsoid, digits);
        try
        {
            _ = ellipsoid.ToMgrs(default, digits);
        }
        catch (NotSupportedException notEarth)
        {
            throw new UserException(notEarth.Message);
        }
    }

    public override Layout[] Layouts =>
    [
        new(new Field("mgrs", Quantity.Text) { Aliases = ["usng", "mgrsref", "mgrsreference", "gridref", "gridreference", "grid"] })
        {
            ReadText = ReadReference,
        },
    ];

    public override string[] Headings => ["mgrs"];

    public override Fault? Read(ReadOnlySpan<char> line, Span<double> values) => AsFault(ReadReference(line, values));

    public override void ToGeodetic(ReadOnlySpan<RowValues> rows, Span<GeoPoint> points, Span<double> heights)
    {
        for (int index = 0; index < rows.Length; index++)
        {
            points[index] = rows[index].FirstPoint;
        }
    }

    public override void Write(int index, GeoPoint point, double height, RowSink sink)
    {
        // The zone and the letters take five characters.
        Span<char> text = stackalloc char[5 + 2 * MostDigits];
        _ellipsoid.TryToMgrs(point, text, out int length, _digits);
        sink.Text(length == 0 ? "nan" : text[..length]);
    }

    private string? ReadReference(ReadOnlySpan<char> text, Span<double> values)
    {
        try
        {
            (values[0], values[1]) = _ellipsoid.FromMgrs(text.Equals("nan", StringComparison.OrdinalIgnoreCase) ? "" : text);
            return null;
        }
        catch (FormatException unreadable)
        {
            return unreadable.Message;
        }
    }
}
