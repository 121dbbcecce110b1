using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Printed.Piechocki;

/// <summary>
/// The coefficients of the Jordan-Hubeny series, cut off at the powers of η² where the paper cuts them off.
/// Its three tables share their arguments, and are one here. FL2 is Fs2, and has no column.
/// </summary>
internal static class PiechockiTables
{
    private const double UnitsInOne = 1e8;

    public static IReadOnlyList<PrintedTable> Of(Shape shape) =>
    [
        new("piechocki-tables", "Tables 1 to 3: F0, and the other coefficients in units of the eighth decimal",
            PrintedArguments.Stepped("mean latitude", ArgumentUnit.Minutes, 0, (10, 90 * 60)),
            [
                new("F0", 8, minutes => (1 + shape.SecondEccentricitySquared * SinCos(minutes).Cos.Squared()).Sqrt()),
                Series(shape, "Fs1", 0, 192, [-8, 8], [4, -60], [-3, 87]),
                Series(shape, "Fs2", 1, 192, [0, -16], [0, -8], [0, 2]),
                Series(shape, "Fs3", 0, 5760, [12, -12], [-39, 408, -33]),
                Series(shape, "Fs4", 1, 5760, [-8, 16, 120], [-4, -140, 144]),
                Series(shape, "Fs5", 2, 5760, [0, -72, 40], [0, -108, 92]),
                Series(shape, "Fs6", 0, 60480, [-3, 3]),
                Series(shape, "Fs7", 1, 60480, [8, 16, 168]),
                Series(shape, "Fs8", 2, 60480, [-3, 23, 469, -105]),
                Series(shape, "Fs9", 3, 60480, [0, -102, 168, -14]),
                Series(shape, "FL1", 0, 192, [-8, -24], [4, -12], [-3, 27]),
                Series(shape, "FL3", 0, 5760, [-4, -60], [-15, 24, 135]),
                Series(shape, "FL4", 1, 5760, [-8, -80, 120], [-4, -92, 240]),
                Series(shape, "FL5", 2, 5760, [0, -72, 24], [0, -108, 84]),
                Series(shape, "FL6", 0, 60480, [-1, -63]),
                Series(shape, "FL7", 1, 60480, [4, -56, 420]),
                Series(shape, "FL8", 2, 60480, [-3, -105, 483, -63]),
                Series(shape, "FL9", 3, 60480, [0, -102, 108, -6]),
            ]),
    ];

    /// <summary>
    /// (cos²B)^cosinePower / divisor · Σ numerators[i][j] (η²)^(i+1) (tan²B)^j, with η² = e′² cos²B.
    /// The tangents are multiplied out, so that it holds at the pole.
    /// </summary>
    private static PrintedColumn Series(Shape shape, string name, int cosinePower, int divisor, params int[][] numerators) =>
        new(name, 0, minutes =>
        {
            (DoubleDouble sin, DoubleDouble cos) = SinCos(minutes);
            DoubleDouble sum = 0;
            for (int i = 0; i < numerators.Length; i++)
            {
                for (int j = 0; j < numerators[i].Length; j++)
                {
                    sum += numerators[i][j] * Power(shape.SecondEccentricitySquared, i + 1)
                        * Power(sin.Squared(), j) * Power(cos.Squared(), cosinePower + i + 1 - j);
                }
            }

            return sum * UnitsInOne / divisor;
        });

    private static (DoubleDouble Sin, DoubleDouble Cos) SinCos(int minutes) => Elementary.SinCosDegrees((DoubleDouble)minutes / 60);

    private static DoubleDouble Power(DoubleDouble x, int exponent) => exponent == 0 ? 1 : x * Power(x, exponent - 1);
}
