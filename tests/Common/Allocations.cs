using System.Runtime;

namespace GeoGen.Testing;

public static class Allocations
{
    public static void AssertNone(Action work)
    {
        // A background collection, which any other test may start, adds up to 8 kB to the count of a thread that allocates nothing.
        Assert.True(GCSettings.LatencyMode == GCLatencyMode.Batch, "Counting allocations needs concurrent garbage collection off.");
        CastCache.Fill();
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
