using System.Globalization;

namespace GeoGen.Printed;

/// <summary>
/// Corrections for an instrument or a signal that is not over its mark, after I. V. Zubritsky (Gorki, 1949).
/// Lengths are horizontal, in metres. Angles are degrees, clockwise; corrections are seconds of arc, and are added.
/// NaN stands for missing data: it gives NaN and throws nothing.
/// </summary>
public static partial class Zubritsky
{
    /// <summary>The book's correction, ρ l sin(M + Θ)/D, in seconds of arc and not rounded.</summary>
    /// <param name="offset">The centering elements, for c, or the reduction elements, for r.</param>
    /// <param name="direction">M: degrees clockwise from the origin of directions.</param>
    /// <param name="distance">D: metres from the mark to the far station.</param>
    /// <exception cref="ArgumentOutOfRangeException">The distance is no greater than the offset, or a value is infinite.</exception>
    public static double Correction(StationOffset offset, double direction, double distance) =>
        DrawnCorrection(offset.Perpendicular(direction), Measured.Side(distance, offset.Length));

    /// <summary>The exact correction, whose sine is l sin(M + Θ)/D, in seconds of arc.</summary>
    /// <inheritdoc cref="Correction"/>
    public static double ExactCorrection(StationOffset offset, double direction, double distance) =>
        Desk.SecondsPerRadian * Math.Asin(offset.Perpendicular(direction) / Measured.Side(distance, offset.Length));

    /// <summary>The correction from a drawing, ρ h/D, in seconds of arc. The book allows it as a check, for l under 0.1 m.</summary>
    /// <param name="perpendicular">
    /// h: the mark's distance from the drawn direction, in metres on the ground, positive when the mark is to its left.
    /// </param>
    /// <param name="distance">D: metres from the mark to the far station.</param>
    /// <exception cref="ArgumentOutOfRangeException">The distance is no greater than the perpendicular, or a value is infinite.</exception>
    public static double DrawnCorrection(double perpendicular, double distance) =>
        Desk.SecondsPerRadian * Check.NotInfinite(perpendicular) / Measured.Side(distance, perpendicular);

    /// <summary>Works the book's form for one correction, with its five-place sines and logarithms.</summary>
    /// <param name="offset">The centering elements, for c, or the reduction elements, for r.</param>
    /// <param name="direction">M: degrees clockwise from the origin of directions.</param>
    /// <param name="distance">D: metres from the mark to the far station.</param>
    /// <param name="triangulationClass">Classes I and II round the result to 0.01″, and class III to 0.1″.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The distance is no greater than the offset, a value is infinite, or there is no such class.
    /// </exception>
    public static CorrectionWorksheet CorrectionForm(
        StationOffset offset, double direction, double distance, TriangulationClass triangulationClass = TriangulationClass.First) =>
        new(offset, Check.NotInfinite(direction), Measured.Side(distance, offset.Length), Accuracy(triangulationClass).CorrectionDecimals);

    /// <summary>The book's corrections for every direction of a station.</summary>
    /// <param name="centering">The instrument's offset, or <c>default</c> if it stands over the mark.</param>
    /// <param name="reduction">The signal's offset, or <c>default</c> if it stands over the mark.</param>
    /// <param name="sights">The directions and their sides.</param>
    /// <param name="results">Room for one result for each sight.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A distance is no greater than an offset, or a value is infinite. Nothing is written.
    /// </exception>
    /// <exception cref="ArgumentException">The results are too short, or partly overlap the sights.</exception>
    public static void Corrections(
        StationOffset centering, StationOffset reduction, ReadOnlySpan<Sight> sights, Span<StationCorrection> results)
    {
        results = StationRoom(centering, reduction, sights, results);
        for (int i = 0; i < sights.Length; i++)
        {
            (double direction, double distance) = sights[i];
            results[i] = new(Correction(centering, direction, distance), Correction(reduction, direction, distance));
        }
    }

    /// <summary>The exact corrections for every direction of a station.</summary>
    /// <inheritdoc cref="Corrections"/>
    public static void ExactCorrections(
        StationOffset centering, StationOffset reduction, ReadOnlySpan<Sight> sights, Span<StationCorrection> results)
    {
        results = StationRoom(centering, reduction, sights, results);
        for (int i = 0; i < sights.Length; i++)
        {
            (double direction, double distance) = sights[i];
            results[i] = new(ExactCorrection(centering, direction, distance), ExactCorrection(reduction, direction, distance));
        }
    }

    /// <summary>The corrections from one drawing for every direction of a station, in seconds of arc.</summary>
    /// <param name="perpendiculars">h for each direction: see <see cref="DrawnCorrection"/>.</param>
    /// <param name="distances">D for each direction, in metres.</param>
    /// <param name="results">Room for one result for each direction.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A distance is no greater than its perpendicular, or a value is infinite. Nothing is written.
    /// </exception>
    /// <exception cref="ArgumentException">The inputs differ in length, or the results are too short or partly overlap them.</exception>
    public static void DrawnCorrections(ReadOnlySpan<double> perpendiculars, ReadOnlySpan<double> distances, Span<double> results)
    {
        Check.SameLength(distances.Length, perpendiculars.Length, nameof(distances));
        results = Check.Room(results, perpendiculars.Length);
        Check.Apart(perpendiculars, results);
        Check.Apart(distances, results);
        for (int i = 0; i < distances.Length; i++)
        {
            CheckItem(i, perpendiculars[i], nameof(perpendiculars), distances[i], nameof(distances), Math.Abs(perpendiculars[i]));
        }

        for (int i = 0; i < distances.Length; i++)
        {
            results[i] = DrawnCorrection(perpendiculars[i], distances[i]);
        }
    }

    /// <summary>Checks a whole station, and returns the part of <paramref name="results"/> that will be written.</summary>
    internal static Span<StationCorrection> StationRoom(
        StationOffset centering, StationOffset reduction, ReadOnlySpan<Sight> sights, Span<StationCorrection> results)
    {
        results = Check.Room(results, sights.Length);
        Check.Apart(sights, results);
        double longerOffset = double.MaxNumber(centering.Length, reduction.Length);
        for (int i = 0; i < sights.Length; i++)
        {
            CheckItem(i, sights[i].Direction, nameof(sights), sights[i].Distance, nameof(sights), longerOffset);
        }

        return results;
    }

    private static void CheckItem(int index, double value, string name, double distance, string distanceName, double offset)
    {
        if (double.IsInfinity(value))
        {
            throw new ArgumentOutOfRangeException(
                name, value, string.Create(CultureInfo.InvariantCulture, $"The value at index {index} must be finite."));
        }

        if (distance <= double.MaxNumber(offset, 0) || double.IsInfinity(distance))
        {
            throw new ArgumentOutOfRangeException(distanceName, distance, string.Create(
                CultureInfo.InvariantCulture,
                $"The distance at index {index} must be finite and greater than the offset. Are both in metres?"));
        }
    }
}
