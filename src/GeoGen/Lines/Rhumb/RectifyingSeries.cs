using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>
/// One ellipsoid's series between the latitude φ and the rectifying latitude μ, which is the meridian arc in mean degrees.
/// </summary>
internal readonly struct RectifyingSeries
{
    public readonly Terms Meridian, Back;
    public readonly double DegreesPerMetre, ThirdFlattening;

    /// <summary>Fills <paramref name="room"/> with the six terms of φ − μ, to n⁶ as in Karney, "On auxiliary latitudes" (2024).</summary>
    [MethodImpl(AggressiveInlining)]
    public unsafe RectifyingSeries(Terms meridian, double flattening, double* room)
    {
        double n = flattening / (2 - flattening), n2 = n * n, scale = n * Degrees.FromRadians;
        (Meridian, Back, DegreesPerMetre, ThirdFlattening) = (meridian, new(room, 6), 1 / meridian[0], n);
        room[0] = scale * (3.0 / 2 + n2 * (-27.0 / 32 + n2 * (269.0 / 512)));
        room[1] = scale * n * (21.0 / 16 + n2 * (-55.0 / 32 + n2 * (6759.0 / 4096)));
        room[2] = scale * n2 * (151.0 / 96 + n2 * (-417.0 / 128));
        room[3] = scale * n2 * n * (1097.0 / 512 + n2 * (-15543.0 / 2560));
        room[4] = scale * n2 * n2 * (8011.0 / 2560);
        room[5] = scale * n2 * n2 * n * (293393.0 / 61440);
    }
}
