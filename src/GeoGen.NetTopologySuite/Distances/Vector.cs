using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Geometries;

/// <summary>A direction, or metres from the centre of the body, with Z along its axis.</summary>
internal readonly record struct Vector(double X, double Y, double Z)
{
    public double Length
    {
        [MethodImpl(AggressiveInlining)]
        get => Math.Sqrt(Dot(this));
    }

    [MethodImpl(AggressiveInlining)]
    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Vector operator *(Vector a, double scale) => new(a.X * scale, a.Y * scale, a.Z * scale);

    [MethodImpl(AggressiveInlining)]
    public double Dot(Vector other) => X * other.X + Y * other.Y + Z * other.Z;

    [MethodImpl(AggressiveInlining)]
    public Vector Cross(Vector other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    [MethodImpl(AggressiveInlining)]
    public Vector Abs() => new(Math.Abs(X), Math.Abs(Y), Math.Abs(Z));

    [MethodImpl(AggressiveInlining)]
    public Vector UnitOr(Vector fallback)
    {
        // The square of anything shorter would lose digits to underflow.
        double length = Length;
        return length > 1e-100 ? this * (1 / length) : fallback;
    }

    /// <summary>The distance to the straight line between two other positions.</summary>
    [MethodImpl(AggressiveInlining)]
    public double DistanceTo(Vector from, Vector to)
    {
        Vector line = to - from, offset = this - from;
        double along = offset.Dot(line), square = line.Dot(line);
        return (along <= 0 ? offset : along >= square ? offset - line : offset - line * (along / square)).Length;
    }
}
