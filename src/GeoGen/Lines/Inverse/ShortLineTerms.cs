using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>
/// The generated series for short lines, cell by cell. A term is named for its powers of h and r, and is a constant or a polynomial
/// in m. Generated libraries hold this order, so it never changes. ShortInverse.cs has the notation.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly struct ShortLineTerms
{
    public readonly double RangeSquared;
    public readonly DistanceTerms Distance;
    public readonly OddTerms Odd;
    public readonly EvenTerms Even;

    [MethodImpl(AggressiveInlining)]
    public static ref readonly ShortLineTerms Of(in GeodesicSeries series) =>
        ref Unsafe.As<double, ShortLineTerms>(ref MemoryMarshal.GetReference(series.ShortLines));

    [StructLayout(LayoutKind.Sequential)]
    internal readonly struct DistanceTerms
    {
        private readonly double _h;
        private readonly Linear _r;
        private readonly Quadratic _hh, _hr, _rr, _hhh;
        private readonly Linear _hhr;
        private readonly double _hrr, _hhhh, _hhhr;

        [MethodImpl(AggressiveInlining)]
        public V At<V>(V h, V r, V m)
            where V : unmanaged, ILanes<V>
        {
            V third = V.MultiplyAdd(r, V.MultiplyAdd(_hhhr, h, _hhr.At(m)), h * V.MultiplyAdd(_hhhh, h, _hhh.At(m)));
            V ofH = V.MultiplyAdd(h, _hh.At(m) + third, _h);
            V ofR = V.MultiplyAdd(r, V.MultiplyAdd(_hrr, h, _rr.At(m)), V.MultiplyAdd(h, _hr.At(m), _r.At(m)));
            return V.MultiplyAdd(h, ofH, r * ofR);
        }
    }

    [StructLayout(LayoutKind.Sequential)]
    internal readonly struct OddTerms
    {
        private readonly Quadratic _h;
        private readonly Linear _r, _hh, _hr;

        [MethodImpl(AggressiveInlining)]
        public V At<V>(V h, V r, V m)
            where V : unmanaged, ILanes<V> =>
            V.MultiplyAdd(h, V.MultiplyAdd(h, _hh.At(m), _h.At(m)), r * V.MultiplyAdd(h, _hr.At(m), _r.At(m)));
    }

    [StructLayout(LayoutKind.Sequential)]
    internal readonly struct EvenTerms
    {
        private readonly Quadratic _h, _r, _hh;
        private readonly Linear _hr;
        private readonly double _rr;
        private readonly Linear _hhh;
        private readonly double _hhr, _hrr;

        [MethodImpl(AggressiveInlining)]
        public V At<V>(V h, V r, V m)
            where V : unmanaged, ILanes<V>
        {
            V ofH = V.MultiplyAdd(h, V.MultiplyAdd(h, _hhh.At(m), V.MultiplyAdd(_hhr, r, _hh.At(m))), _h.At(m));
            V ofR = V.MultiplyAdd(h, V.MultiplyAdd(_hrr, r, _hr.At(m)), V.MultiplyAdd(_rr, r, _r.At(m)));
            return V.MultiplyAdd(h, ofH, r * ofR);
        }
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly struct Linear
    {
        private readonly double _level, _slope;

        [MethodImpl(AggressiveInlining)]
        public V At<V>(V m)
            where V : unmanaged, ILanes<V> => V.MultiplyAdd(_slope, m, _level);
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly struct Quadratic
    {
        private readonly double _level, _slope, _curve;

        [MethodImpl(AggressiveInlining)]
        public V At<V>(V m)
            where V : unmanaged, ILanes<V> => V.MultiplyAdd(m, V.MultiplyAdd(_curve, m, _slope), _level);
    }
}
