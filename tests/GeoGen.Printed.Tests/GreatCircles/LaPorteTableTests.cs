namespace GeoGen.Printed.Tests.GreatCircles;

public class LaPorteTableTests
{
    private static readonly ILaPorte Krassowsky = Ellipsoids.Krassowsky1940;

    [FactNeeding(Prerequisites.Shared)]
    public void Every_legible_cell_is_the_generated_one_plus_its_slip() =>
        Assert.Equal(721, BookCells.AssertMatchTheBook(Krassowsky, "laporte-tables", Krassowsky.LaporteTables));

    [Fact]
    public void Tables_I_and_II_are_read_to_a_minute_and_a_half_in_every_quadrant()
    {
        IEnumerable<int> everyFifth = Enumerable.Range(-72, 145).Select(step => 5 * step);
        foreach (int fromNode in everyFifth.Where(m => Math.Abs(m) % 180 is not (75 or 85 or 95 or 105)))
        {
            for (double inclination = 5; inclination <= 70; inclination += 0.25)
            {
                double latitude = 180 * double.AtanPi(double.SinPi(fromNode / 180.0) * double.TanPi(inclination / 180));
                Assert.Equal(latitude, Krassowsky.LaPorte().Latitude(inclination, fromNode), 1.5 / 60);
                Assert.Equal(-latitude, Krassowsky.LaPorte().Latitude(-inclination, fromNode), 1.5 / 60);
            }
        }
    }

    [Fact]
    public void Table_III_is_read_to_three_minutes_up_to_the_65th_parallel()
    {
        foreach (int latitude in new[] { -65, -10, 0, 10, 20, 30, 40, 45, 50, 55, 60, 65 })
        {
            for (double inclination = 70; inclination <= 90; inclination += 0.25)
            {
                double fromNode = 180 * double.AsinPi(double.TanPi(latitude / 180.0) / double.TanPi(inclination / 180));
                Assert.Equal(fromNode, Krassowsky.LaPorte().LongitudeFromNode(inclination, latitude), 3.0 / 60);
            }
        }

        Assert.Equal(90, Krassowsky.LaPorte().LongitudeFromNode(70, 70));
    }

    [Fact]
    public void A_reading_beyond_the_tables_states_their_range()
    {
        AssertRefused("from 5 to 70", () => Krassowsky.LaPorte().Latitude(4, 10));
        AssertRefused("from 5 to 70", () => Krassowsky.LaPorte().Latitude(-71, 10));
        AssertRefused("from 70 to 90", () => Krassowsky.LaPorte().LongitudeFromNode(69, 10));
        AssertRefused("never interpolated", () => Krassowsky.LaPorte().Latitude(50, 75));
        AssertRefused("never interpolated", () => Krassowsky.LaPorte().LongitudeFromNode(80, 15));

        static void AssertRefused(string range, Action read) =>
            Assert.Contains(range, Assert.Throws<ArgumentOutOfRangeException>(read).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Missing_data_gives_NaN() => Assert.All(
        [
            Krassowsky.LaPorte().Latitude(double.NaN, 0), Krassowsky.LaPorte().Latitude(50, double.NaN),
            Krassowsky.LaPorte().LongitudeFromNode(80, double.NaN),
        ],
        value => Assert.Equal(double.NaN, value));
}
