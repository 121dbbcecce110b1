using System.Text.RegularExpressions;

namespace GeoGen.Package.Tests;

/// <summary>Runs Apps/NativeWeb.cs. GeoGen.Web.Tests has the many cases, under the JIT.</summary>
[Collection(nameof(Workspace))]
public sealed class WebAppTests(Workspace workspace)
{
    private Project Web => workspace.Once("NativeWeb", name =>
        workspace.NewProject(name, Given.References("Microsoft.AspNetCore.OpenApi"), sdk: "Microsoft.NET.Sdk.Web").CopyApp("NativeWeb.cs"));

    private NativeApp Native => workspace.Once("NativeWeb, published", _ => Web.PublishNative());

    [FactNeeding(Given.Linker)]
    public void A_native_web_app_reads_points_refuses_bad_ones_and_keeps_their_schema() =>
        Assert.Equal(
            [
                """200 {"latitude":51.47,"longitude":-0.4543}""",
                """200 {"latitude":51.47,"longitude":-0.4543}""",
                "400",
                "400",
                """200 {"51.47, -0.4543":1}""",
                "400",
                "latitude: double, longitude: double",
            ],
            Native.Output.Split('\n', StringSplitOptions.TrimEntries));

    [FactNeeding(Given.Linker)]
    public void It_holds_the_converters_of_only_the_records_that_it_uses()
    {
        _ = Native;
        IEnumerable<string> converted = Web.NativeMap
            .Select(line => Regex.Match(line, @"MethodCode Name=""GeoGen_GeoGen_Serialization_(\w+)JsonConverter__Join").Groups[1].Value);

        Assert.Equal(["GeoBox", "GeoPoint"], converted.Where(record => record.Length > 0).Order(StringComparer.Ordinal));
    }
}
