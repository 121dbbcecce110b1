using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GeoGen.Generator.Tests.Pipeline;

public class GeneratedCodeTests
{
    // Its capital and small i's would show a Turkish change of case.
    private static readonly Project Everything = new(TextFile.Named(
        "intl",
        """{ "ELLIPSOID": "INTL", "STEPMINUTES": "112.5", "PRINTED": ["sp200", "sp8", "PIECHOCKI", "ZUBRITSKY", "laporte"] }"""))
    {
        Properties = new("Maps", "PUBLIC"),
    };

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    [InlineData("sv-SE")]
    public void The_code_and_the_messages_are_the_same_under_every_culture(string culture)
    {
        var bad = new Project(
            TextFile.Named("a", """{ "a": 6378.137, "rf": 298.25, "tolerance": -1.5e-9 }"""),
            TextFile.Named("b", """{ "ellipsoid": "INTI" }"""));
        string Output() => Everything.Source() + string.Concat(bad.Generate().Diagnostics.Select(found => found.Id + found.Text()));

        Assert.NotEqual("-0.5", Under(culture, () => $"{-0.5}"));
        Assert.Equal(Under("", Output), Under(culture, Output));
    }

    [Theory]
    [InlineData("say \"hi\" \\ {0} \\u0041")]
    [InlineData("one\r\nclass Two { }\u0085three\u2028four\u2029five")]
    [InlineData("*/ end /* #if")]
    [InlineData("</summary> <b>&amp; ]]> <!--")]
    [InlineData("\0\u001B\u202E\uFFFF 🌍 Красовский 地球")]
    public void A_name_stays_text_in_literals_and_comments(string name)
    {
        var project = new Project(
            TextFile.Named("Odd", $$"""{ "radius": 1, "stepMinutes": 300, "name": {{JsonSerializer.Serialize(name)}} }"""));

        Assert.Equal(name, project.Load("Odd").Name);
        string comment = project.Complete().GetTypeByMetadataName("GeoGen.OddEllipsoid")!.GetDocumentationCommentXml()!;
        XElement summary = Assert.Single(XElement.Parse(comment).Elements());
        Assert.Empty(summary.Elements());
        Assert.Contains(string.Concat(name.TakeWhile(c => c is >= ' ' and <= '~')), summary.Value);
    }

    [Fact]
    public void The_code_has_no_static_constructor_and_no_field()
    {
        Type ellipsoid = Everything.Load("Intl", "Maps").GetType();

        Assert.All(ellipsoid.Assembly.GetTypes(), type => Assert.Null(type.TypeInitializer));
        Assert.Empty(ellipsoid.GetFields(BindingFlags.Static | BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic));
    }

    [Fact]
    public async Task The_code_passes_every_analyzer_of_the_SDK()
    {
        string folder = typeof(GeneratedCodeTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "SdkAnalyzers").Value!;
        ImmutableArray<DiagnosticAnalyzer> analyzers =
            [.. Directory.GetFiles(folder, "*NetAnalyzers.dll")
                .SelectMany(path => new AnalyzerFileReference(path, new Loader()).GetAnalyzers(LanguageNames.CSharp))];
        const string Control = "internal static class Control { internal static string Lower(string text) => text.ToLower(); }";
        Compilation compilation = (Everything with { Code = Control }).Complete();
        compilation = compilation.WithOptions(compilation.Options.WithSpecificDiagnosticOptions(
            analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Select(rule => rule.Id).Distinct()
                .ToImmutableDictionary(id => id, _ => ReportDiagnostic.Warn)));

        ImmutableArray<Diagnostic> found = await compilation.WithAnalyzers(analyzers).GetAllDiagnosticsAsync();

        Assert.Contains(found, diagnostic => diagnostic.Id == "CA1304");
        Assert.DoesNotContain(found, diagnostic => diagnostic.Location.SourceTree?.FilePath is { Length: > 0 });
    }

    private static string Under(string culture, Func<string> work)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
        }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
