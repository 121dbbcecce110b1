using System.Globalization;

namespace GeoGen.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class BlazorTests(Workspace workspace)
{
    [FactNeeding(Browser.Chromium)]
    public async Task A_WebAssembly_page_shows_the_right_distances()
    {
        Project page = workspace.NewFolder("Blazor");
        foreach (string file in (string[])["Blazor.csproj", "Distances.razor", "Program.cs", "Wgs84.ellipsoid.json", "wwwroot/index.html"])
        {
            page.CopyApp($"Blazor/{file}", file);
        }

        page.Cleanly("publish", $"-p:GeoGenVersion={Workspace.Version}", "-o", "bin/site");
        string[] shown = await Browser.Open(page.PathOf("bin/site/wwwroot"), page.PathOf("bin/profile"));

        Assert.Equal(Given.NewYorkToSingapore, Value("Long"), Given.LineTolerance);
        Assert.Equal(Given.NewYorkToNewark, Value("Short"), Given.LineTolerance);
        Assert.Equal(Value("Long"), Value("Batch"));

        double Value(string name) =>
            double.Parse(shown.Select(line => line.Split(' ')).Single(words => words[0] == name)[1], CultureInfo.InvariantCulture);
    }
}
