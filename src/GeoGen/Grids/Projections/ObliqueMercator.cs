using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids.Projections;

/// <summary>
/// Hotine's oblique Mercator projection, in degrees of Gauss's conformal sphere: y runs along the initial line, and x to its right.
/// </summary>
/// <remarks>
/// Let w be a point of the <see cref="ObliqueStereographic"/> plane, as a complex number whose real axis is the initial line.
/// On that line w is the tangent of half the arc from the centre. Both maps are conformal, so y + ix = 2·atan w everywhere.
/// </remarks>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct ObliqueMercator(double sinAzimuth, double cosAzimuth, ObliqueStereographic stereographic)
    : IProjection<ObliqueMercator>
{
    // The centre's antipode is at infinity in the stereographic plane. Far below the last bit of any other point, this keeps it finite.
    private const double Tiny = 1e-50;

    public static int ProjectSteps => ObliqueStereographic.ProjectSteps + 2;

    public static int UnprojectSteps => ObliqueStereographic.UnprojectSteps + 2;

    [MethodImpl(AggressiveInlining)]
    public static ObliqueMercator Read(Constants constants) =>
        new(constants.Next(), constants.Next(), ObliqueStereographic.Read(constants));

    [MethodImpl(AggressiveInlining)]
    public void Project<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        switch (step)
        {
            case ObliqueStereographic.ProjectCount: FromStereographic(ref row); break;
            case ObliqueStereographic.ProjectCount + 1: row.B = Degrees.Atan2(row.B, row.C); break;
            default: stereographic.Project(step, ref row); break;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Unproject<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        switch (step)
        {
            case 0: ToHalfAngles(ref row); break;
            case 1: ToStereographic(ref row); break;
            default: stereographic.Unproject(step - 2, ref row); break;
        }
    }

    /// <summary>The derivative of z = 2·atan w is 2·cos²(z/2).</summary>
    public GridScale ScaleAt(in Site site)
    {
        GridScale before = stereographic.ScaleAt(site);
        (double sin, double cos) = Degrees.SinCos(site.Y / 2);
        Exponentials.SinhCosh<Lanes64>(site.X * (Degrees.ToRadians / 2), out Lanes64 sinh, out Lanes64 cosh);
        double real = cos * cosh.First, imaginary = -sin * sinh.First;
        return new(
            before.Scale * 2 * Degrees.FromRadians * (real * real + imaginary * imaginary),
            before.Convergence + Degrees.Atan2(sinAzimuth, cosAzimuth) - 2 * Degrees.Atan2(imaginary, real));
    }

    /// <summary>From w in A and B, to x in A, and the parts whose direction is y in B and C.</summary>
    [MethodImpl(AggressiveInlining)]
    private void FromStereographic<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        // 2·atan w = i·ln((i + w)/(i − w)).
        V along = V.MultiplyAdd(row.B, cosAzimuth, row.A * sinAzimuth), across = V.MultiplyAdd(row.A, cosAzimuth, row.B * -sinAzimuth);
        V square = along * along, left = across + 1, right = across - 1;
        V ratio = V.MultiplyAdd(left, left, square) / V.MultiplyAdd(right, right, square);
        row.Set(Exponentials.Log(ratio) * (Degrees.FromRadians / 2), along + along, -V.MultiplyAdd(left, right, square));
    }

    [MethodImpl(AggressiveInlining)]
    private static void ToHalfAngles<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        Degrees.SinCos(row.B * 0.5, out V sin, out V cos);
        Exponentials.SinhCosh(row.A * (Degrees.ToRadians / 2), out V sinh, out V cosh);
        row.Set(sin, cos + Tiny, sinh, cosh);
    }

    [MethodImpl(AggressiveInlining)]
    private void ToStereographic<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        // w = sin(z/2)/cos(z/2), with both multiplied by the conjugate of the second.
        (V sin, V cos, V sinh, V cosh) = row;
        V inverseNorm = 1 / V.MultiplyAdd(cos, cos, sinh * sinh), along = sin * cos * inverseNorm, across = sinh * cosh * inverseNorm;
        row.Set(V.MultiplyAdd(across, cosAzimuth, along * sinAzimuth), V.MultiplyAdd(along, cosAzimuth, across * -sinAzimuth));
    }
}
