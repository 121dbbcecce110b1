using GeoGen.Model;
using static GeoGen.Generator.Emit.Literals;
using static GeoGen.Generator.Emit.StructEmitter;

namespace GeoGen.Generator.Emit;

/// <summary>Writes the coefficients of every series that the model declares.</summary>
internal static class SeriesEmitter
{
    public static void Emit(SourceWriter source, EllipsoidTables tables)
    {
        source.Line();
        source.Line($"{Services}.GeodesicSeries {Services}.IEllipsoidTables.GeodesicSeries =>");
        source.Line($"    new(SemiMajorAxis, Flattening, {string.Join(", ", AllSeries.OfGeodesics.Select(DataName))});");
        foreach (Series series in AllSeries.OfGeodesics.Concat(AllSeries.Members))
        {
            source.Line();
            if (AllSeries.Members.Contains(series))
            {
                source.Line($"global::System.ReadOnlySpan<double> {Services}.IEllipsoidTables.{series.Name}Series => {DataName(series)};");
                source.Line();
            }

            foreach (string line in series.Description.Split('\n'))
            {
                source.Line("// " + line.TrimEnd());
            }

            source.Data("double", DataName(series), Rows(tables.Fit(series), series.CellsPerRow));
        }
    }

    private static string DataName(Series series) => series.Name + "Terms";

    private static IEnumerable<string> Rows(double[] cells, int cellsPerRow)
    {
        for (int start = 0; start < cells.Length; start += cellsPerRow)
        {
            yield return string.Join(" ", cells.Skip(start).Take(cellsPerRow).Select(cell => Number(cell) + ","));
        }
    }
}
