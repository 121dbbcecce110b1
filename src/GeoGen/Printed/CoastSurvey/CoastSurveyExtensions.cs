using GeoGen.CompilerServices;

namespace GeoGen.Printed;

/// <summary>Opens the Coast and Geodetic Survey's books, and reads what only Special Publication 200 has.</summary>
public static class CoastSurveyExtensions
{
    /// <summary>Special Publication 200 for this ellipsoid: eight-place logarithms, from pole to pole.</summary>
    public static CoastSurveyBook Sp200<T>(this T ellipsoid)
        where T : ISp200 =>
        new(new Edition(IsSp8: false), ellipsoid.Flattening, ellipsoid.FactorATable, ellipsoid.FactorBTable,
            ellipsoid.Sp200Table7Factors, ellipsoid.Sp200Table7Factors, ellipsoid.Sp200Table1Logm,
            ellipsoid.Sp200ArcSine, ellipsoid.Sp200Table4Logsec, ellipsoid.Sp200Table5Conversion);

    /// <summary>Special Publication 8 for this ellipsoid: seven-place logarithms, up to latitude 72°.</summary>
    public static CoastSurveyBook Sp8<T>(this T ellipsoid)
        where T : ISp8 =>
        new(new Edition(IsSp8: true), ellipsoid.Flattening, ellipsoid.FactorATable, ellipsoid.FactorBTable,
            ellipsoid.Sp8Table5Factors, ellipsoid.Sp8Table5Logf, ellipsoid.Sp8Table1Logm,
            ellipsoid.Sp8ArcSine, ellipsoid.Sp8Table3Logsec, ellipsoid.Sp8Table4Conversion);

    /// <summary>Reads the meridian arc from Table VII, linearly, in metres to the millimetre. It is negative in the south.</summary>
    /// <param name="ellipsoid">The ellipsoid.</param>
    /// <param name="latitude">Degrees north.</param>
    /// <exception cref="ArgumentOutOfRangeException">The latitude is beyond the table.</exception>
    public static double Sp200MeridianArc<T>(this T ellipsoid, double latitude)
        where T : ISp200 => ellipsoid.Sp200().MeridianArc(latitude);

    /// <summary>Reads the logarithm of a conversion from Table V.</summary>
    /// <param name="ellipsoid">The ellipsoid.</param>
    /// <param name="conversion">The column.</param>
    /// <param name="multiple">The number of units to convert, from 1 to 9.</param>
    /// <exception cref="ArgumentOutOfRangeException">The multiple is beyond the table.</exception>
    public static Logarithm Sp200LogConversion<T>(this T ellipsoid, SurveyConversion conversion, int multiple)
        where T : ISp200 => ellipsoid.Sp200().LogConversion(conversion, multiple);

    /// <summary>Reads a dimension or a derived constant from Table VI.</summary>
    public static TabulatedNumber Sp200Constant<T>(this T ellipsoid, Sp200Constant constant)
        where T : ISp200
    {
        PrintedCells table = ellipsoid.Sp200Table6Constants;
        int row = table.Find((int)constant, 1, "The numbering of Table VI", "", nameof(constant)).Row;
        return Tabulated(table[row, 0], table[row, 1], 10);
    }

    /// <summary>Reads the coefficients of a series for an auxiliary latitude or a radius.</summary>
    public static SeriesCoefficients Sp200Series<T>(this T ellipsoid, Sp200Series series)
        where T : ISp200
    {
        PrintedCells table = ellipsoid.Sp200SeriesCoefficients;
        int row = table.Find((int)series, 1, "The numbering of the series", "", nameof(series)).Row;
        return new(
            double.IsNaN(table[row, 0]) ? 0 : table[row, 0],
            Tabulated(table[row, 1], table[row, 4], 8),
            Tabulated(table[row, 2], table[row, 5], 5),
            Tabulated(table[row, 3], table[row, 6], 3));
    }

    private static TabulatedNumber Tabulated(double value, double log, int places)
    {
        if (double.IsNaN(log))
        {
            return new(0, Logarithm.Of(0, places));
        }

        // The book gives some series one place more than the others.
        var logarithm = new Logarithm(log, Desk.Round(log, places) == log ? places : places + 1, value < 0);
        return new(double.IsNaN(value) ? logarithm.Number : value, logarithm);
    }
}
