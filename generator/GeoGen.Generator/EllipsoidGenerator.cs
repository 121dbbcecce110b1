using GeoGen.Generator.Emit;
using GeoGen.Generator.Pipeline;
using GeoGen.Model;
using GeoGen.Model.Files;
using GeoGen.Model.Grids;
using Microsoft.CodeAnalysis;

namespace GeoGen.Generator;

/// <summary>Turns each <c>*.ellipsoid.json</c> of a project into tables, and each <c>*.mapgrid.json</c> into constants.</summary>
/// <param name="starting">Hears of each definition before its code is worked out. Tests use it to count, to fail and to cancel.</param>
[Generator(LanguageNames.CSharp)]
public sealed class EllipsoidGenerator(Action<object> starting) : IIncrementalGenerator
{
    public EllipsoidGenerator()
        : this(static _ => { })
    {
    }

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<ProjectSettings> settings = context.AnalyzerConfigOptionsProvider
            .Combine(context.ParseOptionsProvider)
            .Select(static (project, _) => ProjectSettings.Read(project.Left.GlobalOptions, project.Right))
            .WithTrackingName("Settings");

        // A project with none of GeoGen's files hears nothing, even of its settings.
        IncrementalValueProvider<bool> hasFiles = context.AdditionalTextsProvider
            .Where(static text => FileKind.All.Any(kind => kind.Matches(text.Path)))
            .Collect()
            .Select(static (all, _) => !all.IsEmpty);
        context.RegisterSourceOutput(
            settings.Combine(hasFiles), static (output, pair) => output.Report(pair.Right ? pair.Left.Problems.Items : [], path: null));

        new FilePipeline<EllipsoidDefinition>(FileKind.Ellipsoid, EllipsoidFile.Read, EllipsoidEmitter.Emit, starting)
            .Register(context, settings);
        new FilePipeline<GridDefinition>(FileKind.MapGrid, MapGridFile.Read, MapGridEmitter.Emit, starting)
            .Register(context, settings);
    }
}
