using GeoGen.Generator.Emit;
using GeoGen.Model;
using GeoGen.Model.Files;
using Microsoft.CodeAnalysis;

namespace GeoGen.Generator;

/// <summary>Turns each <c>*.ellipsoid.json</c> of a project into tables.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class EllipsoidGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<(string Path, string Text)> files = context.AdditionalTextsProvider
            .Where(static file => FileNames.IsEllipsoidFile(file.Path))
            .Select(static (file, cancellation) => (file.Path, file.GetText(cancellation)?.ToString() ?? ""));

        context.RegisterSourceOutput(files, static (output, file) =>
        {
            string name = FileNames.CSharpName(file.Path);
            Reading reading = EllipsoidFile.Read(file.Text, name);
            EllipsoidDefinition definition = reading.Definition ?? throw new InvalidOperationException($"{file.Path}: {reading.Problems[0].Message}");
            var target = new EmitTarget(FileNames.WithoutFolder(file.Path), name, "GeoGen", IsPublic: false);
            output.AddSource(name + ".g.cs", EllipsoidEmitter.Emit(new EllipsoidTables(definition), target));
        });
    }
}
