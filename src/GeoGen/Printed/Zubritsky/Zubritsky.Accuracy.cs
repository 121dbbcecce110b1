namespace GeoGen.Printed;

public static partial class Zubritsky
{
    /// <summary>The accuracy that a class of triangulation demands of l, Θ and D.</summary>
    /// <param name="triangulationClass">The class.</param>
    /// <param name="length">l, in metres. The book works with 2.</param>
    /// <param name="distance">D, in metres. By default the usual side of the class.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// There is no such class, the length is negative, or the distance is no greater than it.
    /// </exception>
    public static RequiredAccuracy Accuracy(TriangulationClass triangulationClass, double length = 2, double? distance = null)
    {
        const double FirstClassError = 0.7, FirstClassLimit = 0.05;
        (double angleError, double usualSide, int decimals) = triangulationClass switch
        {
            TriangulationClass.First => (FirstClassError, 25_000, 2),
            TriangulationClass.Second => (2.5, 10_000, 2),
            TriangulationClass.Third => (5, 5_000, 1),
            _ => throw new ArgumentOutOfRangeException(
                nameof(triangulationClass), triangulationClass, "The book has classes I, II and III."),
        };
        double limit = Math.Round(FirstClassLimit * angleError / FirstClassError, 2);
        return new RequiredAccuracy
        {
            AngleError = angleError,
            CorrectionLimit = limit,
            // Two corrections of three elements each.
            Share = Math.Round(limit / Math.Sqrt(6), 2, MidpointRounding.ToZero),
            CorrectionDecimals = decimals,
            Length = Measured.Offset(length),
            Distance = Measured.Side(distance ?? usualSide, length, nameof(distance)),
        };
    }
}
