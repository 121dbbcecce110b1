using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GeoGen.Generator.Tests.Support;

/// <summary>A user's project, in memory.</summary>
public sealed record Project(params AdditionalText[] Files)
{
    private static readonly MetadataReference[] Libraries =
    [
        .. new[] { typeof(object).Assembly, Assembly.Load("System.Runtime"), typeof(IEllipsoid).Assembly }
            .Select(assembly => MetadataReference.CreateFromFile(assembly.Location)),
    ];

    public string Name { get; init; } = "App";

    public string Code { get; init; } = "";

    public BuildProperties Properties { get; init; } = new();

    /// <summary>By default the oldest that GeoGen accepts.</summary>
    public LanguageVersion Language { get; init; } = LanguageVersion.CSharp12;

    public MetadataReference[] References { get; init; } = [];

    public EllipsoidGenerator Generator { get; init; } = new();

    private CSharpParseOptions ParseOptions => new(Language, DocumentationMode.Diagnose);

    /// <summary>A project whose generator calls <paramref name="watch"/> before it works out the code of such a definition.</summary>
    public Project Watched<T>(Action<T> watch) => this with
    {
        Generator = new(definition => new[] { definition }.OfType<T>().ToList().ForEach(watch)),
    };

    public CSharpCompilation Compilation() => CSharpCompilation.Create(
        Name,
        [CSharpSyntaxTree.ParseText(Code, ParseOptions)],
        [.. Libraries, .. References],
        new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999));

    public GeneratorDriver Drive(CancellationToken cancellation = default) => CSharpGeneratorDriver
        .Create([Generator.AsSourceGenerator()], Files, ParseOptions, Properties, new(default, trackIncrementalGeneratorSteps: true))
        .RunGenerators(Compilation(), cancellation);

    public GeneratorRunResult Generate()
    {
        GeneratorRunResult result = Drive().GetRunResult().Results.Single();
        Assert.Null(result.Exception);
        return result;
    }

    public string Source() => Assert.Single(Generate().GeneratedSources).SourceText.ToString();

    /// <summary>The project with its generated code, from a generator that had nothing to report.</summary>
    public Compilation Complete()
    {
        GeneratorRunResult result = Generate();
        Assert.Empty(result.Diagnostics);
        return Compilation().AddSyntaxTrees(result.GeneratedSources.Select(source => source.SyntaxTree));
    }

    /// <summary>The assembly, from a build with no warning.</summary>
    public byte[] Build()
    {
        using MemoryStream image = new(), documentation = new();
        Assert.DoesNotContain(
            Complete().Emit(image, xmlDocumentationStream: documentation).Diagnostics,
            found => found.Severity >= DiagnosticSeverity.Warning);
        return image.ToArray();
    }

    public IEllipsoid Load(string name, string space = "GeoGen") => (IEllipsoid)Member($"{space}.Ellipsoids", name);

    public IMapGrid LoadGrid(string name, string space = "GeoGen") => (IMapGrid)Member($"{space}.MapGrids", name);

    private object Member(string type, string name) =>
        Assembly.Load(Build()).GetType(type, throwOnError: true)!.GetProperty(name)!.GetValue(null)!;
}
