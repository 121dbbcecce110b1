using GeoGen.Generator.Emit;
using GeoGen.Model.Files;
using GeoGen.Model.Text;
using Microsoft.CodeAnalysis;

namespace GeoGen.Generator.Pipeline;

/// <summary>Works out the C# for one definition.</summary>
internal delegate string Emitter<in T>(T definition, EmitTarget target, CancellationToken cancellation);

/// <summary>The steps from the files of one kind to their C#: list, read, write.</summary>
/// <typeparam name="T">What a file says. Equal values must give equal code, since the compiler caches by them.</typeparam>
internal sealed class FilePipeline<T>(FileKind kind, TextReading<T> read, Emitter<T> emit, Action<T> starting)
    where T : class
{
    public void Register(IncrementalGeneratorInitializationContext context, IncrementalValueProvider<ProjectSettings> settings)
    {
        IncrementalValuesProvider<AdditionalText> texts = context.AdditionalTextsProvider.Where(text => kind.Matches(text.Path));

        // Each file looks itself up in the list. Spreading the list would cache by position, and a new file would shift the rest.
        IncrementalValuesProvider<ParsedFile<T>> files = texts
            .Combine(texts.Collect().Select((all, _) => ListedFile.List(all, kind)))
            .SelectMany(static (pair, _) => pair.Right.TryGetValue(pair.Left, out ListedFile? file) ? [file] : Array.Empty<ListedFile>())
            .Select((file, cancellation) => ParsedFile<T>.Read(file, kind, read, cancellation))
            .WithTrackingName("Read");

        IncrementalValuesProvider<GeneratedFile> generated = files
            .Select(static (file, _) => file.Order)
            .Combine(settings)
            .Where(static pair => pair.Left is not null && pair.Right.Problems.Items.Count == 0)
            .Select((pair, cancellation) => Write(pair.Left!, pair.Right, cancellation))
            .WithTrackingName("Write");

        context.RegisterSourceOutput(files, static (output, file) => output.Report(file.Problems.Items, file.Path));
        context.RegisterSourceOutput(generated, static (output, file) => file.AddTo(output));
    }

    private GeneratedFile Write(Order<T> order, ProjectSettings settings, CancellationToken cancellation)
    {
        var target = new EmitTarget(kind, order.Path, settings.Namespace, settings.IsPublic);
        try
        {
            starting(order.Definition);
            return new(order.Path, order.HintName, emit(order.Definition, target, cancellation), null);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // Left to the compiler, it would take every other file's code with it.
            string cause = $"{fault.GetType().Name}: {Wording.OneLine(fault.Message)}";
            string message = $"GeoGen could not make this file's tables ({cause}). {kind.AdviceOnFailure}";
            return new(order.Path, order.HintName, null, new(ProblemKind.GenerationFailed, default, message));
        }
    }
}
