using GeoGen.Dynamic;
using GeoGen.Model.Catalogue;
using GeoGen.Model.Grids;
using Xunit.Abstractions;
using static GeoGen.Tests.Grids.TestGrids;

namespace GeoGen.Tests.Grids;

/// <summary>Every system of the catalogue, at seeded points in its area of use.</summary>
public class CatalogueTests(ITestOutputHelper output)
{
    private const int PointsEach = 12;

    private static readonly Lazy<DynamicMapGrid[]> Grids =
        new(() => [.. GridCatalogue.Entries.Where(entry => entry.IsSupported).Select(entry => DynamicMapGrid.FromCode(entry.Code))]);

    [Fact]
    public void Every_system_returns_within_a_micrometre()
    {
        Assert.InRange(Grids.Value.Length, 5000, 5135);
        output.AssertWithin(
            1e-6,
            Grids.Value.SelectMany(grid => PointsIn(grid.AreaOfUse, PointsEach).Select(point => (grid, point))),
            each => Apart(each.point, each.grid.ToOwnDatum(each.grid.FromOwnDatum(each.point))));
    }

    [FactNeeding(Proj.Library)]
    public void Every_system_agrees_with_PROJ_on_its_own_datum_and_with_WGS_84()
    {
        List<(string Code, GeoPoint Point, double Error)> own = [], from = [], to = [];
        using var proj = new Proj();
        foreach (DynamicMapGrid grid in Grids.Value.Select(AsProjRoundsIt))
        {
            string code = grid.Definition.Code!;
            Proj.ProjSystem system = proj.System(code);

            // The catalogue gives a unit to 15 digits, as PROJJSON does.
            Assert.Equal(1, system.MetresPerUnit / grid.MetresPerUnit, 5e-15);
            var shift = grid.Definition.ToWgs84?.Code is { } named ? system.Shift(named) : (point => point, point => point);
            foreach (GeoPoint point in PointsIn(grid.AreaOfUse, PointsEach))
            {
                GridPoint expected = system.FromOwnDatum(point);
                own.Add((code, point, Apart(grid, expected, grid.FromOwnDatum(point))));
                own.Add((code, point, Apart(point, grid.ToOwnDatum(expected))));
                if (grid.HasWgs84)
                {
                    from.Add((code, point, Apart(grid, system.FromOwnDatum(shift.FromWgs84(point)), grid.FromWgs84(point))));
                    to.Add((code, point, Apart(shift.ToWgs84(point), grid.ToWgs84(expected))));
                }
            }
        }

        Assert.InRange(from.Count / PointsEach, 4400, 4700);
        output.AssertWithin(10e-6, own, each => each.Error);
        output.AssertWithin(5e-3, from, each => each.Error);
        output.AssertWithin(5e-3, to, each => each.Error);
    }

    /// <summary>What cs2cs prints when left to choose a transformation, with no grid files. These need no PROJ to run.</summary>
    [Fact]
    public void Systems_with_feet_other_meridians_and_other_axes_give_the_recorded_values()
    {
        var rows = (
            from cells in Rows("grid-systems")
            let values = Array.ConvertAll(cells, Bodies.Number)
            select (
                Grid: Coded((int)values[0]),
                Point: new GeoPoint(values[1], values[2]),
                Own: new GridPoint(values[3], values[4]),
                Wgs84: new GridPoint(values[5], values[6]))).ToArray();

        output.AssertWithin(10e-6, rows, row => Apart(row.Grid, row.Own, row.Grid.FromOwnDatum(row.Point)));
        output.AssertWithin(10e-6, rows, row => Apart(row.Point, row.Grid.ToOwnDatum(row.Own)));
        output.AssertWithin(5e-3, rows, row => Apart(row.Grid, row.Wgs84, row.Grid.FromWgs84(row.Point)));
        output.AssertWithin(5e-3, rows, row => Apart(row.Point, row.Grid.ToWgs84(row.Wgs84)));
    }

    /// <summary>
    /// EPSG gives Namibia's ellipsoid the axis 6377397.155 German legal metres. PROJ takes its own "bess_nam" for it, whose axis is
    /// rounded to the millimetre. ReferenceTests shows who is right, and the same rounding here shows that nothing else differs.
    /// </summary>
    private static DynamicMapGrid AsProjRoundsIt(DynamicMapGrid grid)
    {
        GridDefinition definition = grid.Definition;
        return definition.Datum == "Schwarzeck"
            ? new(definition with { Ellipsoid = definition.Ellipsoid with { SemiMajorAxis = 6377483.865 } })
            : grid;
    }
}
