using GeoGen.Model;

namespace GeoGen.Generator.Tests.Pipeline;

public class CancellationTests
{
    /// <summary>The work is measured by what it allocates: these tables take tens of megabytes.</summary>
    [Fact]
    public void A_run_that_is_cancelled_as_it_starts_to_tabulate_leaves_the_tables_undone()
    {
        using var cancellation = new CancellationTokenSource();
        long before = 0;
        TextFile fine = TextFile.Named("Fine", """{ "ellipsoid": "WGS84", "stepMinutes": 1 }""");
        Project project = new Project(fine).Watched<EllipsoidDefinition>(_ =>
        {
            cancellation.Cancel();
            before = GC.GetAllocatedBytesForCurrentThread();
        });

        Assert.ThrowsAny<OperationCanceledException>(() => project.Drive(cancellation.Token));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void Tables_that_are_under_way_stop_at_the_next_one()
    {
        using var cancellation = new CancellationTokenSource();
        var tables = new EllipsoidTables(Results.Read(TextFile.Coarse), cancellation.Token);
        Assert.NotEmpty(tables.Fit(AllSeries.OfGeodesics[0]));

        cancellation.Cancel();

        Assert.Throws<OperationCanceledException>(() => tables.Fit(AllSeries.OfGeodesics[1]));
        Assert.Throws<OperationCanceledException>(() => tables.Lookups);
    }
}
