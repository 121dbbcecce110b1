using GeoGen.Model.Files;
using GeoGen.Model.Text;

namespace GeoGen.Generator.Tests.MapGrids;

public class ProjRemarkTests
{
    private static readonly string Plain = Grids.Sample("from-proj-string");

    [TheoryNeeding("projinfo")]
    [InlineData("+proj=laea +lat_0=45 +R_A", "+R_A")]
    [InlineData("+proj=merc +R_a +towgs84=1,2,3", "+R_a")]
    [InlineData("+proj=lcc +lat_1=40 +R_lat_a=40", "+R_lat_a=40")]
    [InlineData("+proj=merc +over", "+over")]
    public void An_option_that_projinfo_keeps_only_in_a_remark_is_refused(string definition, string option) =>
        AssertRefused(Programs.Run("projinfo", ["-q", "-o", "PROJJSON", definition + " +ellps=bessel +type=crs"]).Succeeded(), option);

    [Theory]
    [InlineData("remarks", "PROJ CRS string: +proj=tmerc +R_V +ellps=airy")]
    [InlineData("remarks", "Our site. PROJ CRS string: proj=tmerc R_V ellps=airy")]
    [InlineData("base_crs/remarks", "PROJ CRS string: +proj=longlat +R_V +ellps=airy")]
    public void It_is_found_in_any_remark(string path, string remark) => AssertRefused(Plain.With(path, $"\"{remark}\""), "R_V");

    [Theory]
    [InlineData("Do not use +R_A here.")]
    [InlineData("PROJ CRS string: +proj=tmerc +lat_0=49 +lon_0=-2 +ellps=airy +algo=auto +lon_wrap=180 +wktext +no_defs")]
    public void A_remark_that_changes_nothing_is_let_through(string remark) =>
        Assert.Equal(Grids.Read(Plain), Grids.Read(Plain.With("remarks", $"\"{remark}\"")));

    private static void AssertRefused(string json, string option)
    {
        Problem problem = Assert.Single(MapGridFile.Read(json, "Default").Problems);

        Assert.Equal(ProblemKind.OtherNotation, problem.Kind);
        Assert.Contains(option, problem.Message);
    }
}
