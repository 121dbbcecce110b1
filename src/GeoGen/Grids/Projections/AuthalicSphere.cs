using System.Runtime.CompilerServices;
using GeoGen.Coordinates;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Grids.Projections;

/// <summary>The sphere onto which an ellipsoid maps with its areas and longitudes kept. Its latitude β is the authalic one.</summary>
/// <param name="squaredAxis">The square of the semi-major axis, in radii of the sphere.</param>
/// <param name="sines">sin β/sin φ in powers of sin²φ.</param>
/// <param name="cosines">cos β/cos φ in the same. A root of 1 − sin²β would lose its digits near the poles.</param>
/// <param name="back">(φ − β)/(sin β·cos β) in powers of sin²β.</param>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct AuthalicSphere(double squaredAxis, Terms sines, Terms cosines, Terms back)
{
    [MethodImpl(AggressiveInlining)]
    public static AuthalicSphere Read(Constants constants) =>
        new(constants.Next(), constants.NextSeries(), constants.NextSeries(), constants.NextSeries());

    /// <summary>From the latitude in A, to sin β there and cos β in C.</summary>
    [MethodImpl(AggressiveInlining)]
    public void FromLatitude<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        Geocentric.SinCosOfLatitude(row.A, out V sin, out V cos);
        At(sin, cos, out V sinBeta, out V cosBeta);
        row.A = sinBeta;
        row.C = cosBeta;
    }

    /// <summary>From sin β in A and cos β in C, to the latitude in A.</summary>
    [MethodImpl(AggressiveInlining)]
    public void ToLatitude<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        V sin = row.A, cos = row.C;
        row.A = V.MultiplyAdd(sin * cos * Degrees.FromRadians, Polynomial(sin * sin, back.Span), Degrees.Atan2(sin, cos));
    }

    /// <summary>sin β, cos β, and the radians of β in a semi-major axis of the meridian. Equal areas give the last.</summary>
    public (double Sin, double Cos, double Rate) At(in Site site)
    {
        At<Lanes64>(site.Sin, site.Cos, out Lanes64 sin, out Lanes64 cos);
        return (sin.First, cos.First, squaredAxis * site.ParallelRadius / cos.First);
    }

    [MethodImpl(AggressiveInlining)]
    private void At<V>(V sin, V cos, out V sinBeta, out V cosBeta)
        where V : unmanaged, ILanes<V>
    {
        V square = sin * sin;
        sinBeta = sin * Polynomial(square, sines.Span);
        cosBeta = cos * Polynomial(square, cosines.Span);
    }
}
