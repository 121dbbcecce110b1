using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids.Projections;

/// <summary>
/// Lambert's azimuthal equal-area projection, in radii of the <see cref="AuthalicSphere"/>. A point lies in its true direction from
/// the centre, as far away as its chord is long. Then x is widened and y narrowed a little, to make the centre free of distortion.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct LambertAzimuthal(double sinCentre, double cosCentre, double widening, double narrowing, AuthalicSphere sphere)
    : IProjection<LambertAzimuthal>
{
    // The centre's antipode is the map's whole rim. Within about 200 m of it, rounding nears a millimetre one way or the other.
    // This is the square of that chord.
    private const double NearAntipode = 1e-9;

    public static int ProjectSteps => 3;

    public static int UnprojectSteps => 3;

    [MethodImpl(AggressiveInlining)]
    public static LambertAzimuthal Read(Constants constants) =>
        new(constants.Next(), constants.Next(), constants.Next(), constants.Next(), AuthalicSphere.Read(constants));

    [MethodImpl(AggressiveInlining)]
    public void Project<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        switch (step)
        {
            case 0: sphere.FromLatitude(ref row); break;
            case 1: ToCentre(ref row); break;
            case 2: ToPlane(ref row); break;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Unproject<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        switch (step)
        {
            case 0: FromPlane(ref row); break;
            case 1: row.B = Degrees.Atan2(row.B, row.D); break;
            case 2: sphere.ToLatitude(ref row); break;
        }
    }

    public GridScale ScaleAt(in Site site)
    {
        (double sin, double cos, double rate) = sphere.At(site);
        (double sinLongitude, double cosLongitude) = Degrees.SinCos(site.Longitude);
        double east = cos * sinLongitude, eastRate = -sin * sinLongitude;
        Tilt<Lanes64>(cos * cosLongitude, sin, out Lanes64 north, out Lanes64 up);
        Tilt<Lanes64>(-sin * cosLongitude, cos, out Lanes64 northRate, out Lanes64 upRate);

        // The stretch is 2/√q, where q = 2 + 2·up. So it changes by the share −up′/q.
        double q = SquaredChordToAntipode<Lanes64>(east, north, up).First, share = -upRate.First / q;
        double x = (eastRate + east * share) * widening, y = (northRate.First + north.First * share) * narrowing;
        return new(2 * rate * Math.Sqrt((x * x + y * y) / q), Degrees.Atan2(-x, y));
    }

    /// <summary>It equals 2 + 2·up, which would cancel.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V SquaredChordToAntipode<V>(V east, V north, V up)
        where V : unmanaged, ILanes<V> => V.MultiplyAdd(up + 1, up + 1, V.MultiplyAdd(east, east, north * north));

    /// <summary>From sin β, the longitude and cos β in A to C, to the point's parts east, north and up at the centre.</summary>
    [MethodImpl(AggressiveInlining)]
    private void ToCentre<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        Degrees.SinCos(row.B, out V sin, out V cos);
        Tilt(row.C * cos, row.A, out V north, out V up);
        row.Set(row.C * sin, north, up);
    }

    [MethodImpl(AggressiveInlining)]
    private void ToPlane<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        (V east, V north, V up) = row;
        V toAntipode = SquaredChordToAntipode(east, north, up);
        V stretch = V.Select(toAntipode > NearAntipode, 2 / V.Sqrt(toAntipode), double.NaN);
        row.Set(east * widening * stretch, north * narrowing * stretch);
    }

    /// <summary>From x and y, to sin β and cos β in A and C, and the parts whose direction is the longitude in B and D.</summary>
    [MethodImpl(AggressiveInlining)]
    private void FromPlane<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        // The squares of the chords to the centre and to its antipode add up to 4. Half the limit lets all that maps come back.
        V x = row.A * narrowing, y = row.B * widening, square = V.MultiplyAdd(x, x, y * y), toAntipode = 4 - square;
        V shrink = V.Select(toAntipode > NearAntipode / 2, V.Sqrt(toAntipode) * 0.5, double.NaN);
        V east = x * shrink, north = y * shrink, up = V.MultiplyAdd(square, -0.5, 1);
        V outward = V.MultiplyAdd(up, cosCentre, north * -sinCentre), sin = V.MultiplyAdd(up, sinCentre, north * cosCentre);
        row.Set(sin, east, V.Sqrt(V.MultiplyAdd(east, east, outward * outward)), outward);
    }

    /// <summary>From a vector's parts in the central meridian's plane, out from the axis and along it, to those at the centre.</summary>
    [MethodImpl(AggressiveInlining)]
    private void Tilt<V>(V outward, V axial, out V north, out V up)
        where V : unmanaged, ILanes<V>
    {
        north = V.MultiplyAdd(axial, cosCentre, outward * -sinCentre);
        up = V.MultiplyAdd(axial, sinCentre, outward * cosCentre);
    }
}
