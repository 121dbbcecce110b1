using System.Diagnostics;
using GeoGen.Benchmarks;

// The line benchmarks for NativeAOT, where BenchmarkDotNet cannot run in process.
var lines = new Workload();
Compare("Distance", lines.ProjDistance, lines.Distance, lines.DistanceBatch);
Compare("Inverse", lines.ProjInverse, lines.Inverse, lines.InverseBatch);
Compare("Direct", lines.ProjDirect, lines.Direct, lines.DirectBatch);

static void Compare(string name, Action proj, Action singly, Action inBatch)
{
    double peer = Nanoseconds(proj), single = Nanoseconds(singly), batch = Nanoseconds(inBatch);
    Console.WriteLine(FormattableString.Invariant(
        $"{name}: PROJ {peer:F0} ns, single {single:F1} ns ({peer / single:F1}×), batch {batch:F1} ns ({peer / batch:F0}×)"));
}

// The median of 31 passes.
static double Nanoseconds(Action pass) => Enumerable.Range(0, 31).Select(_ =>
{
    long start = Stopwatch.GetTimestamp();
    pass();
    return Stopwatch.GetElapsedTime(start).TotalNanoseconds / Workload.UsualCount;
}).Order().ElementAt(15);
