using GeoGen.CompilerServices;

namespace GeoGen.Printed;

/// <summary>
/// Zubritsky's two tables for one ellipsoid, from <c>e.Zubritsky()</c>, which costs next to nothing. They are read as the book
/// reads them: on the nearest row, with one column for each digit of the multiplier. NaN gives NaN.
/// </summary>
public readonly ref partial struct ZubritskyBook
{
    private readonly PrintedCells _q;
    private readonly PrintedCells _excess;
    private readonly LookupTable _naturalA, _naturalB;
    private readonly double _flattening;

    internal ZubritskyBook(PrintedCells q, PrintedCells excess, double flattening, LookupTable naturalA, LookupTable naturalB)
    {
        _q = q;
        _excess = excess;
        _flattening = flattening;
        _naturalA = naturalA;
        _naturalB = naturalB;
    }

    /// <summary>
    /// Table I: Q = ρ l sin(M + Θ), which is the correction in seconds of arc times D in metres. It is the same for every ellipsoid.
    /// </summary>
    /// <param name="length">l, in metres. The table's columns are centimetres.</param>
    /// <param name="angle">M + Θ, in degrees, in any quadrant.</param>
    /// <exception cref="ArgumentOutOfRangeException">The length is negative, or a value is infinite.</exception>
    public double Q(double length, double angle)
    {
        double acute = Desk.Acute(Check.NotInfinite(angle));
        double q = ByDigits(_q, _q.Find(Math.Abs(acute), 60, "Table I", "degrees"), Measured.Offset(length) * 100, places: 6);
        return Math.CopySign(q, acute) + 0.0;
    }

    /// <summary>The correction from Table I, Q/D, in seconds of arc and not rounded.</summary>
    /// <param name="offset">The centering elements, for c, or the reduction elements, for r.</param>
    /// <param name="direction">M: degrees clockwise from the origin of directions.</param>
    /// <param name="distance">D: metres from the mark to the far station.</param>
    /// <exception cref="ArgumentOutOfRangeException">The distance is no greater than the offset, or a value is infinite.</exception>
    public double Correction(StationOffset offset, double direction, double distance) =>
        Q(offset.Length, offset.AngleTo(direction)) / Measured.Side(distance, offset.Length);

    /// <summary>The corrections from Table I for every direction of a station.</summary>
    /// <param name="centering">The instrument's offset, or <c>default</c> if it stands over the mark.</param>
    /// <param name="reduction">The signal's offset, or <c>default</c> if it stands over the mark.</param>
    /// <param name="sights">The directions and their sides.</param>
    /// <param name="results">Room for one result for each sight.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A distance is no greater than an offset, or a value is infinite. Nothing is written.
    /// </exception>
    /// <exception cref="ArgumentException">The results are too short, or partly overlap the sights.</exception>
    public void Corrections(StationOffset centering, StationOffset reduction, ReadOnlySpan<Sight> sights, Span<StationCorrection> results)
    {
        results = Zubritsky.StationRoom(centering, reduction, sights, results);
        for (int i = 0; i < sights.Length; i++)
        {
            (double direction, double distance) = sights[i];
            results[i] = new(Correction(centering, direction, distance), Correction(reduction, direction, distance));
        }
    }

    /// <summary>Table II: the spherical excess of a triangle, in seconds of arc to four decimals.</summary>
    /// <param name="latitude">The mean latitude of the vertices, from 30° to 80° north or south.</param>
    /// <param name="doubleArea">2P: twice the triangle's area, in square kilometres as in the book.</param>
    /// <exception cref="ArgumentOutOfRangeException">The latitude is beyond the table, or the area is negative or infinite.</exception>
    public double Excess(double latitude, double doubleArea)
    {
        if (doubleArea < 0 || double.IsInfinity(doubleArea))
        {
            throw new ArgumentOutOfRangeException(nameof(doubleArea), doubleArea, "An area must be finite and not negative.");
        }

        TablePlace row = _excess.Find(Math.Abs(Check.Latitude(latitude)), 1, "Table II", "degrees, north or south", nameof(latitude));
        return ByDigits(_excess, row, doubleArea / 100, places: 4);
    }

    /// <summary>Multiplies by adding: the columns hold 1 to 9 times the row's value, and each part keeps so many places.</summary>
    private static double ByDigits(PrintedCells table, TablePlace row, double multiplier, int places)
    {
        // The digits after the fourth decimal are micrometres of l, or change no place of the excess.
        const double LastDigit = 1e-4;

        double digits = Math.Round(multiplier / LastDigit), sum = 0;
        if (!double.IsFinite(row.Fraction + digits))
        {
            return table.Nearest(row, 0) * multiplier;
        }

        for (double scale = LastDigit; digits > 0; digits = Math.Floor(digits / 10), scale *= 10)
        {
            int digit = (int)(digits % 10);
            sum += digit == 0 ? 0 : Desk.Round(table.Nearest(row, digit - 1) * scale, places);
        }

        return Desk.Round(sum, places);
    }
}
