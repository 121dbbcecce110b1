using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>One ellipsoid's constants for rhumb lines.</summary>
/// <param name="meridian">The arc in metres: its mean per degree, then the coefficients of sin 2φ, sin 4φ and so on.</param>
/// <param name="flattening">(a − b)/a.</param>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct RhumbSeries(Terms meridian, double flattening)
{
    public readonly Terms Meridian = meridian;
    public readonly double Eccentricity = Math.Sqrt(flattening * (2 - flattening));
}
