using System.Security.Cryptography;
using System.Text;
using GeoGen.Model.Catalogue;
using GeoGen.Model.Grids;

namespace GeoGen.Generator.Tests.MapGrids;

public class GridCatalogueTests
{
    [Fact]
    public void The_British_grid_has_the_figures_that_EPSG_publishes()
    {
        GridDefinition grid = Grids.Of(27700);

        Assert.Equal(("OSGB36 / British National Grid", "Airy 1830", GridUnit.Metre), (grid.Name, grid.Ellipsoid.Name, grid.Unit));
        Assert.Equal(
            new(ProjectionMethod.TransverseMercator)
            {
                Latitude = 49,
                Longitude = -2,
                Scale = 0.9996012717,
                Easting = 400000,
                Northing = -100000,
            },
            grid.Projection);
        Assert.Equal(
            new("OSGB36 to WGS 84 (6)", 2)
            {
                Code = "EPSG:1314",
                Translation = (446.448, -125.157, 542.06),
                Rotation = (0.15, 0.247, 0.842),
                ScaleDifference = -20.489,
            },
            grid.ToWgs84);
    }

    [Fact]
    public void Units_meridians_and_axes_are_kept()
    {
        Assert.Equal(1200.0 / 3937, Grids.Of(2263).Unit.Metres);
        Assert.Equal(300000, Grids.Of(2263).Projection.Easting, 1e-9);
        Assert.Equal(2.33722917, Grids.Of(27572).PrimeMeridian, 1e-14);
        Assert.Equal(46.8, Grids.Of(27572).Projection.Latitude, 1e-13);
        Assert.Equal((true, true), (Grids.Of(2046).CountsWest, Grids.Of(2046).CountsSouth));
        Assert.Equal((false, false), (Grids.Of(3413).CountsWest, Grids.Of(3413).CountsSouth));
    }

    [Theory]
    [InlineData(27700, 1314)]
    [InlineData(28992, 4833)]
    [InlineData(21781, 1766)]
    [InlineData(31467, 1777)]
    [InlineData(28355, 1150)]
    [InlineData(7855, 8450)]
    [InlineData(2263, 1188)]
    [InlineData(25832, 1149)]
    [InlineData(27572, 1193)] // That of NTF, the twin on Greenwich.
    [InlineData(5683, 5826)] // To ETRS89, as EPSG has none from DB_REF to WGS 84.
    public void A_system_gets_its_transformation(int system, int transformation) =>
        Assert.Equal($"EPSG:{transformation}", Grids.Of(system).ToWgs84?.Code);

    [Fact]
    public void A_grid_on_WGS_84_needs_no_transformation_and_one_on_CGCS2000_has_none()
    {
        Assert.True(Grids.Of(32633).ToWgs84 is { IsIdentity: true, Accuracy: 0 });
        Assert.Null(Grids.Of(4547).ToWgs84);
    }

    [Fact]
    public void Most_systems_are_served()
    {
        GridEntry[] all = [.. GridCatalogue.Entries];

        Assert.Equal(5135, all.Length);
        Assert.InRange(all.Count(entry => entry.IsSupported), 0.97 * all.Length, all.Length);
        Assert.InRange(all.Count(entry => entry.HasWgs84), 4525, 4575);
    }

    [Theory]
    [InlineData("british national", "EPSG:27700")]
    [InlineData("GRID, British", "EPSG:27700")]
    [InlineData("wgs84 utm 33N", "EPSG:32633")]
    [InlineData("DHDN Gauss-Krüger", "EPSG:31467")]
    [InlineData("netherlands", "EPSG:28992")]
    [InlineData("switzerland", "EPSG:2056")]
    [InlineData("france", "EPSG:2154")]
    [InlineData("EPSG:28992", "EPSG:28992")]
    [InlineData("2000", "EPSG:2000")]
    [InlineData("2000", "EPSG:2193")]
    public void A_search_finds_a_system_by_its_words_its_area_or_its_code(string words, string code) =>
        Assert.Single(GridCatalogue.Search(words), entry => entry.Code == code);

    [Theory]
    [InlineData("")]
    [InlineData(" / ")]
    [InlineData("british atlantis")]
    public void A_search_needs_every_word(string words) => Assert.Empty(GridCatalogue.Search(words));

    /// <summary>
    /// A line for each 500 codes. A refresh may add systems, which changes a count; a digest must never change by itself.
    /// </summary>
    [Fact]
    public Task No_code_ever_changes_its_figures_or_its_transformation() => Verify(string.Join('\n', GridCatalogue.Entries
        .Select(entry => GridCatalogue.Find(entry.Code)).OfType<GridDefinition>()
        .GroupBy(grid => int.Parse(grid.Code![5..], System.Globalization.CultureInfo.InvariantCulture) / 500 * 500)
        .Select(block => $"From {block.Key}: {block.Count()} systems, {Digest(block)}")));

    private static string Digest(IEnumerable<GridDefinition> grids) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', grids.Select(Figures)))))[..24];

    private static string Figures(GridDefinition grid)
    {
        (Projection p, GridArea area, Helmert shift) = (grid.Projection, grid.Area, grid.ToWgs84 ?? new("", -1));
        double[] numbers =
        [
            grid.Ellipsoid.SemiMajorAxis, grid.Ellipsoid.Flattening, grid.PrimeMeridian, grid.Unit.Metres, (int)p.Method,
            p.Latitude, p.Longitude, p.Scale, p.FirstParallel, p.SecondParallel, p.Azimuth, p.SkewAngle, p.Easting, p.Northing,
            area.South, area.West, area.North, area.East, shift.Accuracy, shift.ScaleDifference,
            .. new[] { shift.Translation, shift.Rotation, shift.Pivot }.SelectMany(triple => new[] { triple.X, triple.Y, triple.Z }),
        ];
        string figures = string.Join(' ', numbers.Select(number => FormattableString.Invariant($"{number}")));
        return $"{grid.Code} {grid.CountsWest} {grid.CountsSouth} {shift.Code} {shift.IsReversed} {shift.IsIdentity} {figures}";
    }
}
