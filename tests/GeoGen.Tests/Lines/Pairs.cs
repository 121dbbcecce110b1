using CsCheck;

namespace GeoGen.Tests.Lines;

/// <summary>
/// Pairs of points that crowd where solvers fail: at every scale around the start, the antipode, the poles and the equator.
/// </summary>
public static class Pairs
{
    private static readonly Gen<double> Uniform = Seeded.Between(-1, 1);

    private static readonly Gen<double> Nudge = Gen.Frequency(
        (1, Gen.Const(0.0)),
        (4, Uniform.Select(Gen.Int[-16, 1], (digits, exponent) => digits * Math.Pow(10, exponent))),
        (2, Uniform.Select(digits => digits * 30)));

    private static readonly Gen<double> Latitude = Gen.Frequency(
        (3, Uniform.Select(share => 90 * share)),
        (1, Nudge),
        (1, Nudge.Select(nudge => Math.CopySign(90, nudge) - nudge)));

    public static Gen<GeoPoint> Point { get; } = Latitude.Select(
        Gen.OneOf(Gen.Const(0.0), Uniform), (latitude, share) => new GeoPoint(latitude, 180 * share));

    public static Gen<(GeoPoint From, GeoPoint To)> On(IEllipsoid e) => Gen.OneOf(
        Gen.Select(Point, Point),
        Gen.Select(Point, Nudge, Nudge, (from, north, east) => (from, Moved(from.Latitude + north, from.Longitude + east))),
        Gen.Select(Point, Nudge, Nudge, (from, north, east) => (from, Moved(north - from.Latitude, from.Longitude + 180 + east))),
        Gen.Select(Point, Nudge, Nudge, (from, north, east) =>
            (from, Moved(north - from.Latitude, from.Longitude + CuspLongitude(e, from) + east))));

    public static (GeoPoint From, GeoPoint To)[] Awkward(IEllipsoid e, int count) => Seeded.Draw(On(e), count);

    /// <summary>Close to where the lines that set out due east first meet again.</summary>
    private static double CuspLongitude(IEllipsoid e, GeoPoint from) => 180 * (1 - e.Flattening * double.CosPi(from.Latitude / 180));

    private static GeoPoint Moved(double latitude, double longitude) => new(Math.Clamp(latitude, -90, 90), longitude);
}
