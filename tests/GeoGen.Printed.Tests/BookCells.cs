using System.Globalization;
using GeoGen.CompilerServices;
using GeoGen.Model;
using GeoGen.Model.Printed;

namespace GeoGen.Printed.Tests;

/// <summary>Compares tables with the books' machine-read cells.</summary>
internal static class BookCells
{
    public static PrintedTable Table(IEllipsoid ellipsoid, string name)
    {
        var shape = new Shape(ellipsoid.SemiMajorAxis, ellipsoid.Flattening);
        return PrintedBook.All.SelectMany(book => book.Tables(shape)).Single(table => table.Name == name);
    }

    /// <summary>
    /// Asserts that each generated cell plus <c>off</c> is the printed one, and returns how many there were.
    /// Exactly <paramref name="readWithOtherPlaces"/> may differ from the table in their places, and are compared to the fewer.
    /// </summary>
    public static int AssertMatchTheBook(IEllipsoid ellipsoid, string name, PrintedCells generated, int readWithOtherPlaces = 0)
    {
        PrintedTable table = Table(ellipsoid, name);
        AssertMatchTheModel(table, generated);
        Dictionary<string, int> rows = Enumerable.Range(0, table.RowCount).ToDictionary(table.Arguments.Text);
        Dictionary<string, int> columns = table.Columns.Index().ToDictionary(column => column.Item.Name, column => column.Index);
        string[][] cells = [.. File.ReadLines(Repository.SharedPath($"printed/{name}.csv")).Skip(1).Select(line => line.Split(','))];
        int withOtherPlaces = 0;
        Assert.All(cells, cell =>
        {
            (decimal value, decimal unit) = Parse(table.Text(rows[cell[0]], columns[cell[1]]));
            decimal printed = Parse(cell[2]).Value;
            int places = Math.Min(printed.Scale, value.Scale);
            withOtherPlaces += printed.Scale == value.Scale ? 0 : 1;
            Assert.Equal(
                decimal.Round(printed, places), decimal.Round(value, places) + unit * int.Parse(cell[3], CultureInfo.InvariantCulture));
        });
        Assert.Equal(readWithOtherPlaces, withOtherPlaces);
        return cells.Length;
    }

    public static void AssertMatchTheModel(PrintedTable table, PrintedCells generated)
    {
        var expected = new PrintedCells(table.ToArray(), table.Columns.Count);
        Assert.Equal(table.RowCount, generated.RowCount);
        for (int row = 0; row < table.RowCount; row++)
        {
            Assert.Equal(table.Arguments.Values[row], generated.Argument(row));
            for (int column = 0; column < table.Columns.Count; column++)
            {
                Assert.Equal(expected[row, column], generated[row, column]);
            }
        }
    }

    /// <summary>A cell and the unit of its last place. Degrees and minutes come back as minutes.</summary>
    private static (decimal Value, decimal Unit) Parse(string text)
    {
        decimal value = text.Split(' ').Aggregate(0m, (sum, part) => 60 * sum + decimal.Parse(part, CultureInfo.InvariantCulture));
        return (value, new decimal(1, 0, 0, false, value.Scale));
    }
}
