using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lines;

/// <summary>
/// The last step of either method. After its distance a row holds the eastward and northward parts of the heading at the start,
/// then those at the end. They become the two azimuths.
/// </summary>
internal struct Azimuths<V> : ISteps<SeriesPointer, Row<V>>
    where V : unmanaged, ILanes<V>
{
    private V _start, _end;

    public static int Count => 4;

    /// <summary>For a single call, which takes both at once.</summary>
    [MethodImpl(NoInlining)]
    public static Course OfOne(double distance, double east1, double north1, double east2, double north2)
    {
        Twins.Atan2<V>(isSingle: true, east1, north1, east2, north2, out V startAzimuth, out V endAzimuth);
        return SingleCall.Result<V, Course>(distance, startAzimuth, endAzimuth);
    }

    [MethodImpl(AggressiveInlining)]
    public void Take(int step, bool isSingle, SeriesPointer constants, ref Row<V> state)
    {
        switch (step)
        {
            case 0:
                _start = Degrees.TangentOffAxis(state.B, state.C);
                _end = Degrees.TangentOffAxis(state.D, state.E);
                break;
            case 1:
                _start = Degrees.AtanInRadians(_start);
                break;
            case 2:
                _end = Degrees.AtanInRadians(_end);
                break;
            case 3:
                state.B = WithPlainNaN(Degrees.FromNearestAxis(state.B, state.C, _start));
                state.C = WithPlainNaN(Degrees.FromNearestAxis(state.D, state.E, _end));
                break;
        }
    }
}
