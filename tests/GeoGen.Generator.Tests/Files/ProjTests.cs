using System.Globalization;
using System.Text.RegularExpressions;
using GeoGen.Model;
using GeoGen.Model.Catalogue;

namespace GeoGen.Generator.Tests.Files;

/// <summary>Holds the catalogue and the PROJJSON reader to what PROJ itself says, in WKT.</summary>
public partial class ProjTests
{
    [FactNeeding("projinfo", "sqlite3")]
    public void Every_EPSG_ellipsoid_has_the_figures_of_PROJ_by_code_by_name_and_as_PROJJSON()
    {
        string[] codes = Query("select 'EPSG:' || code from ellipsoid where auth_name = 'EPSG' and not deprecated");

        Assert.True(codes.Length >= 50);
        IEnumerable<string> listed = EllipsoidCatalogue.Entries.Select(entry => entry.Code);
        Assert.All(codes.Concat(listed.Where(code => code.StartsWith("IAU", StringComparison.Ordinal))), code =>
        {
            (string json, EllipsoidDefinition expected) = Describe("-k", "ellipsoid", code);
            AssertClose(expected, Results.Read(json));
            AssertClose(expected, EllipsoidCatalogue.Find(code)!.Definition);
            AssertClose(expected, EllipsoidCatalogue.Find(expected.Name)!.Definition);
        });
    }

    [FactNeeding("proj")]
    public void Every_short_name_has_the_figures_of_PROJ_unless_it_is_also_a_name_of_EPSG()
    {
        Match[] listed =
            [.. ShortName().Matches(Programs.Run("proj", ["-le"]).Succeeded()).Where(match => match.Groups[1].Value != "PZ90")];

        Assert.True(listed.Length >= 45);
        Assert.All(listed, match =>
        {
            EllipsoidDefinition found = EllipsoidCatalogue.Find(match.Groups[1].Value)!.Definition;
            double axis = Number(match, 2), second = Number(match, 4);
            Assert.Equal(
                (axis, match.Groups[3].Value == "b" ? (axis - second) / axis : 1 / second), (found.SemiMajorAxis, found.Flattening));
        });
    }

    [TheoryNeeding("projinfo", "sqlite3")]
    [InlineData("GeographicCRS", 50, "geodetic_crs where type like 'geographic%' and auth_name = 'EPSG'")]
    [InlineData("GeodeticCRS", 10, "geodetic_crs where type = 'geocentric' and auth_name = 'EPSG'")]
    [InlineData("GeographicCRS", 10, "geodetic_crs where type like 'geographic%' and auth_name = 'IAU_2015' and code < 99999")]
    [InlineData("ProjectedCRS", 70, "projected_crs where auth_name in ('EPSG', 'IGNF')")]
    [InlineData("conversion_factor", 15, "projected_crs where geodetic_crs_code in (4302, 4243, 4293, 4241, 4748)")]
    [InlineData("CompoundCRS", 35, "compound_crs where auth_name = 'EPSG'")]
    [InlineData("BoundCRS", 30, "projected_crs where geodetic_crs_code in (4230, 4277, 4314, 4284, 4202, 4302, 4275)")]
    public void A_spread_of_reference_systems_gives_the_figures_of_PROJ(string kind, int count, string source)
    {
        string[] all = Query($"select auth_name || ':' || code from {source} and not deprecated order by 1");

        Assert.True(all.Length >= count);
        Assert.All(Enumerable.Range(0, count).Select(index => all[index * all.Length / count]), code =>
        {
            (string json, EllipsoidDefinition expected) = Describe(kind == "BoundCRS" ? [Bound(code)] : [code]);
            Assert.Contains($"\"{kind}\"", json);
            AssertClose(expected, Results.Read(json));
            Assert.True(SchemaTests.Accepts(json));
        });
    }

    private static string Bound(string code) =>
        Regex.Replace(
            Programs.Run("projinfo", ["-q", "-o", "PROJ", "--single-line", code]).Succeeded().Trim(), @" \+(towgs84|nadgrids)=\S+", "")
        + " +towgs84=1,2,3";

    private static string[] Query(string sql)
    {
        string database = Lines(Programs.Run("projinfo", ["--searchpaths"]).Succeeded())
            .Select(folder => Path.Combine(folder, "proj.db")).First(File.Exists);
        return Lines(Programs.Run("sqlite3", ["-readonly", database, sql]).Succeeded());
    }

    private static (string Json, EllipsoidDefinition Expected) Describe(params string[] arguments)
    {
        string[] lines = Lines(Programs.Run("projinfo", ["-o", "PROJJSON,WKT2_2019", "--single-line", .. arguments]).Succeeded());
        Match wkt = WktEllipsoid().Match(string.Concat(lines));
        double inverse = Number(wkt, 3);
        return (
            lines.Single(line => line[0] == '{'),
            new(wkt.Groups[1].Value, Number(wkt, 2) * Number(wkt, 4), inverse == 0 ? 0 : 1 / inverse));
    }

    // WKT has 15 digits, and PROJ works out an inverse flattening from rounded axes.
    private static void AssertClose(EllipsoidDefinition expected, EllipsoidDefinition actual)
    {
        Assert.Equal(expected.Name, actual.Name);
        Assert.Equal(expected.SemiMajorAxis, actual.SemiMajorAxis, 5e-15 * expected.SemiMajorAxis);
        Assert.Equal(expected.Flattening, actual.Flattening, 1e-15);
    }

    private static string[] Lines(string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static double Number(Match match, int group) => double.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

    [GeneratedRegex("""ELLIPSOID\["([^"]+)",([\d.]+),([\d.]+),LENGTHUNIT\["[^"]+",([\d.]+)""")]
    private static partial Regex WktEllipsoid();

    [GeneratedRegex(@"(\S+) a=(\S+)\s+(rf|b)=(\S+)")]
    private static partial Regex ShortName();
}
