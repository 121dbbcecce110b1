using GeoGen.Generator.Pipeline;
using GeoGen.Model;
using GeoGen.Model.Files;
using Microsoft.CodeAnalysis;

namespace GeoGen.Generator;

/// <summary>Turns each <c>*.ellipsoid.json</c> of a project into tables.</summary>
/// <param name="tabulate">Works out the tables. Tests pass their own, to count the calls or to fail.</param>
[Generator(LanguageNames.CSharp)]
public sealed class EllipsoidGenerator(Func<EllipsoidDefinition, EllipsoidTables> tabulate) : IIncrementalGenerator
{
    public EllipsoidGenerator()
        : this(static definition => new EllipsoidTables(definition))
    {
    }

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<AdditionalText> texts = context.AdditionalTextsProvider.Where(static text => FileKind.Ellipsoid.Matches(text.Path));

        IncrementalValueProvider<ProjectSettings> settings = context.AnalyzerConfigOptionsProvider
            .Combine(context.ParseOptionsProvider)
            .Select(static (project, _) => ProjectSettings.Read(project.Left.GlobalOptions, project.Right))
            .WithTrackingName("Settings");

        // Each file looks itself up in the list. Spreading the list would cache by position, and a new file would shift the rest.
        IncrementalValuesProvider<ParsedFile> files = texts
            .Combine(texts.Collect().Select(static (all, _) => ListedFile.List(all)))
            .SelectMany(static (pair, _) => pair.Right.TryGetValue(pair.Left, out ListedFile? file) ? [file] : Enumerable.Empty<ListedFile>())
            .Select(ParsedFile.Read)
            .WithTrackingName("Read");

        IncrementalValuesProvider<GeneratedFile> generated = files
            .Select(static (file, _) => file.Order)
            .Combine(settings)
            .Where(static pair => pair.Left is not null && pair.Right.Problems.Items.Count == 0)
            .Select((pair, _) => GeneratedFile.Write(pair.Left!, pair.Right, tabulate))
            .WithTrackingName("Write");

        // A project with no ellipsoid file hears nothing, even of its settings.
        IncrementalValueProvider<bool> hasFiles = texts.Collect().Select(static (all, _) => !all.IsEmpty);

        context.RegisterSourceOutput(settings.Combine(hasFiles), static (output, pair) => output.Report(pair.Right ? pair.Left.Problems.Items : [], path: null));
        context.RegisterSourceOutput(files, static (output, file) => output.Report(file.Problems.Items, file.Path));
        context.RegisterSourceOutput(generated, static (output, file) => file.AddTo(output));
    }
}
