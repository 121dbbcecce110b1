using CsCheck;
using GeoGen.Model;
using GeoGen.Model.Files;
using Microsoft.CodeAnalysis;

namespace GeoGen.Generator.Tests.Files;

public class MutatedFileTests
{
    private static readonly Gen<string> Mutants = Mutations.Of(Gen.OneOf<string>([.. GoodFiles.All.Keys]));

    [Fact]
    public void A_mutated_file_reads_as_a_sound_definition_or_as_errors_inside_the_file() => Mutants.Each(10_000, json =>
    {
        Reading<EllipsoidDefinition> reading = EllipsoidFile.Read(json, "Mutant");

        Assert.Equal(reading.Definition is null, reading.Problems.Any(problem => !problem.IsWarning));
        Assert.All(reading.Problems, problem => Assert.InRange(problem.Extent.Start + problem.Extent.Length, 0, json.Length));
        Assert.True(reading.Definition is null
            or { SemiMajorAxis: >= 1e-3 and <= 1e12, Flattening: >= 0 and <= 0.125, StepsPerQuadrant: null or (>= 18 and <= 5400) });
    });

    [Fact]
    public void A_mutated_file_gives_tables_or_a_diagnostic_of_its_own_fault()
    {
        int generated = 0;
        Mutants.Each(400, json =>
        {
            GeneratorRunResult result = new Project(TextFile.Named("Mutant", json)).Generate();

            Assert.DoesNotContain(result.Diagnostics, found => found.Id == "GEO021");
            Assert.Equal(
                result.Diagnostics.Any(found => found.Severity == DiagnosticSeverity.Error) ? 0 : 1, result.GeneratedSources.Length);
            generated += result.GeneratedSources.Length;
        });
        Assert.InRange(generated, 20, 380);
    }

    [Theory]
    [InlineData("1e-3", "0.125", 1e-16)]
    [InlineData("1e-3", "1e-280", 1e-16)]
    [InlineData("1e12", "0.125", 0.1)]
    [InlineData("1e12", "0", 0.1)]
    [InlineData("1", "1e-17", 1e200)]
    public void The_tables_meet_their_tolerance_at_the_limits_of_what_a_file_may_say(string axis, string flattening, double tolerance)
    {
        string json = FormattableString.Invariant($$"""{ "a": {{axis}}, "f": {{flattening}}, "tolerance": {{tolerance}} }""");

        Assert.InRange(new EllipsoidTables(Results.Read(json)).MaxLookupError, double.Epsilon, tolerance);
    }

    [Theory]
    [InlineData("1e-3", "0.125")]
    [InlineData("1e-3", "1e-280")]
    [InlineData("1e12", "0.125")]
    [InlineData("1e12", "0")]
    public void Every_book_is_generated_at_the_limits_of_what_a_file_may_say(string axis, string flattening)
    {
        string json =
            $$"""{ "a": {{axis}}, "f": {{flattening}}, "stepMinutes": 300, "printed": ["sp200", "sp8", "piechocki", "zubritsky", "laporte"] }""";

        Assert.Contains("GeoGen.Printed.ISp200", new Project(TextFile.Named("Extreme", json)).Source());
    }
}
