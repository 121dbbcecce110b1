namespace GeoGen.Tests.Lookups;

/// <summary>The textbook formulas in plain doubles, which share nothing with the generator's.</summary>
public sealed class ClosedForms(IEllipsoid ellipsoid)
{
    private readonly double _a = ellipsoid.SemiMajorAxis, _f = ellipsoid.Flattening;
    private readonly double _e2 = ellipsoid.Flattening * (2 - ellipsoid.Flattening);

    public double PrimeVerticalRadius(double latitude) => _a / Math.Sqrt(1 - _e2 * Math.Pow(Sin(latitude), 2));

    public double MeridianRadius(double latitude) => _a * (1 - _e2) * Math.Pow(1 - _e2 * Math.Pow(Sin(latitude), 2), -1.5);

    public double IsometricLatitude(double latitude) =>
        double.RadiansToDegrees(Math.Asinh(Sin(latitude) / Cos(latitude)) - Math.Sqrt(_e2) * Math.Atanh(Math.Sqrt(_e2) * Sin(latitude)));

    public double Value(string lookup, double latitude) => lookup switch
    {
        "MeridianRadius" => MeridianRadius(latitude),
        "PrimeVerticalRadius" => PrimeVerticalRadius(latitude),
        "GaussianRadius" => Math.Sqrt(MeridianRadius(latitude) * PrimeVerticalRadius(latitude)),
        "ParallelRadius" => PrimeVerticalRadius(latitude) * Cos(latitude),
        "GeocentricRadius" => PrimeVerticalRadius(latitude) * double.Hypot(Cos(latitude), (1 - _e2) * Sin(latitude)),
        "MeridianArc" => MeridianArc(latitude),
        "GeocentricLatitude" => Angle((1 - _e2) * Sin(latitude), Cos(latitude)),
        "ParametricLatitude" => Angle((1 - _f) * Sin(latitude), Cos(latitude)),
        "ConformalLatitude" => Angle(Math.Sinh(double.DegreesToRadians(IsometricLatitude(latitude))), 1),
        "AuthalicLatitude" => AuthalicLatitude(latitude),
        "RectifyingLatitude" => 90 * MeridianArc(latitude) / MeridianArc(90),
        _ => throw new ArgumentException($"{lookup} has no closed form here.", nameof(lookup)),
    };

    public PositionFactors Factors(double latitude)
    {
        double second = Math.PI / 648000, r = MeridianRadius(latitude), n = PrimeVerticalRadius(latitude);
        double sin = Sin(latitude), cos = Cos(latitude), tan = sin / cos;
        return new PositionFactors(
            1 / (n * second),
            1 / (r * second),
            tan / (2 * r * n * second),
            1.5 * _e2 * sin * cos * second / (1 - _e2 * sin * sin),
            (1 + 3 * tan * tan) / (6 * n * n),
            sin * cos * cos * second * second / 12,
            1 / (2 * r * n * second));
    }

    private static double Sin(double degrees) => Math.Sin(double.DegreesToRadians(degrees));

    private static double Cos(double degrees) => Sin(90 - Math.Abs(degrees));

    private static double Angle(double y, double x) => double.RadiansToDegrees(Math.Atan2(y, x));

    /// <summary>Boole's rule on 512 steps.</summary>
    private static double Integral(Func<double, double> integrand, double from, double to)
    {
        const int Steps = 512;
        double step = (to - from) / Steps, start = integrand(from);
        double sum = Enumerable.Range(0, Steps + 1)
            .Sum(i => (integrand(from + i * step) - start) * (i is 0 or Steps ? 7 : i % 2 == 1 ? 32 : i % 4 == 2 ? 12 : 14));
        return double.DegreesToRadians(start * (to - from) + sum * step * 2 / 45);
    }

    private double MeridianArc(double latitude) => Integral(MeridianRadius, 0, latitude);

    /// <summary>From the area of the polar cap, which keeps its digits next to the pole.</summary>
    private double AuthalicLatitude(double latitude)
    {
        double Cap(double colatitude) => Integral(x => MeridianRadius(90 - x) * PrimeVerticalRadius(90 - x) * Sin(x), 0, colatitude);
        return Math.CopySign(90 - 2 * double.RadiansToDegrees(Math.Asin(Math.Sqrt(Cap(90 - Math.Abs(latitude)) / Cap(90) / 2))), latitude);
    }
}
