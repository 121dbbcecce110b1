namespace GeoGen.Geometries.Tests;

/// <summary>What is a border to shrink from, and what is not.</summary>
public class ShrinkTests
{
    [Theory]
    [InlineData("0 -90, 15 -90, 15 90, 0 90, 0 -90", 0)]
    [InlineData("165 -90, 180 -90, 180 90, 165 90, 165 -90", 165)]
    [InlineData("180 90, 180 -90, 195 -90, 195 90, 180 90", 180)]
    [InlineData("170 -90, 190 90, 165 0, 170 -90", 165)]
    [InlineData("0 -90, 30 90, 0 0, 0 -90", 0)]
    public void An_edge_from_pole_to_pole_is_a_border(string ring, int west)
    {
        Geometry shrunk = Earth.Buffer(Wkt($"POLYGON (({ring}))"), -10_000);

        // A twenty-fourth of the globe, less a strip along each of two meridians. A strip may err by 0.5 %.
        const double Strips = 2 * 20_003_931 * 10_000.0;
        Assert.Equal(510_065_621_724_088 / 24.0 - Strips, Earth.Area(shrunk), 0.005 * Strips);
        Assert.True(shrunk.Contains(new Point(Math.IEEERemainder(west + 7, 360), 0)));
    }

    [Theory]
    [InlineData("POLYGON ((0 -77, 120 -77, 240 -77, 360 -77, 360 -90, 0 -90, 0 -77))", "POLYGON ((0 -77, 120 -77, 240 -77, 0 -77))")]
    [InlineData("POLYGON ((-20.1 70, 99 70, 219 70, 339.9 70, 0 90, -20.1 70))", "POLYGON ((-20.1 70, 99 70, 219 70, -20.1 70))")]
    [InlineData(
        "MULTIPOLYGON (((0 0, 5 0, 5 9, 0 9, 0 0)), ((355 0, 360 0, 360 5, 355 5, 355 0)))",
        "POLYGON ((0 0, 5 0, 5 9, 0 9, 0 5, -5 5, -5 0, 0 0))")]
    public void A_cut_on_any_meridian_is_no_border(string cut, string whole) =>
        Assert.Equal(1, Earth.Area(Earth.Buffer(Wkt(cut), -1e5)) / Earth.Area(Earth.Buffer(Wkt(whole), -1e5)), 1e-3);

    [Fact]
    public void Each_loop_of_a_bow_tie_shrinks()
    {
        // Each loop is nearly a plane triangle, which shrinks about the centre of its inscribed circle.
        const double Width = 111_319.5 / 2, Height = 110_574.4, Loop = Width * Height / 2;
        double inradius = 2 * Loop / (Height + 2 * double.Hypot(Width, Height / 2));
        Geometry shrunk = Earth.Buffer(Wkt("POLYGON ((0 0, 1 1, 1 0, 0 1, 0 0))"), -1000);

        Assert.Equal(2, shrunk.NumGeometries);
        Assert.Equal(1, Earth.Area(shrunk) / (2 * Loop * Math.Pow(1 - 1000 / inradius, 2)), 1e-3);
    }
}
