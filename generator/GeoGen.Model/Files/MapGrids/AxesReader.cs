using GeoGen.Model.Catalogue;
using GeoGen.Model.Grids;
using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files.MapGrids;

/// <summary>Reads a grid's unit and directions from a "coordinate_system" in PROJJSON. The order of the axes does not matter.</summary>
internal static class AxesReader
{
    public static GridDefinition Read(Section system, GridDefinition grid)
    {
        JsonMember list = system.Required("axis");
        Section[] axes = [.. Values.Items(list).Select(axis => system.Open(axis)).Where(axis => Direction(axis) is not ("up" or "down"))];
        string[] directions = [.. axes.Select(Direction).OrderBy(direction => direction, StringComparer.Ordinal)];
        (bool west, bool south) = directions switch
        {
            ["east", "north"] => (false, false),
            ["east", "south"] => (false, true),
            ["north", "west"] => (true, false),
            ["south", "west"] => (true, true),

            // From a pole every direction is north, or south, and the axes are told apart by their meridians.
            ["north", "north"] or ["south", "south"] when IsPolar(grid.Projection) => (false, false),
            _ => throw Refusal(list, "A grid needs two axes: one whose \"direction\" is east or west, and one north or south."),
        };
        if (grid.Projection.Method == ProjectionMethod.TransverseMercatorSouthOrientated && !(west && south))
        {
            throw Refusal(list, "A south-orientated Transverse Mercator has axes that point west and south. Mend them, or the method.");
        }

        GridUnit unit = Unit(axes[0]);
        if (unit.Metres != Unit(axes[1]).Metres)
        {
            throw Section.Contradiction(axes[0].Required("unit"), axes[1].Required("unit"), "Give both axes the same unit.");
        }

        return grid with { Unit = unit, CountsWest = west, CountsSouth = south };
    }

    private static bool IsPolar(Projection projection) =>
        projection.Method == ProjectionMethod.PolarStereographicB || Math.Abs(projection.Latitude) == 90;

    private static string Direction(Section axis) => Spelling.Fold(Values.Text(axis.Required("direction")));

    private static GridUnit Unit(Section axis)
    {
        JsonMember unit = axis.Required("unit");
        double metres = Measures.ExactSizeOf(unit, Quantity.Length);
        string name = unit.Value.Kind == JsonKind.Members ? axis.Within(unit.Value).Name() : unit.Value.Text;
        return metres == 1 ? GridUnit.Metre : new(name.Length > 0 ? name : "unit", metres);
    }

    private static ProblemException Refusal(JsonMember axes, string message) =>
        new(ProblemKind.ImpossibleProjection, axes.Extent, message);
}
