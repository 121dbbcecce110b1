using GeoGen.Model.Lookups;
using static GeoGen.Generator.Emit.EllipsoidEmitter;
using static GeoGen.Generator.Emit.Literals;

namespace GeoGen.Generator.Emit;

/// <summary>Writes the lookups' tables, laid out like a printed page.</summary>
internal static class LookupEmitter
{
    private const int CellWidth = 25;

    public static void Emit(SourceWriter source, IEnumerable<ColumnTable> tables)
    {
        source.Line();
        source.Line("// Each row below holds a value f and two differences. At the fraction p of the way to the next row,");
        source.Line("// the value is f + p·(d₁ + p·d₂), which is Bessel's second-order interpolation.");
        foreach (ColumnTable table in tables)
        {
            Column column = table.Column;
            string error = Rounded(table.Error, "0.0e+0") + (column.IsFactor ? " of the value" : " m on the ground");
            source.Line();
            source.Line($"// {column.Description}. Step: {Argument(table, 1).Trim()}. Largest error: {error}.");
            source.Line($"{Services}.LookupTable {Services}.IEllipsoidTables.{column.Name}Table => new({column.Name}Rows, {Number(table.RowsPerUnit)});");
            source.Line();
            source.Data("double", column.Name + "Rows", Rows(table));
        }
    }

    private static IEnumerable<string> Rows(ColumnTable table)
    {
        yield return "//" + "argument".PadLeft(Argument(table, 0).Length + 1) + "   " + string.Concat("f ".PadLeft(CellWidth), "d₁ ".PadLeft(CellWidth), "d₂".PadLeft(CellWidth - 1));
        for (int row = 0; row <= table.Steps; row++)
        {
            int at = ColumnTable.CellsPerRow * row;
            yield return $"/* {Argument(table, row)} */{Cell(table.Cells[at])}{Cell(table.Cells[at + 1])}{Cell(table.Cells[at + 2])}";
        }

        yield return "0, // Spare, so that a vector load may read four cells of the last row.";
    }

    private static string Cell(double value) => (Number(value) + ",").PadLeft(CellWidth);

    private static string Argument(ColumnTable table, int row)
    {
        if (table.Column.ArcAtPole is double arc)
        {
            return Rounded(arc * row / table.Steps, "G9").PadLeft(14) + " m";
        }

        int seconds = (int)Math.Round(90.0 * 3600 * row / table.Steps);
        return FormattableString.Invariant($"{seconds / 3600,2}° {seconds / 60 % 60:00}′ {seconds % 60:00}″");
    }
}
