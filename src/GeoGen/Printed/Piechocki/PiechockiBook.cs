using GeoGen.CompilerServices;

namespace GeoGen.Printed;

/// <summary>How much of the Jordan-Hubeny series to take.</summary>
public enum PiechockiTerms
{
    /// <summary>F0 and the two terms of the second degree, as the paper does up to 1000 km.</summary>
    Three,

    /// <summary>All terms up to the sixth degree, for longer lines and high latitudes.</summary>
    Ten,
}

/// <summary>Opens Piechocki's tables.</summary>
public static class PiechockiExtensions
{
    /// <summary>Piechocki's tables and form for this ellipsoid.</summary>
    public static PiechockiBook Piechocki<T>(this T ellipsoid)
        where T : IPiechocki => new(ellipsoid.SemiMajorAxis, ellipsoid.Flattening, ellipsoid.PiechockiTables);
}

/// <summary>
/// Piechocki's tables for the Jordan-Hubeny inverse problem, for one ellipsoid, from <c>e.Piechocki()</c>, which costs
/// next to nothing. Coefficients are read to eight places at the mean latitude, in degrees north or south. NaN gives NaN.
/// </summary>
public readonly ref struct PiechockiBook
{
    internal const int Places = 8;

    // The columns are F0, Fs1 to Fs9, FL1, and FL3 to FL9.
    private const int ColumnOfFL1 = 10;

    private readonly PrintedCells _table;

    internal PiechockiBook(double semiMajorAxis, double flattening, PrintedCells table)
    {
        SemiMajorAxis = semiMajorAxis;
        AxisRatio = 1 - flattening;
        _table = table;
    }

    internal double SemiMajorAxis { get; }

    internal double AxisRatio { get; }

    /// <summary>F0, by Newton's interpolation of the second order.</summary>
    /// <param name="latitude">The mean latitude, in degrees.</param>
    /// <exception cref="ArgumentOutOfRangeException">The latitude is beyond the table.</exception>
    public double F0(double latitude)
    {
        TablePlace place = Find(latitude);
        (int row, double p) = place;

        // F0 is symmetric about the pole, which gives the rows past the last.
        int pole = _table.RowCount - 1;
        double next = _table[pole - Math.Abs(pole - row - 1), 0], afterNext = _table[pole - Math.Abs(pole - row - 2), 0];
        double secondDifference = afterNext - 2 * next + _table[row, 0];
        return Desk.Round(_table.Linear(place, 0) + p * (p - 1) / 2 * secondDifference, Places);
    }

    /// <summary>
    /// A coefficient of the series for the length, Ks, by linear interpolation. It is the natural value, not the table's whole number.
    /// </summary>
    /// <param name="index">From 1 to 9.</param>
    /// <param name="latitude">The mean latitude, in degrees.</param>
    /// <exception cref="ArgumentOutOfRangeException">The index or the latitude is beyond the table.</exception>
    public double Fs(int index, double latitude) => Read(CheckIndex(index), latitude);

    /// <summary>
    /// A coefficient of the series for the longitude, KL, by linear interpolation. It is the natural value, not the table's whole number.
    /// </summary>
    /// <param name="index">From 1 to 9.</param>
    /// <param name="latitude">The mean latitude, in degrees.</param>
    /// <exception cref="ArgumentOutOfRangeException">The index or the latitude is beyond the table.</exception>
    public double FL(int index, double latitude) => CheckIndex(index) switch
    {
        1 => Read(ColumnOfFL1, latitude),
        2 => Fs(2, latitude),
        _ => Read(ColumnOfFL1 + index - 2, latitude),
    };

    /// <summary>Solves the inverse problem without iteration, on Bessel's auxiliary sphere.</summary>
    /// <param name="from">End 1.</param>
    /// <param name="to">End 2.</param>
    /// <param name="terms">How much of each series to take.</param>
    public PiechockiWorksheet Inverse(GeoPoint from, GeoPoint to, PiechockiTerms terms = PiechockiTerms.Three) =>
        terms is PiechockiTerms.Three or PiechockiTerms.Ten
            ? new(this, from, to, terms)
            : throw new ArgumentOutOfRangeException(nameof(terms), terms, "The series takes Three or Ten terms.");

    internal static int CheckIndex(int index) =>
        index is >= 1 and <= 9
            ? index
            : throw new ArgumentOutOfRangeException(nameof(index), index, "The index of a coefficient runs from 1 to 9.");

    private double Read(int column, double latitude) => Desk.Round(_table.Linear(Find(latitude), column), 0) / 1e8;

    private TablePlace Find(double latitude)
    {
        Check.Within(latitude, 90, "Piechocki's table runs from 0 to 90 degrees of latitude, north or south.", nameof(latitude));
        return _table.Find(Math.Abs(latitude), 60, "", "");
    }
}
