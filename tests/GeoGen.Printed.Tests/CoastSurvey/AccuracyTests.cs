namespace GeoGen.Printed.Tests.CoastSurvey;

public class AccuracyTests
{
    private delegate CoastSurveyBook Opener();

    /// <summary>
    /// Latitude, kilometres, and the errors of the unrounded formulas on the International ellipsoid against GeographicLib,
    /// in metres and seconds: first order, third order, inverse.
    /// </summary>
    public static TheoryData<int, int, double[]> Unrounded => new()
    {
        { 0, 10, [0.0001, 0.0001, 0.0021, 0.0001, 0.0001, 0.00016] },
        { 0, 25, [0.0013, 0.0001, 0.033, 0.0001, 0.0006, 0.001] },
        { 0, 50, [0.01, 0.0001, 0.26, 0.0001, 0.0048, 0.004] },
        { 0, 100, [0.084, 0.0001, 2.1, 0.00021, 0.038, 0.016] },
        { 0, 250, [1.3, 0.00039, 33, 0.0082, 0.6, 0.1] },
        { 0, 500, [10, 0.0064, 261, 0.13, 4.8, 0.4] },
        { 40, 10, [0.0001, 0.0001, 0.0049, 0.00013, 0.0001, 0.00021] },
        { 40, 25, [0.00023, 0.0001, 0.076, 0.0021, 0.0002, 0.0013] },
        { 40, 50, [0.0019, 0.0001, 0.61, 0.017, 0.0016, 0.0052] },
        { 40, 100, [0.015, 0.00016, 4.9, 0.13, 0.013, 0.021] },
        { 40, 250, [0.29, 0.0026, 78, 2.1, 0.22, 0.13] },
        { 40, 500, [3.5, 0.024, 629, 17, 1.9, 0.53] },
        { 70, 10, [0.0001, 0.0001, 0.041, 0.0029, 0.0001, 0.00026] },
        { 70, 25, [0.001, 0.0001, 0.64, 0.045, 0.00033, 0.0016] },
        { 70, 50, [0.008, 0.00014, 5.1, 0.36, 0.0027, 0.0066] },
        { 70, 100, [0.064, 0.0012, 41, 2.9, 0.022, 0.026] },
        { 70, 250, [3.1, 0.046, 638, 45, 0.34, 0.16] },
        { 70, 500, [100, 2.2, 5147, 358, 2.7, 0.68] },
    };

    [Theory]
    [MemberData(nameof(Unrounded))]
    public void The_forms_err_by_no_more_than_their_formulas_and_their_rounding(int latitude, int kilometres, double[] unrounded)
    {
        foreach (int side in new[] { 1, -1 })
        {
            // The lines cross the antimeridian, and those from the equator start just off it, to cross that too.
            GeoPoint from = new(side * (latitude + 0.001234), side * 179.987654);
            AssertWithin(Ellipsoids.Hayford, () => Ellipsoids.Hayford.Sp200(), from, kilometres, unrounded);
            AssertWithin(Ellipsoids.RedPlanet, () => Ellipsoids.RedPlanet.Sp200(), from, kilometres, unrounded);
            AssertWithin(Ellipsoids.RoundMoon, () => Ellipsoids.RoundMoon.Sp200(), from, kilometres, unrounded);
            if (latitude + kilometres / 111.0 < 72)
            {
                AssertWithin(Ellipsoids.Clarke, () => Ellipsoids.Clarke.Sp8(), from, kilometres, unrounded);
            }
        }
    }

    [Fact]
    public void The_manual_gives_the_measured_errors_of_SP200() =>
        Misses.AssertDocumented("docs/coast-survey.md", "### SP200, International", 18, (latitude, kilometres) =>
            Measure(Ellipsoids.Hayford, () => Ellipsoids.Hayford.Sp200(), new(latitude, 0), 1000 * kilometres));

    [Fact]
    public void The_manual_gives_the_measured_errors_of_SP8() =>
        Misses.AssertDocumented("docs/coast-survey.md", "### SP8, Clarke 1866", 9, (latitude, kilometres) =>
            Measure(Ellipsoids.Clarke, () => Ellipsoids.Clarke.Sp8(), new(latitude, 0), 1000 * kilometres));

    [Fact]
    public void The_two_halves_fix_a_station_of_any_triangle_anywhere()
    {
        HayfordEllipsoid e = Ellipsoids.Hayford;
        var random = new Random(200);
        for (int trial = 0; trial < 2000; trial++)
        {
            // Stations 2 and 3 follow clockwise, as seen from the new one.
            bool isFirst = trial % 2 == 0;
            GeoPoint station = new(
                trial % 5 == 0 ? 0.1 * random.NextDouble() : 120 * random.NextDouble() - 60,
                trial % 3 == 0 ? 179.99 : 360 * random.NextDouble());
            double azimuth = 360 * random.NextDouble(), angle = 40 + 50 * random.NextDouble(), size = isFirst ? 30_000 : 4000;
            Arrival at2 = e.Direct(station, azimuth, size * (1 + random.NextDouble()));
            Arrival at3 = e.Direct(station, azimuth + angle, size * (1 + random.NextDouble()));
            Course baseLine = e.Inverse(at2.Point, at3.Point);
            TriangleAngles angles = new(angle, Turn(baseLine.StartAzimuth, at2.Azimuth + 180), Turn(at3.Azimuth, baseLine.EndAzimuth));

            StationWorksheet sheet =
                e.Sp200().FixStation(at2.Point, at3.Point, baseLine, angles, isFirst ? SurveyOrder.First : SurveyOrder.Third);

            Assert.InRange(e.Distance(sheet.Result, station), 0, 0.06);
            Assert.Equal((angles.At1 + angles.At2 + angles.At3 - 180) * 3600, sheet.Triangle.Excess, isFirst ? 0.006 : 0.051);
            Assert.True(sheet.Closes, sheet.ToString());
        }
    }

    private static double Turn(double from, double to) => (to - from + 720) % 360;

    private static void AssertWithin(IEllipsoid e, Opener open, GeoPoint from, int kilometres, double[] unrounded)
    {
        // On another body a line takes the same angle. The formulas' errors grow with e′², and are known to two digits.
        double size = e.SemiMajorAxis / 6378388;
        double length = 1000 * kilometres * size;
        double growth = 1.05 * Math.Max(1, (Math.Pow(1 - e.Flattening, -2) - 1) / 0.00676817);
        double second = e.SemiMajorAxis * Math.PI / 648000, tangent = Math.Abs(double.TanPi(from.Latitude / 180));
        double k = length * length * tangent / (2 * e.SemiMajorAxis), convergence = length * tangent / second;

        // A sum of logarithms is out by up to four units of its last place, which is ten of its number. Positions go to 0.001″.
        double main = 10 * Math.Pow(10, -open().LogA(0).Places), position = 0.0009 * second;
        double[] rounding =
        [
            position + main * (length + 50 * k), 0.007 + 2 * main * convergence,
            2 * position + 1e-5 * (length + 5 * k), 0.055 + 1e-5 * convergence,
            0.001 + main * length, 0.016 + main * 206265 / 2,
        ];

        double[] measured = [.. Measure(e, open, from, length).SelectMany(miss => new[] { miss.Metres, miss.Seconds })];
        for (int i = 0; i < measured.Length; i++)
        {
            double limit = growth * unrounded[i] * (i % 2 == 0 ? size : 1) + rounding[i];
            Assert.True(measured[i] <= limit, $"{e.Name}, figure {i}: {measured[i]} exceeds {limit}.");
        }
    }

    private static (double Metres, double Seconds)[] Measure(IEllipsoid e, Opener open, GeoPoint from, double length)
    {
        (double Azimuth, Arrival End)[] lines = [.. Enumerable.Range(0, 72).Select(i => (5.0 * i, e.Direct(from, 5.0 * i, length)))];
        return
        [
            Direct(SurveyOrder.First),
            Direct(SurveyOrder.Third),
            Misses.Worst(
                lines.Select(line => Misses.Of(open().Inverse(from, line.End.Point).Result, new(length, line.Azimuth, line.End.Azimuth)))),
        ];

        (double, double) Direct(SurveyOrder order) => Misses.Worst(lines.Select(line =>
        {
            Arrival end = open().Direct(from, line.Azimuth, length, order).Result;
            return (e.Distance(end.Point, line.End.Point), Misses.Seconds(end.Azimuth, line.End.Azimuth));
        }));
    }
}
