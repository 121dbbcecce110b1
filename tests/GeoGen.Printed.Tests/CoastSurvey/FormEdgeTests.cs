using System.Globalization;
using static GeoGen.Printed.Tests.CoastSurvey.TableTests;
using static GeoGen.Printed.Tests.FormLines;

namespace GeoGen.Printed.Tests.CoastSurvey;

public class FormEdgeTests
{
    private static readonly GeoPoint Here = new(40, -75);

    private static CoastSurveyBook Book => Ellipsoids.Hayford.Sp200();

    [Fact]
    public void A_line_of_no_length_stays_where_it_is()
    {
        Assert.Equal(new Arrival(Here, 30), Book.Direct(Here, 30, 0).Result);
        Assert.Equal(new Course(0, 0, 0), Book.Inverse(Here, Here).Result);
        Assert.DoesNotContain("NaN", $"{Book.Direct(Here, 30, 0)}{Book.Inverse(Here, Here)}", StringComparison.Ordinal);
    }

    [Fact]
    public void A_negative_distance_runs_backwards()
    {
        Arrival back = Book.Direct(Here, 30, -50_000).Result, forth = Book.Direct(Here, 210, 50_000).Result;
        Assert.Equal(forth.Point, back.Point);
        Assert.Equal(forth.Azimuth + 180, back.Azimuth, 1e-10);
    }

    [Fact]
    public void Any_finite_longitude_or_azimuth_is_valid() =>
        Assert.Equal(Book.Direct(Here, 30, 9000).Result, Book.Direct(new(40, -75 + 360e9), 30 - 360e9, 9000).Result);

    [Fact]
    public void Lines_along_the_equator_and_a_meridian_keep_to_them()
    {
        Arrival east = Book.Direct(new(0, 0), 90, 100_000).Result, north = Book.Direct(Here, 0, 100_000).Result;
        Assert.Equal((0, 90, -75, 0), (east.Point.Latitude, east.Azimuth, north.Point.Longitude, north.Azimuth));
        Assert.Equal(-90, Book.Inverse(east.Point, new(0, 0)).Result.StartAzimuth);
        Assert.Equal(180, Math.Abs(Book.Inverse(north.Point, Here).Result.EndAzimuth));
    }

    [Fact]
    public void Past_their_tables_the_corrections_go_on_by_the_formula()
    {
        // log(x/sin x) for 2°, and log sec 2°, from an eight-place table.
        InverseWorksheet sheet = Book.Inverse(Here, new(44, -71));
        Assert.Equal((8820, 8820, 0.00026464), (sheet.LatitudeCorrection, sheet.LongitudeCorrection, sheet.Azimuth.LogSecant?.Value));
    }

    [Fact]
    public void NaN_in_any_input_gives_NaN_in_every_result()
    {
        const double Missing = double.NaN;
        Arrival nowhere = new(new(Missing, Missing), Missing);
        Assert.All(
            [
                Book.Direct(new(Missing, 0), 1, 1), Book.Direct(new(0, Missing), 1, 1),
                Book.Direct(Here, Missing, 1), Book.Direct(Here, 1, Missing, SurveyOrder.Third),
            ],
            sheet => Assert.Equal(nowhere, sheet.Result));
        Assert.Equal(new Course(Missing, Missing, Missing), Book.Inverse(Here, new(1, Missing)).Result);
        StationWorksheet station = Book.FixStation(Here, new(40.1, Missing), new(11000, 0, 0), new(60, 60, 60));
        Assert.Equal((nowhere.Point, false), (station.Result, station.Closes));
        Assert.Contains("NaN", Book.SolveTriangle(new(Missing, 60, 60), 1000, 40).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_line_that_the_form_cannot_work_is_refused_with_the_cause()
    {
        AssertRefused("0 to 72 degrees", () => Ellipsoids.Clarke.Sp8().Direct(new(71.9, 0), 0, 50_000));
        AssertRefused("0 to 72 degrees", () => Ellipsoids.Clarke.Sp8().Inverse(new(-73, 0), new(-73, 1)));
        AssertRefused("89° 59′", () => Book.Direct(new(90, 0), 0, 1000));
        AssertRefused("near a pole", () => Book.Direct(new(89.9, 0), 0, 50_000));
        AssertRefused("near a pole", () => Book.Direct(new(0, 0), 90, 15e6));
        AssertRefused("near a pole", () => Book.Direct(Here, 45, 1e300, SurveyOrder.Third));
        AssertRefused("so long", () => Book.Inverse(new(90, 0), new(-90, 0)));
        AssertRefused("finite", () => Book.Direct(Here, double.PositiveInfinity, 1));
        AssertRefused("finite", () => Book.Direct(Here, 1, double.NegativeInfinity));
        AssertRefused("First or Third", () => Book.Direct(Here, 1, 1, (SurveyOrder)2));
    }

    [Fact]
    public void What_is_no_triangle_is_refused_with_the_cause()
    {
        AssertRefused("sum to within", () => Book.SolveTriangle(new(60, 60, 70), 1000, 40));
        AssertRefused("between 0 and 180", () => Book.SolveTriangle(new(0, 90, 90), 1000, 40));
        AssertRefused("too thin", () => Book.SolveTriangle(new(0.1, 90, 90.5), 1000, 40));
        AssertRefused("too thin", () => Book.FixStation(Here, Here, new(11000, 0, 0), new(0.2, 90, 90.4)));
        AssertRefused("too large", () => Book.SolveTriangle(new(60, 60, 60), 2e7, 40));
        AssertRefused("too large", () => Book.SolveTriangle(new(60, 60, 60), 1e200, 40));
        AssertRefused("above 0", () => Book.FixStation(Here, Here, default, new(60, 60, 60)));
    }

    [Fact]
    public void An_error_of_closure_is_shared_among_the_angles() =>
        AssertMatch(Book.SolveTriangle(new(Dms(50, 0, 1), Dms(70, 0, 1.01), Dms(60, 0, 1)), 100, 40), """
            misclosure | 3.01 | 0
            spherical angle 1 | 50 00 00.00 | 0; spherical angle 2 | 70 00 00.00 | 0; spherical angle 3 | 60 00 00.00 | 0
            s₁₂ | 113.05 | 0; s₁₃ | 122.67 | 0
            """);

    [Fact]
    public void A_base_that_does_not_fit_its_stations_fails_the_check()
    {
        GeoPoint north = new(40.2, -75);
        Course baseLine = Ellipsoids.Hayford.Inverse(Here, north);
        Assert.True(Book.FixStation(Here, north, baseLine, new(60, 60, 60)).Closes);

        // A base a metre too long puts the right half 0.032″ south.
        StationWorksheet wrong = Book.FixStation(Here, north, baseLine with { Distance = baseLine.Distance + 1 }, new(60, 60, 60));
        Assert.False(wrong.Closes);
        Assert.Equal(-0.032, wrong.LatitudeMisclosure, 0.0015);
    }

    [Fact]
    public void A_form_reads_the_same_under_any_culture()
    {
        string Forms() => $"{Book.Direct(new(-1, 2), 3, 4000)}{Book.Inverse(Here, new(41, -76))}"
            + $"{Ellipsoids.RedPlanet.Piechocki().Inverse(Here, new(-1, 2))}";
        CultureInfo before = CultureInfo.CurrentCulture, odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "~");
        string expected = Forms();
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal(expected, Forms());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Neither_a_read_nor_a_form_allocates()
    {
        static double Work() =>
            Book.LogC(0.5).Value + Book.LogE(45.1).Value + Book.ArcSineCorrection(ArcSineColumn.DirectArc, 3)
            + Ellipsoids.Clarke.Sp8().LogF(12).Value
            + Ellipsoids.Hayford.Sp200MeridianArc(1) + Ellipsoids.Hayford.Sp200Series(Sp200Series.ToAuthalic).C1.Value
            + Book.Inverse(Here, new(41, -76)).Result.Distance
            + Book.FixStation(Here, new(40.1, -75), new(11000, 0, 0), new(60, 60, 60)).Result.Latitude
            + Ellipsoids.RedPlanet.Piechocki().Inverse(Here, new(41, -76), PiechockiTerms.Ten).Distance;

        double first = Work(), second = double.NaN;
        Allocations.AssertNone(() => second = Work());
        Assert.Equal(first, second);
    }

    [Fact]
    public void An_ellipsoid_holds_only_the_books_that_its_file_lists()
    {
        Assert.Equal([typeof(ISp8)], typeof(ClarkeEllipsoid).GetInterfaces().Where(type => type.Namespace == "GeoGen.Printed"));
        Assert.DoesNotContain(
            typeof(ClarkeEllipsoid).GetProperties((System.Reflection.BindingFlags)~0),
            member => member.Name.Contains("Sp200", StringComparison.Ordinal));
    }
}
