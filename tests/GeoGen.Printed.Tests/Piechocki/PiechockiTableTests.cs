using static GeoGen.Printed.Tests.CoastSurvey.TableTests;
using static GeoGen.Printed.Tests.FormLines;

namespace GeoGen.Printed.Tests.Piechocki;

public class PiechockiTableTests
{
    private static PiechockiBook Book => Ellipsoids.Krassowsky1940.Piechocki();

    [FactNeeding(Prerequisites.Shared)]
    public void Every_legible_cell_is_the_generated_one_plus_its_slip()
    {
        IPiechocki ellipsoid = Ellipsoids.Krassowsky1940;
        Assert.Equal(2574, BookCells.AssertMatchTheBook(ellipsoid, "piechocki-tables", ellipsoid.PiechockiTables));
    }

    [Fact]
    public void A_read_on_a_row_gives_the_printed_cell_in_either_hemisphere()
    {
        Assert.Equal((1.00336361, -27983e-8, -27983e-8), (Book.F0(0), Book.Fs(1, 0), Book.FL(1, 0)));
        Assert.Equal(14038e-8, Book.FL(4, -Dms(89, 50, 0)));
        Assert.Equal(1, Book.F0(90));
    }

    [Fact]
    public void Each_index_reads_the_column_of_its_name()
    {
        Model.Printed.PrintedTable table = BookCells.Table(Ellipsoids.Krassowsky1940, "piechocki-tables");
        double Cell(string name) => table.Columns.Single(column => column.Name == name).At(50 * 60)!.Value.Units / 1e8;
        for (int index = 1; index <= 9; index++)
        {
            Assert.Equal((Cell($"Fs{index}"), Cell(index == 2 ? "Fs2" : $"FL{index}")), (Book.Fs(index, 50), Book.FL(index, 50)));
        }
    }

    [Fact]
    public void F0_is_read_to_the_second_order_up_to_the_pole()
    {
        // On Mars, linear interpolation would be out by up to 1.25e-8 more.
        RedPlanetEllipsoid e = Ellipsoids.RedPlanet;
        double secondEccentricitySquared = Math.Pow(1 - e.Flattening, -2) - 1;
        for (double latitude = 1.0 / 12; latitude < 90; latitude += 1.0 / 6)
        {
            Assert.Equal(
                Math.Sqrt(1 + secondEccentricitySquared * Math.Pow(double.CosPi(latitude / 180), 2)), e.Piechocki().F0(latitude), 1.13e-8);
        }
    }

    [Fact]
    public void A_read_beyond_the_table_states_its_range()
    {
        AssertRefused("0 to 90 degrees", () => Book.F0(-90.01));
        AssertRefused("0 to 90 degrees", () => Book.FL(3, 91));
        AssertRefused("1 to 9", () => Book.Fs(0, 45));
        AssertRefused("1 to 9", () => Book.FL(10, 45));
    }
}
