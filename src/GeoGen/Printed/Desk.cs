using GeoGen.Lanes;

namespace GeoGen.Printed;

/// <summary>The arithmetic of a computer's desk: angles in degrees, and every line rounded to its places.</summary>
internal static class Desk
{
    public const double SecondsPerDegree = 3600;
    public const double SecondsPerRadian = 648000 / Math.PI;

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12];

    /// <summary>Rounds as on paper: a decimal tie goes away from zero, even if its double falls just short. Never gives −0.</summary>
    public static double Round(double value, int places)
    {
        double scale = PowersOfTen[places], units = Math.Abs(value) * scale;
        return Math.CopySign(Math.Floor(units + 0.5 + Math.Min(1e-7 + 1e-15 * units, 1e-3)), value) / scale + 0.0;
    }

    /// <summary>Rounds an angle in degrees to some places of a second.</summary>
    public static double RoundSeconds(double degrees, int places) => Round(degrees * SecondsPerDegree, places) / SecondsPerDegree;

    /// <summary>Rounds a direction to some places of a second, from 0 up to but not including 360.</summary>
    public static double RoundAzimuth(double degrees, int places) => RoundSeconds(Unsigned(degrees), places) % 360;

    /// <summary>Exact at multiples of 90°.</summary>
    public static double Sin(double degrees) => double.SinPi(degrees / 180);

    /// <summary>Exact at multiples of 90°.</summary>
    public static double Cos(double degrees) => double.CosPi(degrees / 180);

    /// <summary>Infinite at odd multiples of 90°.</summary>
    public static double Tan(double degrees) => Sin(degrees) / Cos(degrees);

    public static double Atan2(double y, double x) => double.Atan2Pi(y, x) * 180;

    /// <summary>The same direction, from −180 to 180.</summary>
    public static double Signed(double degrees) => Degrees.Normalize(degrees);

    /// <summary>The angle from −90 to 90 that has the same sine.</summary>
    public static double Acute(double degrees)
    {
        double signed = Signed(degrees);
        return Math.Abs(signed) > 90 ? Math.CopySign(180, signed) - signed : signed;
    }

    /// <summary>The same direction, from 0 up to but not including 360.</summary>
    public static double Unsigned(double degrees)
    {
        double signed = Signed(degrees);
        return signed < 0 ? (signed + 360) % 360 : signed;
    }
}
