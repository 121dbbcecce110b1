using GeoGen.Generator.Emit;
using GeoGen.Model;
using GeoGen.Model.Files;
using GeoGen.Model.Text;
using Microsoft.CodeAnalysis;

namespace GeoGen.Generator.Pipeline;

/// <summary>One ellipsoid's C#, or the reason why there is none.</summary>
internal sealed record GeneratedFile(Order Order, string? Source, Problem? Failure)
{
    public static GeneratedFile Write(Order order, ProjectSettings settings, Func<EllipsoidDefinition, EllipsoidTables> tabulate)
    {
        try
        {
            var target = new EmitTarget(FileNames.WithoutFolder(order.Path), FileKind.Ellipsoid.CSharpName(order.Path), settings.Namespace, settings.IsPublic);
            return new(order, EllipsoidEmitter.Emit(tabulate(order.Definition), target), null);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // Left to the compiler, it would take every other ellipsoid's code with it.
            string message = $"GeoGen could not make this ellipsoid's tables ({fault.GetType().Name}: {Wording.OneLine(fault.Message)}). "
                + "Try it without \"printed\", \"tolerance\" and \"stepMinutes\", and report the file as a bug.";
            return new(order, null, new(ProblemKind.GenerationFailed, default, message));
        }
    }

    public void AddTo(SourceProductionContext output)
    {
        if (Source is null)
        {
            output.Report([Failure!], Order.Path);
        }
        else
        {
            output.AddSource(Order.HintName, Source);
        }
    }
}
