using System.Xml.Linq;

namespace GeoGen.Package.Tests;

/// <summary>The library has code of its own for .NET 8, so the accuracy tests of GeoGen.Tests run there too.</summary>
[Collection(nameof(Workspace))]
public sealed class Net8Tests(Workspace workspace)
{
    private Project Tests => workspace.Once("Net8", name => workspace.NewProject(name, $"""
        {Given.OnNet8}
        {Given.References("Microsoft.NET.Test.Sdk", "xunit", "xunit.runner.visualstudio")}
        <Import Project="{Repository.PathOf("tests/GeoGen.Package.Tests/Apps/Net8/AccuracyTests.props")}" />
        """).Build("Release"));

    [Theory]
    [InlineData("DOTNET_EnableHWIntrinsic=1")]
    [InlineData("DOTNET_EnableAVX2=0")]
    public void The_accuracy_tests_pass_on_NET_8(string setting)
    {
        string report = Tests.PathOf($"TestResults/{setting.Split('=')[0]}.trx");
        Tests.Dotnet("test", "--no-build", "-c", "Release", "-e", setting, "-e", $"{Repository.RootVariable}={Repository.Root}",
            "--logger", $"trx;LogFileName={report}").Succeeded();
        string[] passed =
        [
            .. XDocument.Load(report).Descendants()
                .Where(result => result.Attribute("outcome")?.Value == "Passed")
                .Select(result => result.Attribute("testName")?.Value ?? ""),
        ];

        Assert.All(
            ["RuntimeTests", "EcefTests", "LineAccuracyTests", "LookupAccuracyTests"],
            tests => Assert.Contains(passed, name => name.Contains(tests)));
    }
}
