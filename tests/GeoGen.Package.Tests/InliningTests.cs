using System.Diagnostics;
using System.Text.RegularExpressions;

namespace GeoGen.Package.Tests;

/// <summary>
/// In a method that has grown too large the JIT stops inlining, and a kernel runs several times slower with the same results.
/// A lane operation that was inlined everywhere is never compiled on its own, so the JIT's log shows each one that was not.
/// </summary>
[Collection(nameof(Workspace))]
public sealed partial class InliningTests(Workspace workspace)
{
    private Project App => workspace.Once("EveryKernel", name => workspace.NewProject(name)
        .CopyApp("EveryKernel.cs", "Program.cs")
        .Write("Wgs84.ellipsoid.json", Given.Wgs84)
        .Write("BritishGrid.mapgrid.json", Given.BritishGrid)
        .Build("Release"));

    [Theory]
    [InlineData("EnableHWIntrinsic", "1")]
    [InlineData("EnableAVX512", "0")]
    [InlineData("EnableAVX2", "0")]
    [InlineData("EnableHWIntrinsic", "0")]
    public void Optimized_code_calls_no_lane_operation(string setting, string value) =>
        Assert.Empty(CompiledOperations(("TieredCompilation", "0"), (setting, value)));

    [Fact]
    public void The_log_shows_the_operations_where_nothing_is_inlined() =>
        Assert.Contains(CompiledOperations(("TieredCompilation", "1")), name => name.EndsWith(":op_Multiply", StringComparison.Ordinal));

    [GeneratedRegex(@"JIT compiled GeoGen\.Lanes\.(Lanes\d+:[\w.]+)")]
    private static partial Regex Operation();

    private string[] CompiledOperations(params (string Name, string Value)[] settings)
    {
        string log = App.PathOf($"{Guid.NewGuid()}.log");
        var start = new ProcessStartInfo("dotnet", [App.BuiltAssembly("Release")]);
        foreach ((string name, string value) in settings.Append(("JitDisasmSummary", "1")).Append(("JitStdOutFile", log)))
        {
            start.Environment["DOTNET_" + name] = value;
        }

        Programs.Run(start).Succeeded();
        string text = File.ReadAllText(log);
        Assert.Contains("GeoGen.Lanes.Pace:StepByStep", text, StringComparison.Ordinal);
        return [.. Operation().Matches(text).Select(match => match.Groups[1].Value)];
    }
}
