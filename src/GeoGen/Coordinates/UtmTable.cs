using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

/// <summary>The parts of an ellipsoid's <c>ToUtmSeries</c> or <c>FromUtmSeries</c>, which the caller has pinned.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct UtmTable(Terms cells)
{
    private const int Header = 3;

    /// <summary>The metres in a degree of <see cref="TransverseMercator"/>, or on the way back their reciprocal.</summary>
    public double UtmUnit => cells[0];

    /// <summary>The same for the unit of <see cref="PolarStereographic"/>.</summary>
    public double UpsUnit => cells[1];

    public Terms Conformal
    {
        [MethodImpl(AggressiveInlining)]
        get => new(cells.First + Header, ConformalLength);
    }

    public Terms Transverse
    {
        [MethodImpl(AggressiveInlining)]
        get => cells.Skip(Header + ConformalLength);
    }

    private int ConformalLength => double.ConvertToIntegerNative<int>(cells[2]);
}
