using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>Work that can be done in vectors of any width.</summary>
internal interface ILaneJob
{
    void Run<V>()
        where V : unmanaged, ILanes<V>;
}

/// <summary>Picks the vectors for this processor. The compiler knows the answers, and drops the other branches.</summary>
internal static class Width
{
    /// <summary>The browser claims vectors, but its interpreter works most of their operations lane by lane.</summary>
    public static bool HasVectors
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector128.IsHardwareAccelerated && !OperatingSystem.IsBrowser();
    }

    [MethodImpl(AggressiveInlining)]
    public static void RunWidest<TJob>(ref TJob job)
        where TJob : struct, ILaneJob
    {
        if (Lanes512.IsAccelerated)
        {
            job.Run<Lanes512>();
        }
        else if (Lanes256.IsAccelerated)
        {
            job.Run<Lanes256>();
        }
        else if (HasVectors)
        {
            job.Run<Lanes128>();
        }
        else
        {
            job.Run<Lanes64>();
        }
    }
}
