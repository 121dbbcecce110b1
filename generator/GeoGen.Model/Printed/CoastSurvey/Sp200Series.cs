using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Printed.CoastSurvey;

/// <summary>
/// The series of SP200 for the auxiliary latitudes and for the logarithms of the radii, cut off where the book cuts
/// them off. The runtime's <c>Sp200Series</c> numbers the rows.
/// </summary>
internal static class Sp200Series
{
    private const int SecondsPlaces = 4;
    private const int LogarithmPlaces = 10;

    /// <summary>(a − b)/(a + b).</summary>
    public static DoubleDouble ThirdFlattening(Shape shape) => shape.Flattening / (2 - shape.Flattening);

    /// <summary>(a² − b²)/(a² + b²).</summary>
    public static DoubleDouble ThirdEccentricitySquared(Shape shape) => shape.EccentricitySquared / (2 - shape.EccentricitySquared);

    /// <summary>The geometric mean over all latitudes.</summary>
    public static DoubleDouble MeanPrimeVerticalRadius(Shape shape) => shape.SemiMajorAxis * (1 + ThirdFlattening(shape));

    public static PrintedTable Table(Shape shape)
    {
        Row[] rows = [.. Latitudes(shape), .. Radii(shape)];
        int[] terms = [0, 1, 2];
        return new(
            "sp200-series-coefficients",
            "The series for the auxiliary latitudes in seconds, and for the logarithms of the radii in metres",
            PrintedArguments.Named("series", [.. rows.Select(row => row.Name)]),
            [
                new("constant", LogarithmPlaces, row => rows[row].Constant),
                .. terms.Select(k => new PrintedColumn($"c{k + 1}", row => rows[row].Places, row => rows[row].Terms[k])),
                .. terms.Select(k => PrintedColumn.LogarithmOf($"log_c{k + 1}", row => rows[row].LogPlaces[k], row => rows[row].Terms[k])),
            ]);
    }

    private static Row[] Latitudes(Shape shape)
    {
        DoubleDouble e2 = shape.EccentricitySquared, n = ThirdFlattening(shape), mu = ThirdEccentricitySquared(shape);
        return
        [
            Latitude("to geocentric", 6, LogSeries(mu)),
            Latitude("from geocentric", 6, Times(-1, LogSeries(-mu))),
            Latitude("to parametric", 5, LogSeries(n)),
            Latitude("from parametric", 5, Times(-1, LogSeries(-n))),
            Latitude("to conformal", 5,
                Powers(e2, 1, (1, 2), (5, 24), (3, 32), (281, 5760)),
                -Powers(e2, 2, (5, 48), (7, 80), (697, 11520)),
                Powers(e2, 3, (13, 480), (461, 13440))),
            Latitude("from conformal", 6,
                Powers(e2, 1, (1, 2), (5, 24), (1, 12), (13, 360)),
                Powers(e2, 2, (7, 48), (29, 240), (811, 11520)),
                Powers(e2, 3, (7, 120), (81, 1120))),
            Latitude("to authalic", 5,
                Powers(e2, 1, (1, 3), (31, 180), (59, 560)), -Powers(e2, 2, (17, 360), (61, 1260)), Powers(e2, 3, (383, 45360))),
            Latitude("from authalic", 5,
                Powers(e2, 1, (1, 3), (31, 180), (517, 5040)), Powers(e2, 2, (23, 360), (251, 3780)), Powers(e2, 3, (761, 45360))),
            Latitude("to rectifying", 5,
                Powers(n, 1, (3, 2), (0, 1), (-9, 16)), -Powers(n, 2, (15, 16), (0, 1), (-15, 32)), Powers(n, 3, (35, 48))),
            Latitude("from rectifying", 5,
                Powers(n, 1, (3, 2), (0, 1), (-27, 32)), Powers(n, 2, (21, 16), (0, 1), (-55, 32)), Powers(n, 3, (151, 96))),
        ];
    }

    private static Row[] Radii(Shape shape)
    {
        DoubleDouble n = ThirdFlattening(shape), mean = MeanPrimeVerticalRadius(shape);
        DoubleDouble[] ofN = LogSeries(n), ofMu = LogSeries(ThirdEccentricitySquared(shape));
        return
        [
            Radius("prime vertical radius", Log10(mean), [8, 5, 3], Times(-1, ofN)),
            Radius("meridian radius", Log10(mean * (1 - n).Squared()), [9, 6, 3], Times(-3, ofN)),
            Radius("radius in azimuth", null, [9, 6, 4], Times(-1, LogSeries(shape.SecondEccentricitySquared))),
            Radius("geocentric radius", Log10(shape.SemiMajorAxis * (1 + n.Squared()) / (1 + n)),
                [8, 6, 3], [.. ofMu.Zip(ofN, (x, y) => x - y)]),
        ];
    }

    private static Row Latitude(string name, int placesOfSecondLog, params DoubleDouble[] radians) =>
        new(name, null, Times(1 / ArcSecond, radians), SecondsPlaces, [8, placesOfSecondLog, 3]);

    private static Row Radius(string name, DoubleDouble? constant, int[] logPlaces, DoubleDouble[] naturalTerms) =>
        new(name, constant, Times(Log10OfE, naturalTerms), LogarithmPlaces, logPlaces);

    /// <summary>The first terms of ln(1 + x).</summary>
    private static DoubleDouble[] LogSeries(DoubleDouble x) => [x, -x.Squared() / 2, x * x.Squared() / 3];

    private static DoubleDouble[] Times(DoubleDouble factor, DoubleDouble[] terms) => [.. terms.Select(term => factor * term)];

    /// <summary>The sum of the fractions times successive powers of x.</summary>
    private static DoubleDouble Powers(DoubleDouble x, int firstPower, params (int Numerator, int Denominator)[] fractions)
    {
        DoubleDouble sum = 0;
        for (int power = firstPower + fractions.Length - 1; power >= 1; power--)
        {
            int place = power - firstPower;
            sum = x * (place < 0 ? sum : sum + (DoubleDouble)fractions[place].Numerator / fractions[place].Denominator);
        }

        return sum;
    }

    private sealed record Row(string Name, DoubleDouble? Constant, DoubleDouble[] Terms, int Places, int[] LogPlaces);
}
