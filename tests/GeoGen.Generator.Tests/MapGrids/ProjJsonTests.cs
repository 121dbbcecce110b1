using GeoGen.Model.Catalogue;
using GeoGen.Model.Files;
using GeoGen.Model.Grids;
using GeoGen.Model.Text;

namespace GeoGen.Generator.Tests.MapGrids;

public class ProjJsonTests
{
    private const string BritishProjString =
        "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy +type=crs";

    private static readonly string British = Grids.Sample("british");

    [TheoryNeeding("projinfo")]
    [InlineData("british", "EPSG:27700")]
    [InlineData("paris-grads", "EPSG:27572")]
    [InlineData("new-york-feet", "EPSG:2263")]
    [InlineData("bound", "+proj=sterea +lat_0=52.156 +lon_0=5.388 +ellps=bessel +towgs84=565.4,50.3,465.6,-0.4,0.34,-1.87,4.07 +type=crs")]
    [InlineData("from-proj-string", BritishProjString)]
    public void Each_sample_reads_as_what_projinfo_writes_with_its_heading(string sample, string system) =>
        Assert.Equal(Grids.Read(Grids.Sample(sample)), Grids.Read(Programs.Run("projinfo", ["-o", "PROJJSON", system]).Succeeded()));

    [Theory]
    [InlineData("british", 27700)]
    [InlineData("paris-grads", 27572)]
    [InlineData("new-york-feet", 2263)]
    public void A_sample_gives_the_grid_of_its_code(string sample, int code) =>
        Assert.Equal(Grids.Of(code).WithoutAreaName(), Grids.Read(Grids.Sample(sample)).WithoutAreaName());

    [FactNeeding(Proj.Library)]
    public void Every_code_and_its_PROJJSON_give_the_same_grid_to_the_last_bit_or_the_same_refusal()
    {
        using var proj = new Proj();
        Assert.All(GridCatalogue.Entries, entry =>
        {
            Reading<GridDefinition> code = MapGridFile.FromCode(entry.Code), json = MapGridFile.Read(proj.Json(entry.Code), "Default");

            Assert.Equal(code.Definition?.WithoutAreaName(), json.Definition?.WithoutAreaName());
            Assert.Equal(entry.IsSupported ? 0 : 2, code.Problems.Count + json.Problems.Count);
            Assert.All(code.Problems.Concat(json.Problems), problem =>
            {
                Assert.Equal(ProblemKind.UnsupportedProjection, problem.Kind);
                Assert.Contains($"'{entry.Method}'", problem.Message);
            });
        });
    }

    [FactNeeding(Proj.Library)]
    public void Every_chosen_transformation_has_the_same_figures_in_a_bound_system()
    {
        using var proj = new Proj();
        GridDefinition[] grids =
        [
            .. GridCatalogue.Entries.Select(entry => GridCatalogue.Find(entry.Code)).OfType<GridDefinition>()
                .Where(grid => grid.ToWgs84 is { Code: not null, IsReversed: false }).DistinctBy(grid => grid.ToWgs84!.Code),
        ];

        Assert.InRange(grids.Length, 300, 1000);
        Assert.All(grids, grid => Assert.Equal(grid.ToWgs84, Grids.Read(proj.BoundJson(grid.Code!, grid.ToWgs84!.Code!)).ToWgs84));
    }

    [FactNeeding(Proj.Library)]
    public void A_compound_system_gives_its_projected_part()
    {
        using var proj = new Proj();

        Assert.Equal(Grids.Of(27700), Grids.Of(7405));
        Assert.Equal(Grids.Of(27700) with { Name = "OSGB36 / British National Grid + ODN height" }, Grids.Read(proj.Json("EPSG:7405")));
    }

    [TheoryNeeding(Proj.Library)]
    [InlineData("+proj=utm +zone=33 +datum=WGS84", ProjectionMethod.TransverseMercator, true)]
    [InlineData("+proj=laea +lat_0=45 +R=6370997", ProjectionMethod.LambertAzimuthal, false)]
    [InlineData("+proj=merc +R=6378137", ProjectionMethod.MercatorA, false)]
    [InlineData("+proj=merc +lat_ts=20 +datum=NAD83", ProjectionMethod.MercatorB, true)]
    [InlineData("+proj=stere +lat_0=90 +lat_ts=70 +ellps=GRS80 +towgs84=0,0,0", ProjectionMethod.PolarStereographicB, true)]
    [InlineData("+proj=somerc +lat_0=46 +ellps=bessel +towgs84=674,15,405", ProjectionMethod.HotineB, true)]
    [InlineData("+proj=aea +lat_1=20 +lat_2=40 +ellps=intl +units=km", ProjectionMethod.Albers, false)]
    [InlineData("+proj=tmerc +axis=wsu +lon_0=25 +datum=WGS84", ProjectionMethod.TransverseMercatorSouthOrientated, true)]
    public void What_PROJ_makes_of_a_PROJ_string_is_read(string text, ProjectionMethod method, bool hasWgs84)
    {
        using var proj = new Proj();
        GridDefinition grid = Grids.Read(proj.Json(text + " +type=crs"));

        Assert.Equal(("Default", method, hasWgs84), (grid.Name, grid.Projection.Method, grid.ToWgs84 is not null));
    }

    [Fact]
    public void A_datum_that_is_only_an_ellipsoid_has_no_way_to_WGS_84_until_the_file_gives_one()
    {
        string json = Grids.Sample("from-proj-string");

        Assert.Equal(
            (Grids.Of(27700).Projection, GridArea.World, null),
            (Grids.Read(json).Projection, Grids.Read(json).Area, Grids.Read(json).ToWgs84));
        Assert.Equal(Grids.Of(27700).ToWgs84, Grids.Read(json.With("toWgs84", "1314")).ToWgs84);
    }

    [Fact]
    public void A_bound_system_gives_its_own_transformation_unless_the_file_gives_another()
    {
        string bound = Grids.Sample("bound").With("transformation/parameters/0/value", "500");

        Assert.Equal(500, Grids.Read(bound).ToWgs84!.Translation.X);
        Assert.Equal(1, Grids.Read(bound.With("toWgs84", "[1, 2, 3]")).ToWgs84!.Translation.X);
    }

    [Fact]
    public void Without_any_code_the_names_serve()
    {
        string json = Enumerable.Range(0, 5).Select(index => $"conversion/parameters/{index}/id")
            .Concat(["id", "base_crs/id", "conversion/method/id"])
            .Aggregate(British, (text, path) => text.With(path, null));

        Assert.Equal(Grids.Read(British) with { Code = null }, Grids.Read(json));
    }

    [Theory]
    [InlineData("base_crs/datum/ellipsoid/semi_major_axis", "6378137")]
    [InlineData("base_crs/datum/prime_meridian", """{ "longitude": 2 }""")]
    public void A_datum_whose_figures_were_edited_gets_none_of_its_transformations(string path, string value) =>
        Assert.Null(Grids.Read(British.With(path, value)).ToWgs84);

    [Fact]
    public void A_system_without_a_box_takes_that_of_its_code() => Assert.Equal(Grids.Of(27700), Grids.Read(British.With("bbox", null)));

    [Fact]
    public void The_box_decides_among_the_transformations_of_a_datum()
    {
        const string Cuba = """{ "south_latitude": 20, "west_longitude": -84, "north_latitude": 23, "east_longitude": -75 }""";
        string nad27 = British.With("base_crs/id/code", "4267").With("base_crs/datum/ellipsoid", "\"Clarke 1866\"");

        // EPSG's NAD27 to WGS 84 (88), for Cuba. None of NAD27's reaches Britain.
        Assert.Equal("EPSG:15978", Grids.Read(nad27.With("bbox", Cuba)).ToWgs84?.Code);
        Assert.Null(Grids.Read(nad27).ToWgs84);
    }

    [Fact]
    public void A_parameter_that_changes_nothing_is_let_through()
    {
        const string Scale = """{ "name": "Scale factor at natural origin", "value": 1, "unit": "unity" }""";
        string newYork = Grids.Sample("new-york-feet");

        Assert.Equal(Grids.Read(newYork), Grids.Read(newYork.With("conversion/parameters/6", Scale)));
    }

    [Fact]
    public void As_an_ellipsoid_file_a_projected_system_gives_its_ellipsoid() =>
        Assert.Equal(EllipsoidCatalogue.Find("Airy 1830")!.Definition, Results.Read(British));
}
