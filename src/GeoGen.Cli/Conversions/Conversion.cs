using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Conversions;

/// <summary>Converts positions from one system to another, by way of latitude, longitude and height.</summary>
internal sealed class Conversion(Terminal terminal, CoordinateSystem from, CoordinateSystem to) : Calculation(to.Headings)
{
    private readonly GeoPoint[] _points = new GeoPoint[MostRows];
    private readonly double[] _heights = new double[MostRows];
    private bool _hasStarted;

    public override void Prepare(ReadOnlySpan<RowValues> rows)
    {
        if (!_hasStarted)
        {
            _hasStarted = true;
            Tell(from.OpeningNote, to.OpeningNote);
        }

        for (int index = 0; index < rows.Length; index++)
        {
            _heights[index] = rows[index][Heights.Slot];
        }

        from.ToGeodetic(rows, _points.AsSpan(0, rows.Length), _heights.AsSpan(0, rows.Length));
        to.Prepare(_points.AsSpan(0, rows.Length), _heights.AsSpan(0, rows.Length));
    }

    public override void Answer(int index, in RowValues row, RowSink sink)
    {
        if (double.IsNaN(_points[index].Latitude) && !row.HasNaN)
        {
            throw new ArgumentException("The coordinates lie too far out to stand for any position.");
        }

        to.Write(index, _points[index], _heights[index], sink);
    }

    public override void Conclude(Terminal terminal) => Tell(from.ClosingNote, to.ClosingNote);

    private void Tell(params string?[] notes)
    {
        foreach (string note in notes.OfType<string>().Distinct())
        {
            terminal.Note(note);
        }
    }
}
