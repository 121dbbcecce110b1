using static GeoGen.Printed.Tests.Stations.IndirectExampleTests;

namespace GeoGen.Printed.Tests.Stations;

public class AllocationTests
{
    [Fact]
    public void Nothing_of_Zubritsky_or_La_Porte_allocates_until_a_form_is_printed()
    {
        UseEverything();
        Allocations.AssertNone(UseEverything);
    }

    private static void UseEverything()
    {
        StationOffset offset = StationOffset.Mean(Zubritsky.AuxiliaryBaseline(Baseline).Offset, Zubritsky.PranisPranevich(Baseline).Offset);
        Zubritsky.Quadrilaterals(Quadrilateral);
        Zubritsky.ThreeStations(Ground[0], Ground[1], Ground[2], 1929.2);
        Zubritsky.CorrectionForm(offset, 10, 2000);
        Zubritsky.Corrections(offset, offset, [new(10, 2000)], stackalloc StationCorrection[1]);
        ZubritskyBook book = Ellipsoids.Krassowsky1940.Zubritsky();
        book.Corrections(offset, offset, [new(10, 2000)], stackalloc StationCorrection[1]);
        book.Chain(20_000, [new(60, 60, 60, 52)], stackalloc ChainTriangleWorksheet[1]);

        GreatCircle track = LaPorte.GreatCircle(new(10, 20), new(40, 80));
        Span<GeoPoint> marks = stackalloc GeoPoint[track.MarkCount(5)];
        LaPorte.Legs(marks[..track.Marks(5, marks)], stackalloc Loxodrome[marks.Length]);
        Ellipsoids.Krassowsky1940.LaPorte().Latitude(track.Inclination, 30);
    }
}
