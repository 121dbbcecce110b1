using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Geometries;

/// <summary>How far some edges reach along one direction: their starts in the first lane, and their ends in the second.</summary>
internal readonly record struct Extent(Vector128<double> Low, Vector128<double> High)
{
    public static Extent None => new(Vector128.Create(double.MaxValue), Vector128.Create(double.MinValue));

    public double Middle => (Least + Most) / 2;

    public double Half => (Most - Least) / 2;

    /// <summary>The range of the starts or of the ends, whichever is the wider.</summary>
    public double Spread => Math.Max(High[0] - Low[0], High[1] - Low[1]);

    /// <summary>Which of those it is, and its middle.</summary>
    public (bool IsOfEnds, double Middle) Split =>
        High[1] - Low[1] > High[0] - Low[0] ? (true, (Low[1] + High[1]) / 2) : (false, (Low[0] + High[0]) / 2);

    private double Least => Math.Min(Low[0], Low[1]);

    private double Most => Math.Max(High[0], High[1]);

    [MethodImpl(AggressiveInlining)]
    public Extent With(Vector128<double> x, Vector128<double> y, Vector128<double> z, Vector direction)
    {
        Vector128<double> reach = x * direction.X + y * direction.Y + z * direction.Z;
#if NET9_0_OR_GREATER
        return new(Vector128.MinNative(Low, reach), Vector128.MaxNative(High, reach));
#else
        return new(Vector128.Min(Low, reach), Vector128.Max(High, reach));
#endif
    }
}
