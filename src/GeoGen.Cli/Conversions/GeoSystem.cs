using System.Text.RegularExpressions;
using GeoGen.Cli.Lines;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Conversions;

/// <summary>Latitude and longitude.</summary>
/// <param name="hasHeight">The other system has a third dimension, so a height is read or written too.</param>
internal sealed partial class GeoSystem(bool hasHeight) : CoordinateSystem
{
    private static readonly Field Height = Heights.Field;
    private static readonly Layout WithHeight = new(Fields.Lat, Fields.Lon, Height);

    public override Layout[] Layouts => [Fields.Position];

    public override string[] Headings => hasHeight ? ["lat", "lon", "height"] : ["lat", "lon"];

    public override Fault? Read(ReadOnlySpan<char> line, Span<double> values)
    {
        values[2] = 0;
        if (PlainNumbers.TryRead(line, Fields.Position.Fields, values)
            || (hasHeight && PlainNumbers.TryRead(line, WithHeight.Fields, values)))
        {
            return null;
        }

        string? fault = Positions.Read(line, out GeoPoint point);
        (values[0], values[1], values[2]) = (point.Latitude, point.Longitude, 0);
        return Lookalikes.Advise(hasHeight ? ReadHeight(line.ToString(), fault, values) : AsFault(fault), line, SystemKind.Geo);
    }

    public override RowValues ReadArguments(string[] arguments)
    {
        RowValues values = default;
        if (PlainNumbers.TryReadOneArgumentEach(arguments, Fields.Position.Fields, values)
            || (hasHeight && PlainNumbers.TryReadOneArgumentEach(arguments, WithHeight.Fields, values)))
        {
            return values;
        }

        if (hasHeight && arguments is [string position, string height] && Positions.Read(position, out GeoPoint point) is null)
        {
            (values[0], values[1], values[2]) = (point.Latitude, point.Longitude, Height.ReadArgument(height));
            return values;
        }

        return base.ReadArguments(arguments);
    }

    public override void ToGeodetic(ReadOnlySpan<RowValues> rows, Span<GeoPoint> points, Span<double> heights)
    {
        for (int index = 0; index < rows.Length; index++)
        {
            points[index] = rows[index].FirstPoint;
        }
    }

    public override void Write(int index, GeoPoint point, double height, RowSink sink)
    {
        sink.Point(point);
        if (hasHeight)
        {
            sink.Number(Quantity.Length, height);
        }
    }

    /// <summary>
    /// Looks for a height at the end of a line.
    /// The library drops that of ISO 6709, of a geo URI and of WKT, and refuses any other.
    /// </summary>
    /// <param name="line">The whole line.</param>
    /// <param name="faultOfWhole">Why the whole line is not a position, or null if it is the one in the values.</param>
    /// <param name="values">Takes the position and the height.</param>
    private static Fault? ReadHeight(string line, string? faultOfWhole, Span<double> values)
    {
        // The library ignores the invisible marks of a web page, which would hide the height from the patterns below.
        line = Invisible().Replace(line, "").Trim();
        if (WellKnownText().Match(line) is { Success: true } text)
        {
            return AsFault(ReadWellKnownText(text, values));
        }

        Group last = LastNumber().Match(line).Groups["height"];
        string before = line[..last.Index].TrimEnd().TrimEnd(',', ';');
        if (!last.Success || Height.Read(last.Value, out double height) is not null
            || (Positions.Read(before, out GeoPoint point) is not null && Positions.Read(before + ")", out point) is not null))
        {
            return AsFault(faultOfWhole);
        }

        // As everywhere, bare numbers are not grouped into degrees and minutes.
        if (faultOfWhole is null && point != new GeoPoint(values[0], values[1]) && line.Any(c => char.IsLetter(c) || c is ':' or '°'))
        {
            return new($"It is unclear whether {last.Value} is the height or a part of the longitude. Put a comma before a height.");
        }

        (values[0], values[1], values[2]) = (point.Latitude, point.Longitude, height);
        return null;
    }

    /// <summary>The third number is the height, unless an M alone makes it a measure, such as a time or a distance along a road.</summary>
    private static string? ReadWellKnownText(Match text, Span<double> values)
    {
        string tag = text.Groups["tag"].Value.ToUpperInvariant();
        string[] more = [.. text.Groups["more"].Captures.Select(number => number.Value)];
        if (tag.Length == 0 ? more.Length > 2 : more.Length != tag.Length)
        {
            return $"A POINT {tag}{(tag.Length == 0 ? "has at most 4" : $" has {2 + tag.Length}")} numbers, not {2 + more.Length}.";
        }

        string? fault = Positions.Read(text.Result("${start}(${angles})"), out GeoPoint point);
        (values[0], values[1], values[2]) = (point.Latitude, point.Longitude, 0);
        return fault ?? (more.Length == 0 || tag == "M" ? null : Height.Read(more[0], out values[2]));
    }

    [GeneratedRegex(@"\p{Cf}")]
    private static partial Regex Invisible();

    [GeneratedRegex(
        @"^(?<start>[^(]*POINT)\s*(?<tag>ZM|Z|M)?\s*\(\s*(?<angles>[^\s()]+\s+[^\s()]+)(?:\s+(?<more>[^\s()]+))*\s*\)\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WellKnownText();

    [GeneratedRegex(@"(?<height>(?:[-+]|(?<=[\s,;]))(?>[0-9.]+(?:[eE][-+]?[0-9]+)?))(?: ?m|(?:CRS\w+)?/|;[a-zA-Z][^,]{0,80}| ?\))?$")]
    private static partial Regex LastNumber();
}
