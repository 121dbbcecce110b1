using System.Text.RegularExpressions;

namespace GeoGen.Package.Tests;

/// <summary>A <c>GlobalPackageReference</c> gives every project of a repository the generator, and none of them the library.</summary>
[Collection(nameof(Workspace))]
public sealed class GlobalReferenceTests(Workspace workspace)
{
    [Theory]
    [InlineData("GlobalEllipsoid", "Wgs84.ellipsoid.json", Given.Wgs84, Given.ArcProgram)]
    [InlineData("GlobalGrid", "BritishGrid.mapgrid.json", Given.BritishGrid, Given.GridProgram)]
    public void A_project_with_a_file_gets_one_error_that_names_the_cause(string name, string file, string json, string program)
    {
        string output = NewProject(name).Write(file, json).Write("Program.cs", program).Dotnet("build").Output;

        string error = Assert.Single(Regex.Matches(output, @"error \w+:.*").Select(match => match.Value).Distinct());
        Assert.StartsWith("error GEO029", error);
        Assert.Contains("GlobalPackageReference", error);
    }

    [Fact]
    public void A_project_with_no_file_still_builds() =>
        Assert.Equal("none", NewProject("GlobalIdle").Write("Program.cs", Given.ListProgram).Build().Run());

    private Project NewProject(string name) => workspace.NewFolder(name).WriteProjectFile("").Write("Directory.Packages.props", $"""
        <Project>
          <PropertyGroup>
            <ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>
            <RestoreAdditionalProjectSources>{workspace.Feed}</RestoreAdditionalProjectSources>
          </PropertyGroup>
          <ItemGroup><GlobalPackageReference Include="GeoGen" Version="{Workspace.Version}" /></ItemGroup>
        </Project>
        """);
}
