using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lines;

/// <summary>The steps from two points to the rhumb line's length, and its azimuth twice.</summary>
internal struct RhumbInverse<V> : ISteps<RhumbSeries, Row<V>>
    where V : unmanaged, ILanes<V>
{
    private Band<V> _band;
    private V _productOfCosines, _growth, _shortfall;

    public static int Count => 5;

    /// <summary>Leaves φ₁, λ in radians, φ₂, the arc between them and the change in isometric latitude.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Take(int step, bool isSingle, RhumbSeries constants, ref Row<V> state)
    {
        switch (step)
        {
            case 0:
                state.B = Degrees.Turn(state.B, state.D) * Degrees.ToRadians;
                Twins.SinCosOfAcute(isSingle, V.Abs(state.A), V.Abs(state.C), out _, out V cos1, out _, out V cos2);
                _productOfCosines = cos1 * cos2;
                break;
            case 1:
                _band.Span(isSingle, state.A, state.C);
                break;
            case 2:
                _growth = _band.Growth(_productOfCosines);
                _shortfall = _band.Shortfall(constants.Eccentricity);
                break;
            case 3:
                state.E = Exponentials.LogOfOnePlus(_growth) - _shortfall;
                break;
            case 4:
                state.D = _band.Arc(constants.Meridian);
                break;
        }
    }
}

/// <summary>What follows <see cref="RhumbInverse{V}"/>: on Mercator's chart the line is the side of a right triangle.</summary>
internal readonly struct RhumbTriangle<V> : ISteps<RhumbSeries, Row<V>>
    where V : unmanaged, ILanes<V>
{
    public static int Count => 1;

    [MethodImpl(AggressiveInlining)]
    public void Take(int step, bool isSingle, RhumbSeries constants, ref Row<V> state)
    {
        if (step == 0)
        {
            (V latitude1, V lambda, V latitude2, V arc, V isometric) = state;
            V isParallel = V.Equal(latitude1, latitude2), isKnown = IsNumber(latitude1 + lambda + latitude2);

            // The parallel of a pole is one point.
            lambda = V.AndNot(lambda, isParallel & V.Equal(isometric, double.PositiveInfinity));
            V northing = V.AndNot(arc, isParallel), easting = lambda * arc / isometric;
            V distance = V.Sqrt(V.MultiplyAdd(northing, northing, easting * easting));
            V azimuth = Degrees.Atan2(lambda, V.AndNot(NegatedBy(isometric, latitude2 - latitude1), isParallel));
            azimuth = V.Select(isKnown, azimuth, double.NaN);
            state.Set(V.Select(isKnown, distance, double.NaN), azimuth, azimuth);
        }
    }
}
