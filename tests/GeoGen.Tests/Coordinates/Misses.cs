using System.Globalization;

namespace GeoGen.Tests.Coordinates;

/// <summary>Errors in metres, and their limits.</summary>
public static class Misses
{
    /// <summary>A limit stated for the Earth, scaled by the axis and doubled beyond a flattening of 1/100.</summary>
    public static double Limit(IEllipsoid e, double nanometres) =>
        nanometres * 1e-9 * e.SemiMajorAxis / 6378137 * (e.Flattening > 0.01 ? 2 : 1);

    public static double Length(double x, double y, double z = 0) => Math.Sqrt(x * x + y * y + z * z);

    /// <summary>Between a point and the right one, on a sphere of the radius given.</summary>
    public static double OnSphere(double radius, GeoPoint point, Exact latitude, Exact longitude)
    {
        int turns = double.IsNaN(point.Longitude) ? 0 : (int)Math.Round((point.Longitude - longitude) / 360);
        double east = (longitude + 360 * turns).ErrorOf(point.Longitude) * double.CosPi(latitude / 180);
        return radius * double.DegreesToRadians(Length(latitude.ErrorOf(point.Latitude), east));
    }

    /// <summary>An input of a reference file, whose short digits stand for the double that they round to.</summary>
    public static Exact Input(Exact written) => Exact.Parse(written.Nearest.ToString("E24", CultureInfo.InvariantCulture));

    public static double Between(EcefPoint a, EcefPoint b) => Length(a.X - b.X, a.Y - b.Y, a.Z - b.Z);
}
