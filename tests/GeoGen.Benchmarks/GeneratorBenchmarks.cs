using BenchmarkDotNet.Attributes;
using GeoGen.Generator;
using GeoGen.Model.Catalogue;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace GeoGen.Benchmarks;

/// <summary>The generator's time for one file, from the file's text to C#, with nothing cached.</summary>
[WarmupCount(30)] // One call can fill an iteration, and the JIT optimizes a method only after thirty.
public class GeneratorBenchmarks
{
    private readonly CSharpCompilation _project = CSharpCompilation.Create("App");

    [Benchmark(Baseline = true)]
    public int Earth() => Generate("""{ "ellipsoid": "WGS84" }""");

    [Benchmark]
    public int EarthToAMicrometre() => Generate("""{ "ellipsoid": "WGS84", "tolerance": 1e-6 }""");

    [Benchmark]
    public int EarthByTheMinute() => Generate("""{ "ellipsoid": "WGS84", "stepMinutes": 1 }""");

    [Benchmark]
    public int EarthWithFiveBooks() =>
        Generate("""{ "ellipsoid": "WGS84", "printed": ["sp200", "sp8", "piechocki", "zubritsky", "laporte"] }""");

    [Benchmark]
    public int Saturn() => Generate("""{ "ellipsoid": "Saturn" }""");

    [Benchmark]
    public int FlattestAndFinest() => Generate("""{ "a": 1e7, "rf": 8, "tolerance": 1e-6 }""");

    [Benchmark(OperationsPerInvoke = 3)]
    public int EachOfThree() => GenerateFirst(3);

    [Benchmark(OperationsPerInvoke = 30)]
    public int EachOfThirty() => GenerateFirst(30);

    [Benchmark]
    public int GridByCode() => Run([new Text("Grid.mapgrid.json", """{ "crs": "EPSG:27700" }""")]);

    private int GenerateFirst(int count) =>
        Generate([.. EllipsoidCatalogue.Entries.Take(count).Select(entry => $$"""{ "ellipsoid": "{{entry.Code}}" }""")]);

    private int Generate(params string[] files) => Run([.. files.Select((json, index) => new Text($"Body{index}.ellipsoid.json", json))]);

    private int Run(Text[] files)
    {
        GeneratorDriver driver = CSharpGeneratorDriver.Create([new EllipsoidGenerator().AsSourceGenerator()], files);
        int generated = driver.RunGenerators(_project).GetRunResult().Results[0].GeneratedSources.Length;
        return generated == files.Length ? generated : throw new InvalidOperationException("A file gave no code.");
    }

    private sealed class Text(string path, string json) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(json);
    }
}
