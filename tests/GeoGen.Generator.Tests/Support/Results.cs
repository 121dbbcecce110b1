using System.Globalization;
using GeoGen.Generator.Tests.Files;
using GeoGen.Model;
using GeoGen.Model.Files;
using Microsoft.CodeAnalysis;

namespace GeoGen.Generator.Tests.Support;

public static class Results
{
    /// <summary>The definition in a file that has no problem.</summary>
    public static EllipsoidDefinition Read(string json) => EllipsoidFile.Read(json, "Default").Clean();

    public static T Clean<T>(this Reading<T> reading)
        where T : class
    {
        Assert.Empty(reading.Problems);
        return reading.Definition!;
    }

    /// <summary>The file gives no code and one error, which holds the words and stands at the mark in its text.</summary>
    public static void AssertRefused(Func<string, TextFile> save, string id, string marked, string words)
    {
        TextFile file = save(marked.Replace(BadFiles.Mark, ""));

        GeneratorRunResult result = new Project(file).Generate();

        Diagnostic error = Assert.Single(result.Diagnostics);
        Assert.Equal((id, DiagnosticSeverity.Error), (error.Id, error.Severity));
        Assert.Contains(words, error.Text());
        Assert.Equal(marked.IndexOf(BadFiles.Mark, StringComparison.Ordinal), error.Location.SourceSpan.Start);
        Assert.Equal(new(file.Path, file.GetText()!.Lines.GetLinePositionSpan(error.Location.SourceSpan)), error.Location.GetLineSpan());
        Assert.Empty(result.GeneratedSources);
    }

    public static string Text(this Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);

    public static string[] HintNames(this GeneratorRunResult result) =>
        [.. result.GeneratedSources.Select(source => source.HintName).Order(StringComparer.Ordinal)];
}
