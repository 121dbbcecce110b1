namespace GeoGen.Printed.Tests.Piechocki;

public class PiechockiTableTests
{
    [FactNeeding(Prerequisites.Shared)]
    public void Every_legible_cell_is_the_generated_one_plus_its_slip()
    {
        IPiechocki ellipsoid = Ellipsoids.Krassowsky1940;
        Assert.Equal(2574, BookCells.AssertMatchTheBook(ellipsoid, "piechocki-tables", ellipsoid.PiechockiTables));
    }
}
