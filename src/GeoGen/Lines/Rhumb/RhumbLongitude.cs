using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lines;

/// <summary>
/// The steps that follow <see cref="RhumbLatitude{V}"/>, to the end and its azimuth. The longitude changes by the easting,
/// times the change in isometric latitude over that in the meridian arc.
/// </summary>
internal struct RhumbLongitude<V> : ISteps<RhumbSeries, Row<V>>
    where V : unmanaged, ILanes<V>
{
    private Band<V> _band;
    private V _growth, _shortfall, _slope, _lambda;

    public static int Count => 6;

    [MethodImpl(AggressiveInlining)]
    public void Take(int step, bool isSingle, RhumbSeries constants, ref Row<V> state)
    {
        switch (step)
        {
            case 0:
                _band.Span(isSingle, state.A, state.E);
                break;
            case 1:
                _growth = _band.Growth(productOfCosines: state.F * Degrees.SinOfAcute(90 - V.Abs(state.E)));
                break;
            case 2:
                _shortfall = _band.Shortfall(constants.Eccentricity);
                break;
            case 3:
                _slope = state.D * Degrees.FromRadians / _band.Arc(constants.Meridian);
                break;
            case 4:
                _lambda = _slope * (Exponentials.LogOfOnePlus(_growth) - _shortfall);
                break;
            case 5:
                // At a pole the change of longitude is infinite, and the start's is kept.
                V lambda = Degrees.Modest(_lambda & (V.Abs(_lambda) < double.PositiveInfinity)), isKnown = IsNumber(state.E);
                V longitude = Degrees.Normalize(Degrees.WrappedSum(Degrees.Modest(state.B), lambda));
                state.Set(state.E, V.Select(isKnown, longitude, double.NaN), V.Select(isKnown, Degrees.Normalize(state.C), double.NaN));
                break;
        }
    }
}
