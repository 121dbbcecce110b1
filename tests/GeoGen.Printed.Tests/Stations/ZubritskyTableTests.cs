using static GeoGen.Printed.Tests.Stations.Minutes;

namespace GeoGen.Printed.Tests.Stations;

public class ZubritskyTableTests
{
    private static readonly IZubritsky Krassowsky = Ellipsoids.Krassowsky1940;
    private static readonly ChainTriangle First = new(Dm(55, 11), Dm(90, 15), Dm(34, 34), 52);
    private static readonly ChainTriangle Second = new(Dm(74, 50), Dm(43, 17), Dm(61, 53), 52);

    [FactNeeding(Prerequisites.Shared)]
    public void Every_legible_cell_is_the_generated_one_plus_its_slip()
    {
        // The nine cells of the first row are a bare 0, six lack a final zero, and one has a digit too many.
        Assert.Equal(
            8392, BookCells.AssertMatchTheBook(Krassowsky, "zubritsky-table1-q", Krassowsky.ZubritskyTable1Q, readWithOtherPlaces: 16));
        Assert.Equal(458, BookCells.AssertMatchTheBook(Krassowsky, "zubritsky-table2-excess", Krassowsky.ZubritskyTable2Excess));
    }

    [Theory]
    [InlineData(71, 29, 1)]
    [InlineData(108, 31, 1)]
    [InlineData(251, 29, -1)]
    [InlineData(288, 31, -1)]
    public void Q_is_added_up_by_digits_on_the_nearest_row_with_the_sign_of_the_sine(int degrees, int minutes, int sign) =>
        Assert.Equal(sign * (10 * 1956.06 + 3912.12 / 10), Krassowsky.Zubritsky().Q(0.102, Dm(degrees, minutes)), 1e-9);

    [Fact]
    public void Q_is_within_half_a_row_of_the_formula_for_any_length_and_angle()
    {
        var random = new Random(1);
        for (int i = 0; i < 10_000; i++)
        {
            double length = 0.001 + 12 * random.NextDouble(), angle = 720 * random.NextDouble() - 360;
            // Half a row is 2.5′, or 5′ where the cosine is under 0.41.
            Assert.Equal(
                length * 206264.806 * Math.Sin(double.DegreesToRadians(angle)),
                Krassowsky.Zubritsky().Q(length, angle),
                153 * length + 0.2);
        }
    }

    [Theory]
    [InlineData(52)]
    [InlineData(52.4)]
    [InlineData(-51.6)]
    public void The_excess_of_547_square_kilometres_is_the_books_sum_on_the_nearest_row(double latitude) =>
        Assert.Equal(1.3844, Krassowsky.Zubritsky().Excess(latitude, 547));

    [Fact]
    public void A_multiplier_too_large_to_split_into_digits_does_not_read_as_zero() =>
        Assert.Equal(0.2531, Krassowsky.Zubritsky().Excess(52, 1e308) / 1e306, 1e-12);

    [Fact]
    public void Table_II_states_its_range() => Assert.Contains(
        "from 30 to 80 degrees",
        Assert.Throws<ArgumentOutOfRangeException>("latitude", () => Krassowsky.Zubritsky().Excess(29, 547)).Message,
        StringComparison.Ordinal);

    [Fact]
    public void On_a_sphere_the_excess_is_the_area_over_the_radius_squared()
    {
        // 450 km² on a sphere of 1737.4 km is 1.490778e-4 radians.
        Assert.Equal(30.7495, Ellipsoids.LunarSphere.Zubritsky().Excess(45, 900));
        Assert.Equal(30.7495, 900 * Ellipsoids.LunarSphere.Zubritsky().ExcessFactor(5), 5e-5);
    }

    [Fact]
    public void The_triangles_of_the_52nd_parallel_have_the_computed_sides_which_the_book_truncates()
    {
        ChainTriangleWorksheet first = Solve(28142, First)[0], second = Solve(19448, Second)[0];
        Assert.Equal([34278.41, 34278.09, 19448.36, 547.31, 1.38], Figures(first));
        Assert.Equal([20149.84, 13814.87, 17771.96, 236.97, 0.60], Figures(second));
        Assert.Equal(
            ["0.82098", "0.99999", "0.56736", "0.96517", "0.68561", "0.88199"],
            first.GetLines().Concat(second.GetLines()).Where(line => line.Label == "sine").Select(line => line.Text));
        Assert.Equal(0.00253100, Krassowsky.Zubritsky().ExcessFactor(52), 5e-9);

        static IEnumerable<double> Figures(ChainTriangleWorksheet sheet) =>
            new[] { sheet.Quotient, sheet.IntermediateSide, sheet.NextSide, sheet.DoubleArea, sheet.Excess }
                .Select(figure => Math.Round(figure, 2));
    }

    [Fact]
    public void Each_triangle_starts_from_the_last_side_of_the_one_before()
    {
        ChainTriangleWorksheet second = Solve(28142, First, Second)[1];
        Assert.Equal(19448.36, second.KnownSide, 0.005);
        Assert.Equal(17771.96 * 19448.36 / 19448, second.NextSide, 0.01);
    }

    [Fact]
    public void A_chain_beyond_Table_II_goes_on_by_the_formula()
    {
        // At the equator MN = b², and b = 6356.863 km: 547 km² give 1.396″.
        Assert.Equal(1.40, Solve(28142, First with { Latitude = 0 })[0].Excess);
    }

    [Fact]
    public void An_impossible_triangle_is_refused_with_its_index() => Assert.Contains(
        "index 1",
        Assert.Throws<ArgumentOutOfRangeException>(() => Solve(28142, First, Second with { Intermediate = 53 })).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData(28_142_000, 52)]
    [InlineData(1e200, 0)]
    public void A_side_too_long_for_the_angles_is_refused(double side, double latitude) => Assert.Contains(
        "too large",
        Assert.Throws<ArgumentOutOfRangeException>(() => Solve(side, First with { Latitude = latitude })).Message,
        StringComparison.Ordinal);

    private static ChainTriangleWorksheet[] Solve(double knownSide, params ChainTriangle[] triangles)
    {
        var sheets = new ChainTriangleWorksheet[triangles.Length];
        Krassowsky.Zubritsky().Chain(knownSide, triangles, sheets);
        return sheets;
    }
}
