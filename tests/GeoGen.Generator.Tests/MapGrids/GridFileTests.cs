using System.Text;
using CsCheck;
using GeoGen.Generator.Tests.Files;
using GeoGen.Model.Files;
using GeoGen.Model.Grids;
using Json.Schema;
using Microsoft.CodeAnalysis;

namespace GeoGen.Generator.Tests.MapGrids;

public class GridFileTests
{
    private static readonly string SchemaText = File.ReadAllText(Repository.PathOf("schema/mapgrid.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(SchemaText);

    private static readonly string[] Samples =
    [
        .. new[] { "british", "paris-grads", "new-york-feet", "bound", "from-proj-string" }.Select(Grids.Sample),
        """{ "crs": "EPSG:2263", "name": "Long Island" }""",
        """{ "crs": 3035, "toWgs84": [1, 2, 3, 0.1, 0.2, 0.3, 4] }""",
        """{ "crs": "EPSG:31467", "toWgs84": "EPSG:1673" }""",
    ];

    [Theory]
    [InlineData("""{ "crs": "EPSG:27700" }""")]
    [InlineData("""{ "CRS": " epsg 27700 ", /* GPS */ "$schema": "./mapgrid.schema.json", }""")]
    [InlineData("""{ "crs": 27700 }""")]
    [InlineData("""{ "crs": 27700.0 }""")]
    [InlineData("""{ "crs": "27700" }""")]
    [InlineData("""{ "crs": "urn:ogc:def:crs:EPSG::27700" }""")]
    [InlineData("""{ "crs": "urn:x-ogc:def:crs:EPSG:6.18:27700" }""")]
    [InlineData("""{ "crs": "http://www.opengis.net/def/crs/EPSG/0/27700" }""")]
    [InlineData("""{ "crs": "EPSG:27700", "to_wgs84": "EPSG:1314" }""")]
    [InlineData("""{ "crs": "EPSG:27700", "towgs84": "urn:ogc:def:coordinateOperation:EPSG::1314" }""")]
    public void A_code_may_be_written_in_any_of_its_ways(string json)
    {
        Assert.Equal(Grids.Of(27700), Grids.Read(json));
        Assert.True(SchemaAccepts(json));
    }

    [Theory]
    [InlineData("[446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489]")]
    [InlineData("""["446.448", -125.157, 542.06, 0.15, 0.247, 0.842, -20.489,]""")]
    [InlineData("\"446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489\"")]
    [InlineData("\"+towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489\"")]
    public void Seven_numbers_mean_what_they_mean_to_PROJ(string numbers)
    {
        string json = $$"""{ "crs": 27700, "toWgs84": {{numbers}} }""";
        const string Name = "+towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489";

        Assert.Equal(Grids.Of(27700).ToWgs84! with { Name = Name, Code = null, Accuracy = double.NaN }, Grids.Read(json).ToWgs84);
        Assert.True(SchemaAccepts(json));
    }

    [Theory]
    [InlineData(7855, 9690, true)] // WGS 84 to GDA2020 (3)
    [InlineData(21781, 1753, false)] // Superseded, but a project may be bound to it.
    [InlineData(31467, 1776, false)] // DHDN to ETRS89 (2)
    [InlineData(27572, 1193, false)] // From the twin on Greenwich
    public void The_file_may_name_any_transformation_of_its_datum(int system, int code, bool isReversed)
    {
        Helmert shift = Grids.Read($$"""{ "crs": {{system}}, "toWgs84": {{code}} }""").ToWgs84!;

        Assert.Equal(($"EPSG:{code}", isReversed), (shift.Code, shift.IsReversed));
    }

    [Fact]
    public void Zeros_take_the_datum_for_WGS_84() =>
        Assert.True(Grids.Read("""{ "crs": 4547, "toWgs84": [0, 0, -0.0] }""").ToWgs84 is { IsIdentity: true, Accuracy: double.NaN });

    [Fact]
    public void PROJJSON_may_stand_under_crs_beside_a_name() => Assert.Equal(
        Grids.Read(Samples[0]) with { Name = "Nationale Gîtes" },
        MapGridFile.Read(Encoding.Unicode.GetBytes($$"""{ "name": "Nationale Gîtes", "crs": {{Samples[0]}} }"""), "Default").Clean());

    [Fact]
    public void The_schema_is_valid_and_accepts_good_files()
    {
        Assert.True(SchemaTests.Accepts(MetaSchemas.Draft7, SchemaText));
        Assert.All(Samples, json => Assert.True(SchemaAccepts(json) && SchemaAccepts($$"""{ "crs": {{Samples[0]}} }""")));
    }

    [Fact]
    public void A_mutated_file_reads_as_a_sound_grid_or_as_errors_inside_the_file() => Mutations.Of(Gen.OneOf(Samples)).Each(4000, json =>
    {
        Reading<GridDefinition> reading = MapGridFile.Read(json, "Mutant");

        Assert.Equal(reading.Definition is null, reading.Problems.Any(problem => !problem.IsWarning));
        Assert.All(reading.Problems, problem => Assert.InRange(problem.Extent.Start + problem.Extent.Length, 0, json.Length));
        Assert.Null(reading.Definition is null ? null : GridFaults.Find(reading.Definition));
    });

    /// <summary>Slips of the hand mostly break the JSON. These keep it whole, so that they reach the readers and the constants.</summary>
    [Fact]
    public void A_file_with_any_one_value_changed_gives_code_or_a_located_diagnostic()
    {
        string?[] values = [null, "null", "0", "-1", "90", "-90", "1e-200", "1e200", "9802", "\"x\"", "\"south\"", "[]", "{}", "[{}]"];
        (string Json, string Path)[] places = [.. Samples.SelectMany(json => Grids.Paths(json).Select(path => (json, path)))];
        int generated = 0;

        Gen.Select(Gen.OneOf(places), Gen.OneOf(values), (place, value) => place.Json.With(place.Path, value)).Each(600, json =>
        {
            GeneratorRunResult result = new Project(TextFile.Grid("Mutant", json)).Generate();

            Assert.All(
                result.Diagnostics, found => Assert.True(found.Id != "GEO021" && found.Location.SourceSpan.Length > 0, found.Text()));
            Assert.Equal(
                result.Diagnostics.Any(found => found.Severity == DiagnosticSeverity.Error) ? 0 : 1, result.GeneratedSources.Length);
            generated += result.GeneratedSources.Length;
        });
        Assert.InRange(generated, 100, 500);
    }

    internal static bool SchemaAccepts(string json) => SchemaTests.Accepts(Schema, json);
}
