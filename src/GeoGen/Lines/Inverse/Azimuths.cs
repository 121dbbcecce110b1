using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lines;

// The last steps of the inverse problem. After its distance a row holds the eastward and northward parts of the heading at the start,
// then those at the end. They become the two azimuths.

/// <summary>Each azimuth by its own arctangent.</summary>
internal struct LongAzimuths<V> : ISteps<SeriesPointer, Row<V>>
    where V : unmanaged, ILanes<V>
{
    private V _start, _end;

    public static int Count => 4;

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

/// <summary>A short line turns little unless it passes a pole, so its second azimuth comes cheaply from the first.</summary>
internal struct ShortAzimuths<V> : ISteps<SeriesPointer, Row<V>>
    where V : unmanaged, ILanes<V>
{
    private V _start, _tanTurn;

    public static int Count => 3;

    /// <summary>For a single call.</summary>
    [MethodImpl(NoInlining)]
    public static Course OfOne(double distance, double east1, double north1, double east2, double north2)
    {
        Unsafe.SkipInit(out Row<V> row);
        row.Set(distance, east1, north1, east2, north2);
        Pace.InPlace<ShortAzimuths<V>, SeriesPointer, Row<V>>(default, ref row);
        return SingleCall.Result<V, Course>(row.A, row.B, row.C);
    }

    [MethodImpl(AggressiveInlining)]
    public void Take(int step, bool isSingle, SeriesPointer constants, ref Row<V> state)
    {
        switch (step)
        {
            case 0:
                (_, V east1, V north1, V east2, V north2) = state;
                _start = Degrees.TangentOffAxis(east1, north1);

                // A turn past a right angle gets no finite tangent. Nor does a line that ends along a meridian, to end exactly so.
                V dot = V.MultiplyAdd(east1, east2, north1 * north2);
                _tanTurn = (east2 * north1 - north2 * east1) / V.AndNot(V.Max(dot, 0), V.Equal(east2, 0));
                break;
            case 1:
                _start = Degrees.AtanInRadians(_start);
                break;
            case 2:
                V start = Degrees.FromNearestAxis(state.B, state.C, _start), isSlight = V.Abs(_tanTurn) < 0.125;
                V end = Degrees.Clamp(V.MultiplyAdd(SmallAngles.Atan(_tanTurn), Degrees.FromRadians, start));
                state.B = start;
                state.C = V.Bits(isSlight) == AllBits<V>() ? end : V.Select(isSlight, end, Degrees.Atan2(state.D, state.E));
                break;
        }
    }
}
