using GeoGen.Model.Text;
using Microsoft.CodeAnalysis;

namespace GeoGen.Generator.Pipeline;

/// <summary>The C# for the file at <paramref name="Path"/>, or the reason why there is none.</summary>
internal sealed record GeneratedFile(string Path, string HintName, string? Source, Problem? Failure)
{
    public void AddTo(SourceProductionContext output)
    {
        if (Source is null)
        {
            output.Report([Failure!], Path);
        }
        else
        {
            output.AddSource(HintName, Source);
        }
    }
}
