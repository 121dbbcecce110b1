using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Search;

namespace GeoGen.Indexes;

/// <summary>Up to eight runs of an index's points, each with a box in space and a circle on the surface that hold it.</summary>
internal struct IndexNode
{
    /// <summary>How much of a node most queries read: all before the circles.</summary>
    public const int BytesOfBoxes = 2 * sizeof(int) + (1 + 6 * Octet.Length) * sizeof(double);

    /// <summary>The node of the first run, which those of the others follow.</summary>
    public int FirstChild;

    /// <summary>A bit for each run that is one point many times over.</summary>
    public uint Repeats;

    /// <summary>The squared chord from beyond which the circles are worth their geodesics.</summary>
    public double FarOff;

    private Octet _lowX, _highX, _lowY, _highY, _lowZ, _highZ;

    public Octet<GeoPoint> Centers;
    public Octet Radii;

    public void SetBox(int child, in Bounds box)
    {
        (_lowX[child], _lowY[child], _lowZ[child]) = box.Low;
        (_highX[child], _highY[child], _highZ[child]) = box.High;
    }

    /// <summary>The squared chord to the nearest point of each box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Measure<V>(in Position from, ref Ranking chords)
        where V : unmanaged, ILanes<V>
    {
        for (int i = 0; i < Octet.Length; i += V.Count)
        {
            chords.Set(i, Gap<V>(from.X, _lowX, _highX, i), Gap<V>(from.Y, _lowY, _highY, i), Gap<V>(from.Z, _lowZ, _highZ, i));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static V Gap<V>(V x, in Octet low, in Octet high, int i)
        where V : unmanaged, ILanes<V> => x - V.Min(V.Max(x, Octet.At<V>(low, i)), Octet.At<V>(high, i));
}
