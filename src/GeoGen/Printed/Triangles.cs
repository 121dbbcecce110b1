namespace GeoGen.Printed;

/// <summary>
/// What every book does with a triangle of a chain. By Legendre's theorem, a small spherical triangle has the sides
/// of the plane one whose angles are each less by a third of the excess. Angles are degrees.
/// </summary>
internal static class Triangles
{
    /// <summary>Angles that miss 180° by more than this are a blunder, and neither excess nor error of observation.</summary>
    private const double LargestMisclosure = 1;

    /// <summary>The sine rule.</summary>
    public static double SideOpposite(double angle, double knownSide, double knownAngle) =>
        knownSide / Desk.Sin(knownAngle) * Desk.Sin(angle);

    /// <summary>Twice the area, from two sides and the angle between them. Times the book's factor, it is the spherical excess.</summary>
    public static double DoubleArea(double side, double otherSide, double angleBetween) => side * otherSide * Desk.Sin(angleBetween);

    /// <summary>Legendre's plane angle: an observed or spherical angle less a third of what the three exceed 180° by.</summary>
    public static double PlaneAngle(double angle, double sumOfAngles) => angle - (sumOfAngles - 180) / 3;

    /// <summary>NaN passes, as missing data.</summary>
    public static double CheckSide(double side, string name) =>
        side <= 0 || double.IsInfinity(side)
            ? throw new ArgumentOutOfRangeException(name, side, "A side of a triangle must be a finite length above 0.")
            : side;

    /// <summary>NaN passes, as missing data.</summary>
    public static double CheckAngle(double angle, string name) =>
        angle is <= 0 or >= 180
            ? throw new ArgumentOutOfRangeException(name, angle, "An angle of a triangle must be between 0 and 180 degrees.")
            : angle;

    /// <summary>NaN passes, as missing data.</summary>
    public static double CheckSum(double sumOfAngles, string name) =>
        Math.Abs(sumOfAngles - 180) > LargestMisclosure
            ? throw new ArgumentOutOfRangeException(name, sumOfAngles, "The three angles of a triangle must sum to within a degree of 180.")
            : sumOfAngles;

    /// <summary>In seconds. Angles that pass <see cref="CheckSum"/> cannot belong to a triangle with a larger excess. NaN passes.</summary>
    public static double CheckExcess(double excess, double side, string name) =>
        excess > LargestMisclosure * Desk.SecondsPerDegree
            ? throw new ArgumentOutOfRangeException(
                name, side, "The triangle is too large for Legendre's theorem: its excess is over a degree. Is the side in metres?")
            : excess;
}
