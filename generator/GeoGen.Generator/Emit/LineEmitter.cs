using GeoGen.Model.Lines;
using static GeoGen.Generator.Emit.EllipsoidEmitter;
using static GeoGen.Generator.Emit.Literals;

namespace GeoGen.Generator.Emit;

/// <summary>Writes the coefficients for geodesics and rhumb lines.</summary>
internal static class LineEmitter
{
    private const int IntegralCellsPerRow = 3;

    public static void Emit(SourceWriter source, LineSeries series)
    {
        source.Line();
        source.Line($"{Services}.GeodesicSeries {Services}.IEllipsoidTables.GeodesicSeries =>");
        source.Line($"    new(SemiMajorAxis, Flattening, StretchTerms, IntegralRows, {Number(series.LagAtEquator)}, {Number(series.LagSlope)});");
        source.Line();
        source.Line("// N/a − 1 in powers of sin²φ.");
        source.Data("double", "StretchTerms", Rows(series.Stretch, 1));
        source.Line();
        source.Line("// Bessel's integrals along a geodesic. For each power of sin²β: a factor of the recurrence,");
        source.Line("// and the terms of the distance in metres and of the longitude in radians.");
        source.Data("double", "IntegralRows", Rows(series.Integrals, IntegralCellsPerRow));
        source.Line();
        source.Line($"global::System.ReadOnlySpan<double> {Services}.IEllipsoidTables.MeridianSeries => MeridianTerms;");
        source.Line();
        source.Line("// The meridian arc in metres, for rhumb lines: the mean of a degree, then the terms in sin 2φ, sin 4φ and so on.");
        source.Data("double", "MeridianTerms", Rows(series.Meridian, 1));
    }

    private static IEnumerable<string> Rows(double[] cells, int cellsPerRow) =>
        Enumerable.Range(0, cells.Length / cellsPerRow).Select(row => string.Join(" ", cells.Skip(row * cellsPerRow).Take(cellsPerRow).Select(cell => Number(cell) + ",")));
}
