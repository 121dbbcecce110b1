using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Printed.CoastSurvey;

/// <summary>
/// The correction c = log(x/sin x), inverted: beside each round c stand the logarithms of the arc and of the length
/// that give it. The inverse computation corrects half arcs, so its entries are for twice the arc.
/// </summary>
internal static class ArcSine
{
    private const int LastOfInverse = 2750;

    public static PrintedColumn[] Columns(Shape shape, Func<int, int> places)
    {
        // The books' 1.4910: the mean of colog A′ over all latitudes, to four places.
        DoubleDouble exactColog = Log10(Sp200Series.MeanPrimeVerticalRadius(shape) * ArcSecond);
        DoubleDouble meanCologA = (DoubleDouble)PrintedCell.Round(exactColog, 4).Units / 1e4;
        return
        [
            new("direct_logs", places, c => LogSeconds(c) + meanCologA, Notation.Logarithm),
            new("direct_logarc", places, c => LogSeconds(c), Notation.Logarithm),
            new("inverse_logs", places, c => LogOfTwice(c) + meanCologA, Notation.Logarithm),
            new("inverse_logarc", places, LogOfTwice, Notation.Logarithm),
        ];
    }

    private static DoubleDouble? LogOfTwice(int correction) =>
        correction > LastOfInverse ? (DoubleDouble?)null : LogSeconds(correction) + Log10(2);

    private static DoubleDouble LogSeconds(int correction)
    {
        // ln(x/sin x) = x²/6 + x⁴/180 + x⁶/2835 + x⁸/37800, solved for x². Each pass gains four digits.
        DoubleDouble target = correction / (Log10OfE * 1e8), square = 0;
        for (int pass = 0; pass < 5; pass++)
        {
            square = 6 * target / (1 + square / 30 + square.Squared() / 472.5 + square * square.Squared() / 6300);
        }

        return Log10(square.Sqrt() / ArcSecond);
    }
}
