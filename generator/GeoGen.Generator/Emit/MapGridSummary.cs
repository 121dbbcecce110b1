using GeoGen.Model.Grids;
using static GeoGen.Generator.Emit.Literals;

namespace GeoGen.Generator.Emit;

/// <summary>Words the documentation of a map grid, which an editor shows wherever the grid is used.</summary>
internal static class MapGridSummary
{
    public static IEnumerable<string> Lines(GridDefinition grid, string fileName)
    {
        string axes = $"{(grid.CountsWest ? "westing" : "easting")} and {(grid.CountsSouth ? "southing" : "northing")}";
        string unit = grid.Unit.Metres == 1 ? grid.Unit.Name : $"{grid.Unit.Name} ({Figure(grid.Unit.Metres)} m)";
        string[] paragraphs =
        [
            $"Datum: {grid.Datum ?? "unnamed"}, on the ellipsoid {grid.Ellipsoid.Name}.",
            $"Unit: {unit}, for {axes}.",
            $"Area of use: {Area(grid.Area)}.",
            Transformation(grid.ToWgs84, fileName),
        ];
        return
        [
            "<summary>",
            Comment(WithCode(grid.Name, grid.Code) + "."),
            .. paragraphs.Select(text => $"<para>{Comment(text)}</para>"),
            "</summary>",
        ];
    }

    private static string Area(GridArea area)
    {
        string box = $"latitudes {Figure(area.South)} to {Figure(area.North)}, longitudes {Figure(area.West)} to {Figure(area.East)}";
        return area.Name is null ? box : $"{area.Name.TrimEnd('.')}; {box}";
    }

    private static string Transformation(Helmert? shift, string fileName) => shift switch
    {
        null => "No transformation to WGS 84 is known, so the grid has no FromWgs84 or ToWgs84. "
            + $"To get them, add \"toWgs84\" to {fileName}: an EPSG code, or 3 or 7 numbers as in PROJ's +towgs84. "
            + "[0, 0, 0] takes the datum for WGS 84.",
        { IsIdentity: true, Accuracy: 0 } => "Transformation to WGS 84: none is needed, since that is the datum.",
        _ => $"Transformation to WGS 84: {WithCode(shift.Name, shift.Code)}, "
            + (double.IsNaN(shift.Accuracy) ? "of unknown accuracy." : $"with an accuracy of {Figure(shift.Accuracy)} m."),
    };

    private static string WithCode(string name, string? code) => code is null ? name : $"{name}, {code}";

    private static string Figure(double value) => Rounded(value, "0.############");
}
