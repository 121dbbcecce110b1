using System.Runtime.InteropServices;

namespace GeoGen.Benchmarks;

/// <summary>
/// The peer for conversions: one operation of PROJ, run in place by its batch call. Angles are radians, and longitude is x.
/// </summary>
internal sealed unsafe partial class ProjTransform : IDisposable
{
    private readonly nint _operation;

    /// <param name="definition">A PROJ string, such as <c>+proj=utm +zone=33 +ellps=WGS84</c>.</param>
    public ProjTransform(string definition)
    {
        _operation = Create(0, definition);
        if (_operation == 0)
        {
            throw new ArgumentException($"PROJ cannot read '{definition}'.", nameof(definition));
        }
    }

    public void Forward(Span<double> x, Span<double> y, Span<double> z = default) => Run(1, x, y, z);

    public void Inverse(Span<double> x, Span<double> y, Span<double> z = default) => Run(-1, x, y, z);

    public void Dispose() => Destroy(_operation);

    [LibraryImport("proj", EntryPoint = "proj_create", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint Create(nint context, string definition);

    [LibraryImport("proj", EntryPoint = "proj_destroy")]
    private static partial nint Destroy(nint operation);

    [LibraryImport("proj", EntryPoint = "proj_trans_generic")]
    private static partial nuint Transform(
        nint operation, int direction, double* x, nuint xStride, nuint xCount, double* y, nuint yStride, nuint yCount,
        double* z, nuint zStride, nuint zCount, double* t, nuint tStride, nuint tCount);

    private void Run(int direction, Span<double> x, Span<double> y, Span<double> z)
    {
        const nuint Stride = sizeof(double);
        fixed (double* xs = x, ys = y, zs = z)
        {
            Transform(
                _operation, direction, xs, Stride, (nuint)x.Length, ys, Stride, (nuint)y.Length, zs, Stride, (nuint)z.Length, null, 0, 0);
        }

        // PROJ marks a failure with an infinity, and fails faster than it converts.
        if (!double.IsFinite(x[0]) || !double.IsFinite(x[^1]))
        {
            throw new InvalidOperationException("PROJ could not convert the points.");
        }
    }
}
