using System.Globalization;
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

    public static string Text(this Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);

    public static string[] HintNames(this GeneratorRunResult result) => [.. result.GeneratedSources.Select(source => source.HintName).Order(StringComparer.Ordinal)];
}
