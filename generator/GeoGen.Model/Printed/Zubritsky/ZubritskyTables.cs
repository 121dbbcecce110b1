using GeoGen.Model.Arithmetic;
using static System.FormattableString;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Printed.Zubritsky;

/// <summary>Two tables of multiples, with one column for each digit from 1 to 9.</summary>
internal static class ZubritskyTables
{
    private static IEnumerable<int> Digits => Enumerable.Range(1, 9);

    public static IReadOnlyList<PrintedTable> Of(Shape shape) =>
    [
        new("zubritsky-table1-q", "Table I: Q, the correction in seconds times the side in metres, for l in centimetres",
            PrintedArguments.Stepped("M + Θ", ArgumentUnit.Minutes, 0, (5, 66 * 60), (10, 90 * 60)),
            [.. Digits.Select(centimetres =>
                new PrintedColumn(Invariant($"{centimetres}"), centimetres <= 3 ? 2 : 1, minutes => Q(centimetres, minutes)))]),
        new("zubritsky-table2-excess", "Table II: the spherical excess in seconds, for twice the area in square kilometres",
            PrintedArguments.Stepped("latitude", ArgumentUnit.Degrees, 30, (1, 80)),
            [.. Digits.Select(digit =>
                new PrintedColumn(Invariant($"{100 * digit}"), 4, latitude => Excess(shape, 100 * digit, latitude)))]),
    ];

    private static DoubleDouble Q(int centimetres, int minutes) =>
        centimetres * SinCosDegrees((DoubleDouble)minutes / 60).Sin / (100 * ArcSecond);

    private static DoubleDouble Excess(Shape shape, int doubleArea, int latitude) =>
        doubleArea * 1e6 * SphericalExcess.Factor(shape, latitude);
}
