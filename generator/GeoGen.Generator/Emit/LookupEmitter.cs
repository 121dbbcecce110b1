using System.Runtime.CompilerServices;
using System.Text;
using GeoGen.Model.Arithmetic;
using GeoGen.Model.Lookups;
using static GeoGen.Generator.Emit.Literals;
using static GeoGen.Generator.Emit.StructEmitter;

namespace GeoGen.Generator.Emit;

/// <summary>Writes the lookups' tables, laid out like a printed page.</summary>
internal static class LookupEmitter
{
    private const int CellWidth = 25;
    private const int LongestLine = 106;
    private const int LinesAroundRows = 10;

    public static void Emit(SourceWriter source, IReadOnlyList<ColumnTable> tables)
    {
        source.Expect(tables.Sum(table => (table.Steps + LinesAroundRows) * LongestLine));
        source.Line();
        source.Line("// Each row below holds a value f and two differences. At the fraction p of the way to the next row,");
        source.Line("// the value is f + p·(d₁ + p·d₂), which is Bessel's second-order interpolation.");
        foreach (ColumnTable table in tables)
        {
            Column column = table.Column;
            string error = Rounded(table.Error, "0.0e+0") + (column.IsFactor ? " of the value" : " m on the ground");
            source.Line();
            source.Line($"// {column.Description}. Step: {Argument(table, 1).Trim()}. Largest error: {error}.");
            string member = $"{Services}.IEllipsoidTables.{column.Name}Table";
            source.Line($"{Services}.LookupTable {member} => new({column.Name}Rows, {Number(table.RowsPerUnit)});");
            source.Line();
            source.Data("double", column.Name + "Rows", Rows(table));
        }
    }

    private static IEnumerable<string> Rows(ColumnTable table)
    {
        string headings = "f ".PadLeft(CellWidth) + "d₁ ".PadLeft(CellWidth) + "d₂".PadLeft(CellWidth - 1);
        yield return "//" + "argument".PadLeft(Argument(table, 0).Length + 1) + "   " + headings;
        var line = new StringBuilder();
        for (int row = 0; row <= table.Steps; row++)
        {
            yield return Row(line.Clear(), table, row);
        }

        yield return "0, // Spare, so that a vector load may read four cells of the last row.";
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static string Row(StringBuilder line, ColumnTable table, int row)
    {
        AppendArgument(line.Append("/* "), table, row).Append(" */");
        for (int cell = 0; cell < ColumnTable.CellsPerRow; cell++)
        {
            string number = Number(table.Cells[ColumnTable.CellsPerRow * row + cell]);
            line.Append(' ', Math.Max(0, CellWidth - 1 - number.Length)).Append(number).Append(',');
        }

        return line.ToString();
    }

    private static string Argument(ColumnTable table, int row) => AppendArgument(new StringBuilder(), table, row).ToString();

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static StringBuilder AppendArgument(StringBuilder line, ColumnTable table, int row)
    {
        if (table.Column.ArcAtPole is double arc)
        {
            return line.Append(Rounded(arc * row / table.Steps, "G9").PadLeft(14)).Append(" m");
        }

        // Digit by digit, since a fine table has a hundred thousand rows.
        int seconds = (int)Math.Round(90.0 * 3600 * row / table.Steps);
        AppendPair(line, seconds / 3600, ' ').Append("° ");
        AppendPair(line, seconds / 60 % 60, '0').Append("′ ");
        return AppendPair(line, seconds % 60, '0').Append('″');
    }

    private static StringBuilder AppendPair(StringBuilder line, int value, char padding) =>
        line.Append(value < 10 ? padding : (char)('0' + value / 10)).Append((char)('0' + value % 10));
}
