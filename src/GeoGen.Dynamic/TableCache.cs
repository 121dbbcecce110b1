using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Model;
using GeoGen.Model.Lookups;
using GeoGen.Model.Printed;

namespace GeoGen.Dynamic;

/// <summary>
/// Works out each of an ellipsoid's tables when it is first read, so that a program pays only for what it uses.
/// Two threads may both work out a table. They get the same bits, so it does not matter whose is kept.
/// </summary>
internal sealed class TableCache(EllipsoidDefinition definition)
{
    private readonly ConcurrentDictionary<string, (double[] Cells, int Columns)> _printed = [];

    public EllipsoidTables Model { get; } = new(definition);

    public double[][] Geodesic() => [.. AllSeries.OfGeodesics.Select(Model.Fit)];

    /// <summary>The lookup's table that generated code holds in the calling member.</summary>
    public LookupTable Lookup(ref ColumnTable? kept, [CallerMemberName] string member = "")
    {
        ColumnTable table = kept ??= Find(member);
        return new(table.Cells, table.RowsPerUnit);
    }

    /// <summary>The book's table that generated code holds in the calling member.</summary>
    public PrintedCells Printed([CallerMemberName] string member = "")
    {
        (double[] cells, int columns) = _printed.GetOrAdd(member, static (name, shape) => Print(name, shape), Model.Shape);
        return new(cells, columns);
    }

    private ColumnTable Find(string member) => Model.Lookups.Single(table => table.Column.Name + "Table" == member);

    private static (double[] Cells, int Columns) Print(string member, Shape shape)
    {
        PrintedTable table = PrintedBook.All.Single(book => member.StartsWith(book.Name, StringComparison.OrdinalIgnoreCase))
            .Tables(shape).Single(table => table.Member == member);
        return (table.ToArray(), table.Columns.Count);
    }
}
