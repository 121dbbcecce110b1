using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace GeoGen.Generator.Tests.Pipeline;

public class SnapshotTests
{
    [ModuleInitializer]
    internal static void SetUp()
    {
        VerifySourceGenerators.Initialize();
        UseProjectRelativeDirectory("Snapshots");
        DiffEngine.DiffRunner.Disabled = true;
    }

    [Fact]
    public Task The_code_opens_with_its_source_and_the_figures() => Verify(Part(@"\A.*?ToString\(\) => Name;"));

    [Fact]
    public Task A_table_reads_like_a_printed_page() => Verify(Part(@" *// Meridian arc from.*?\];"));

    [Fact]
    public Task Errors_and_warnings_carry_their_place_and_help() => Verify(new Project(
        TextFile.Named("Typo", "{\n  \"semiMajorAxis\": 6378137,\n  \"inverseFlatening\": 298.257\n}"),
        TextFile.Named("Small", "{ \"radius\": 6371, \"stepMinutes\": 7 }")).Drive());

    private static string Part(string pattern) =>
        Regex.Match(new Project(TextFile.Named("Wgs84")).Source(), pattern, RegexOptions.Singleline).Value;
}
