using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Model;
using GeoGen.Model.Lookups;
using GeoGen.Model.Printed;

namespace GeoGen.Cli.Ellipsoids;

/// <summary>Works out each of an ellipsoid's tables when it is first read, so that a command pays only for what it uses.</summary>
internal sealed class TableCache(EllipsoidDefinition definition)
{
    private readonly Dictionary<string, (double[] Cells, int Columns)> _printed = [];

    public EllipsoidTables Model { get; } = new(definition);

    private Dictionary<string, ColumnTable> Lookups => field ??= Model.Lookups.ToDictionary(table => table.Column.Name + "Table");

    /// <summary>The lookup's table that generated code holds in the calling member.</summary>
    public LookupTable Lookup([CallerMemberName] string member = "") => new(Lookups[member].Cells, Lookups[member].RowsPerUnit);

    /// <summary>The book's table that generated code holds in the calling member.</summary>
    public PrintedCells Printed([CallerMemberName] string member = "")
    {
        if (!_printed.TryGetValue(member, out (double[] Cells, int Columns) table))
        {
            table = _printed[member] = Print(member);
        }

        return new(table.Cells, table.Columns);
    }

    private (double[] Cells, int Columns) Print(string member)
    {
        PrintedTable table = PrintedBook.All.Single(book => member.StartsWith(book.Name, StringComparison.OrdinalIgnoreCase))
            .Tables(Model.Shape).Single(table => table.Member == member);
        return (table.ToArray(), table.Columns.Count);
    }
}
