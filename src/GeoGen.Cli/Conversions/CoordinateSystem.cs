using GeoGen.Cli.Lines;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Conversions;

/// <summary>One way to write a position. Each converts to and from latitude, longitude and height, many positions at once.</summary>
internal abstract class CoordinateSystem : ILineReader
{
    /// <summary>The sets of columns that hold such a position, the best first.</summary>
    public abstract Layout[] Layouts { get; }

    /// <summary>The columns that a file gains.</summary>
    public abstract string[] Headings { get; }

    public string Expected => Layout.UsualOf(Layouts).Names;

    /// <summary>What to tell the user before the first position is converted.</summary>
    public virtual string? OpeningNote => null;

    /// <summary>And after the last.</summary>
    public virtual string? ClosingNote => null;

    public abstract Fault? Read(ReadOnlySpan<char> line, Span<double> values);

    public virtual RowValues ReadArguments(string[] arguments)
    {
        RowValues values = default;
        if (Read(string.Join(' ', arguments), values) is Fault fault)
        {
            throw new UserException(fault.Column == 0 ? fault.Message : $"{fault.ColumnName}: {fault.Message}");
        }

        return values;
    }

    /// <summary>The heights are those that the rows hold. Only a system that works out its own replaces them.</summary>
    public abstract void ToGeodetic(ReadOnlySpan<RowValues> rows, Span<GeoPoint> points, Span<double> heights);

    /// <summary>Does the work for <see cref="Write"/> that is faster for many positions at once.</summary>
    public virtual void Prepare(ReadOnlySpan<GeoPoint> points, ReadOnlySpan<double> heights)
    {
    }

    /// <summary>Writes one of the positions last prepared. It throws <see cref="ArgumentException"/> for one beyond its reach.</summary>
    public abstract void Write(int index, GeoPoint point, double height, RowSink sink);

    protected static Fault? AsFault(string? message) => message is null ? null : new(message);

    /// <summary>The library gives NaN for what it cannot map, which in a file would look like missing data.</summary>
    protected static void CheckMapped(GeoPoint point, double coordinate, string where)
    {
        if (double.IsNaN(coordinate) && !double.IsNaN(point.Latitude + point.Longitude))
        {
            throw new ArgumentException($"The position is too far from {where} to be mapped there.");
        }
    }
}
