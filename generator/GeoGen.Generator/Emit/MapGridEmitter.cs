using GeoGen.Model.Grids;
using static GeoGen.Generator.Emit.Literals;
using static GeoGen.Generator.Emit.StructEmitter;

namespace GeoGen.Generator.Emit;

/// <summary>Writes one map grid: its member of <c>MapGrids</c>, and the struct that holds its constants.</summary>
internal static class MapGridEmitter
{
    public static string Emit(GridDefinition grid, EmitTarget target, CancellationToken cancellation)
    {
        string[] summary = [.. MapGridSummary.Lines(grid, target.FileName)];
        SourceWriter source = Begin(target, summary, cancellation);
        var tables = new GridTables(grid);
        GridArea area = grid.Area;
        source.Documentation(summary);
        source.OpenStruct(target, grid.ToWgs84 is null ? "global::GeoGen.IMapGrid" : "global::GeoGen.IWgs84MapGrid", grid.Name);
        source.Property("double", "MetresPerUnit", Number(grid.Unit.Metres));
        source.Property("global::GeoGen.GeoBox", "AreaOfUse", $"new({Numbers([area.South, area.West, area.North, area.East])})");
        if (grid.ToWgs84 is { } shift)
        {
            source.Property("string", "Wgs84Transformation", Quoted(shift.Name));
            source.Property("double", "Wgs84Accuracy", double.IsNaN(shift.Accuracy) ? "double.NaN" : Number(shift.Accuracy));
        }

        source.NameAsText();
        source.Line();
        source.Line($"int {Services}.IMapGridTables.Srid => {grid.Srid};");
        source.Line();
        source.Line($"{Services}.ProjectionKind {Services}.IMapGridTables.ProjectionKind =>");
        source.Line($"    {Services}.ProjectionKind.{tables.Kind};");
        Constants(source, "IMapGridTables", "Projection", tables.Projection);
        if (grid.ToWgs84 is not null)
        {
            Constants(source, "IWgs84MapGridTables", "Wgs84", tables.Wgs84);
        }

        return source.End();
    }

    private static void Constants(SourceWriter source, string seam, string name, IReadOnlyList<GridConstant> constants)
    {
        source.Line();
        source.Line($"global::System.ReadOnlySpan<double> {Services}.{seam}.{name}Constants => {name}Cells;");
        source.Line();
        source.Data("double", name + "Cells", constants.SelectMany(Rows));
    }

    private static IEnumerable<string> Rows(GridConstant constant)
    {
        const int CellsPerRow = 4;

        yield return "// " + constant.Meaning;
        for (int start = 0; start < constant.Cells.Length; start += CellsPerRow)
        {
            yield return Numbers(constant.Cells.Skip(start).Take(CellsPerRow)) + ",";
        }
    }

    private static string Numbers(IEnumerable<double> values) => string.Join(", ", values.Select(Number));
}
