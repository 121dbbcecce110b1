namespace GeoGen;

/// <summary>Trigonometry in degrees, exact at the multiples of 90°.</summary>
internal static class Compass
{
    public static double Sin(double degrees) => double.SinPi(Signed(degrees) / 180);

    public static double Cos(double degrees) => Sin(90 - Math.Abs(Signed(degrees)));

    public static double Cot(double degrees) => Cos(degrees) / Sin(degrees);

    public static double Asin(double sine) => double.AsinPi(sine) * 180;

    public static double Atan(double tangent) => double.AtanPi(tangent) * 180;

    public static double Atan2(double y, double x) => double.Atan2Pi(y, x) * 180;

    /// <summary>The same direction, from −180 to 180.</summary>
    public static double Signed(double degrees) => Math.Abs(degrees) <= 180 ? degrees : Math.IEEERemainder(degrees, 360);

    /// <summary>The same direction, from 0 up to but not including 360.</summary>
    public static double Clockwise(double degrees)
    {
        double turned = degrees % 360;
        return turned < 0 ? (turned + 360) % 360 : Math.Abs(turned);
    }

    /// <summary>The shorter turn from one direction to another, from −180 to 180.</summary>
    public static double Turn(double from, double to) => Signed(Signed(to) - Signed(from));
}
