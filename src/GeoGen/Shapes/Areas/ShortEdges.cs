using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Shapes;

/// <summary>
/// The area under an edge of up to two degrees each way, from one sine and no geodesic: S = turn·sin φ·(1 − Q) at the mean latitude φ.
/// The generator fits Q as a polynomial in cos²φ and the squares of the rise and the turn. See EdgeArea.cs for the notation.
/// </summary>
internal static class ShortEdges
{
    /// <summary>The largest rise and turn, in degrees. Generated series are fitted to it, so it never changes.</summary>
    public const double Reach = 2;

    private const int CellsPerRow = 10;

    /// <summary>Sets every edge's excess. That of a long edge means nothing.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Solve<V>(ReadOnlySpan<double> series, Span<EdgeArea<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref EdgeArea<V> edge in block)
        {
            Degrees.SinCosOfAcute(V.Abs(edge.Middle), out V sin, out V cos);
            edge.Sin = sin;
            edge.CosSquared = cos * cos;
        }

        foreach (ref EdgeArea<V> edge in block)
        {
            // Next to a pole, 1 − sin φ keeps its digits only as cos²φ/(1 + sin φ).
            V sin = edge.Sin, t = edge.CosSquared;
            V main = V.Select(edge.IsPolar, t / (-1 - sin), sin);
            V shortfall = Shortfall(series, t, edge.Rise * edge.Rise, edge.Turn * edge.Turn);
            edge.Excess = V.MultiplyAdd(-sin, shortfall, main) * LaneMath.NegatedBy(edge.Turn, edge.Middle);
        }
    }

    /// <summary>Q, from the squares <paramref name="x"/> of the rise and <paramref name="y"/> of the turn.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V Shortfall<V>(ReadOnlySpan<double> series, V t, V x, V y)
        where V : unmanaged, ILanes<V>
    {
        V level = 0, sloping = 0;
        for (nint at = series.Length - CellsPerRow; at >= 0; at -= CellsPerRow)
        {
            ref double row = ref Unsafe.Add(ref MemoryMarshal.GetReference(series), at);
            level = V.MultiplyAdd(level, t, V.MultiplyAdd(Quadratic(y, ref Unsafe.Add(ref row, 1)), y, row));
            V steeper = V.MultiplyAdd(x, Unsafe.Add(ref row, 9), V.MultiplyAdd(y, Unsafe.Add(ref row, 8), Unsafe.Add(ref row, 7)));
            sloping = V.MultiplyAdd(sloping, t, V.MultiplyAdd(steeper, x, Quadratic(y, ref Unsafe.Add(ref row, 4))));
        }

        return V.MultiplyAdd(level, t, sloping * x);
    }

    [MethodImpl(AggressiveInlining)]
    private static V Quadratic<V>(V x, ref double terms)
        where V : unmanaged, ILanes<V> => V.MultiplyAdd(V.MultiplyAdd(x, Unsafe.Add(ref terms, 2), Unsafe.Add(ref terms, 1)), x, terms);
}
