using GeoGen.Model;
using GeoGen.Model.Catalogue;

namespace GeoGen.Generator.Tests.Files;

public class CatalogueTests
{
    [Theory]
    [InlineData("WGS84", "WGS 84", 6378137, 298.257223563)]
    [InlineData(" wgs-84 ", "WGS 84", 6378137, 298.257223563)]
    [InlineData("epsg::7030", "WGS 84", 6378137, 298.257223563)]
    [InlineData("urn:ogc:def:ellipsoid:EPSG::7030", "WGS 84", 6378137, 298.257223563)]
    [InlineData("GRS80", "GRS 1980", 6378137, 298.257222101)]
    [InlineData("INTL", "International 1924", 6378388, 297)]
    [InlineData("krass", "Krassowsky 1940", 6378245, 298.3)]
    [InlineData("clrk66", "Clarke 1866", 6378206.4, 294.978698213898)]
    [InlineData("Moon", "Moon (2015) - Sphere", 1737400, 0)]
    [InlineData("IAU:49900", "Mars (2015) - Sphere", 3396190, 0)]
    public void A_name_or_code_gives_its_figures_however_it_is_spelled(string written, string name, double axis, double inverseFlattening)
    {
        CatalogueEntry entry = EllipsoidCatalogue.Find(written)!;

        Assert.Equal((name, axis), (entry.Name, entry.Definition.SemiMajorAxis));
        Assert.Equal(inverseFlattening == 0 ? 0 : 1 / inverseFlattening, entry.Definition.Flattening, 1e-16);
    }

    [Theory]
    [InlineData("PZ90", "EPSG:7054")]
    [InlineData("Clarke 1880 (IGN).", "EPSG:7011")]
    [InlineData("Mars", "IAU_2015:49901")]
    [InlineData("Saturn", "IAU_2015:69901")]
    public void EPSG_wins_over_PROJ_and_an_ellipsoid_over_a_sphere(string name, string code) =>
        Assert.Equal(code, EllipsoidCatalogue.Find(name)?.Code);

    [Fact]
    public void Every_entry_is_found_by_its_code_and_its_aliases() =>
        Assert.All(
            EllipsoidCatalogue.Entries,
            entry => Assert.All(entry.Aliases.Append(entry.Code), name => Assert.Same(entry, EllipsoidCatalogue.Find(name))));

    [Fact]
    public void No_entry_takes_the_name_of_another_with_other_figures() => Assert.All(EllipsoidCatalogue.Entries, entry =>
    {
        EllipsoidDefinition found = EllipsoidCatalogue.Find(entry.Name)!.Definition;
        Assert.Equal(entry.Definition.SemiMajorAxis, found.SemiMajorAxis);
        Assert.Equal(entry.Definition.Flattening, found.Flattening, 1e-16);
    });

    [Fact]
    public void Names_far_behind_the_nearest_are_not_offered() =>
        Assert.Contains("Did you mean \"Krassowsky 1940\"?", EllipsoidCatalogue.Advice("Krasovsky 1940"));

    [Theory]
    [InlineData("Clark 1866", "Clarke 1866")]
    [InlineData("Krasovsky", "Krassowsky 1940")]
    [InlineData("Hayford", "International 1924")]
    [InlineData("WGS 1984", "WGS 84")]
    [InlineData("World Geodetic System 1984", "WGS 84")]
    [InlineData("Geodetic Reference System 1980", "GRS 1980")]
    [InlineData("Jupitre", "Jupiter (2015)")]
    public void An_unknown_name_gets_the_nearest_first(string written, string meant)
    {
        Assert.Null(EllipsoidCatalogue.Find(written));
        Assert.Contains($"Did you mean \"{meant}\"", EllipsoidCatalogue.Advice(written));
    }

    [Theory]
    [InlineData("EPSG:4269", "GRS 1980")]
    [InlineData("EPSG:3857", "WGS 84")]
    [InlineData("EPSG:32633", "WGS 84")]
    [InlineData("27700", "Airy 1830")]
    [InlineData("EPSG:7405", "Airy 1830")]
    [InlineData("urn:ogc:def:crs:EPSG::7034", "GRS 1980")] // The ellipsoid 7034 is Clarke 1880.
    [InlineData("urn:ogc:def:crs:EPSG:6.6:4326", "WGS 84")]
    [InlineData("OGC:CRS84", "WGS 84")]
    [InlineData("NAD27", "Clarke 1866")]
    [InlineData("ED50", "International 1924")]
    public void A_reference_system_is_told_which_ellipsoid_to_name(string system, string ellipsoid)
    {
        Assert.Null(EllipsoidCatalogue.Find(system));
        Assert.Contains($"Name its ellipsoid: \"{ellipsoid}\"", EllipsoidCatalogue.Advice(system));
    }

    [Theory]
    [InlineData("EPSG:5701")]
    [InlineData("EPSG:7006")] // The deprecated Bessel Namibia, and a system on Clarke 1880.
    [InlineData("EPSG:99999999999999")]
    public void A_code_with_no_ellipsoid_gets_no_guess(string code) =>
        Assert.Contains("no ellipsoid with the code", EllipsoidCatalogue.Advice(code));

    [Fact]
    public Task No_name_ever_changes_its_figures() => Verify(string.Join(
        '\n',
        from entry in EllipsoidCatalogue.Entries
        let names = string.Join(" | ", entry.Aliases.Prepend(entry.Name))
        select FormattableString.Invariant($"{entry.Code} | {names} | {entry.Definition.SemiMajorAxis} | {entry.Definition.Flattening}")));
}
