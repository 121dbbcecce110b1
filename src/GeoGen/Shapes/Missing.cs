using System.Numerics;
using System.Runtime.InteropServices;

namespace GeoGen.Shapes;

/// <summary>NaN, which stands for missing data.</summary>
internal static class Missing
{
    public static GeoPoint Point => new(double.NaN, double.NaN);

    public static GeoBox Box => new(double.NaN, double.NaN, double.NaN, double.NaN);

    public static bool Is(GeoPoint point) => double.IsNaN(point.Latitude + point.Longitude);

    public static bool AnyOf(ReadOnlySpan<GeoPoint> points)
    {
        ReadOnlySpan<double> values = MemoryMarshal.Cast<GeoPoint, double>(points);
        ReadOnlySpan<Vector<double>> vectors = Vector.IsHardwareAccelerated ? MemoryMarshal.Cast<double, Vector<double>>(values) : [];
        Vector<long> numbers = Vector<long>.AllBitsSet;
        foreach (Vector<double> vector in vectors)
        {
            numbers &= Vector.Equals(vector, vector);
        }

        return numbers != Vector<long>.AllBitsSet || values[(vectors.Length * Vector<double>.Count)..].Contains(double.NaN);
    }
}
