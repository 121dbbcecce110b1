using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Lines;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Search;

/// <summary>A vector from the centre of the body, with Z along its axis.</summary>
internal readonly record struct Position(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Position operator -(Position a, Position b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Position operator *(Position a, double scale) => new(a.X * scale, a.Y * scale, a.Z * scale);

    /// <summary>The point on the unit sphere into which the ellipsoid stretches.</summary>
    [MethodImpl(NoInlining)]
    public static Position OnSphere(in GeodesicSeries series, GeoPoint point) =>
        Width.HasVectors ? OnSphere<Lanes128>(series, point) : OnSphere<Lanes64>(series, point);

    /// <summary>The point on the ellipsoid, in semi-major axes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Position OnEllipsoid(in GeodesicSeries series, GeoPoint point)
    {
        (double x, double y, double z) = OnSphere(series, point);
        return new(x, y, z * series.AxisRatio);
    }

    public double Dot(Position other) => X * other.X + Y * other.Y + Z * other.Z;

    public Position Cross(Position other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    [MethodImpl(AggressiveInlining)]
    private static Position OnSphere<V>(in GeodesicSeries series, GeoPoint point)
        where V : unmanaged, ILanes<V>
    {
        AuxiliarySphere.ParametricLatitude(series, point.Latitude, out Angle<V> beta);
        Degrees.SinCos(Degrees.Modest(point.Longitude), out V sin, out V cos);
        return new((beta.Cos * cos).First, (beta.Cos * sin).First, beta.Sin.First);
    }
}
