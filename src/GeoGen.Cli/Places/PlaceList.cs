using GeoGen.Cli.Csv;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Places;

/// <summary>The rows of a file of places that have a position, with all their cells.</summary>
internal sealed class PlaceList
{
    // Each row is one string, and its cells' ends share one list, which takes a third of the memory of a string for each cell.
    private readonly List<string> _rows = [];
    private readonly List<int> _cellEnds = [];
    private readonly bool[] _isCoordinate;

    private PlaceList(CsvTable table)
    {
        Headings = table.Header.Names;
        _isCoordinate = [.. Enumerable.Range(0, Headings.Length).Select(table.IsRead)];
    }

    public string[] Headings { get; }

    public List<GeoPoint> Points { get; } = [];

    public static PlaceList Read(Terminal terminal, CsvSettings settings)
    {
        using CsvTable table = CsvTable.Open(terminal, settings, [Fields.Position]);
        var places = new PlaceList(table);
        table.ForEachRow(row =>
        {
            RowValues values = default;
            if (table.Read(row, values, out bool isMissing) is Fault fault)
            {
                table.Report(fault, row);
            }
            else if (!isMissing)
            {
                places.Add(row, values.FirstPoint);
            }
        });
        table.NoteMissingRows("No such place is ever the nearest.");
        if (places.Points.Count == 0)
        {
            throw new UserException($"{settings.Label}There is no place with a position.");
        }

        return places;
    }

    public void Write(int place, RowSink sink)
    {
        for (int column = 0, start = 0; column < Headings.Length; column++)
        {
            int end = _cellEnds[place * Headings.Length + column];
            ReadOnlySpan<char> cell = _rows[place].AsSpan(start..end);
            if (_isCoordinate[column])
            {
                sink.Numeral(cell);
            }
            else
            {
                sink.Text(cell);
            }

            start = end;
        }
    }

    private void Add(CsvRow row, GeoPoint point)
    {
        Points.Add(point);
        _rows.Add(row.AllCells.ToString());
        for (int column = 0, end = 0; column < Headings.Length; column++)
        {
            _cellEnds.Add(end += row[column].Length);
        }
    }
}
