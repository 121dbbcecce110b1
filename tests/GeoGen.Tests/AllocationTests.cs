namespace GeoGen.Tests;

public class AllocationTests
{
    [Fact]
    public void Lookups_and_lines_allocate_nothing()
    {
        GeoPoint[] from = [new(1, 2), new(3.44, -76.52), new(0, 0)], to = [new(50, 60), new(-3.79, 103.54), new(0, 179.5)];
        (double[] values, var courses, var arrivals, var points) = ([1, 2, 3], new Course[3], new Arrival[3], new GeoPoint[100]);
        double[] cells = new double[9];
        void UseEverything(Wgs84Ellipsoid e)
        {
            values[0] = e.LatitudeFromIsometric(
                e.IsometricLatitude(e.LatitudeFromMeridianArc(e.MeridianArc(45) + e.Factors(1).A + e.RadiusInAzimuth(1, 2) / 9)));
            e.ConformalLatitude(values, values);
            e.Distance(values, values, values, values, cells);
            e.Direct(from, values, values, arrivals);
            e.Inverse(from, to, courses);
            e.Distance(from, to, values);
            e.Distance(new(1, 2), to, values);
            e.DistanceMatrix(from, to, cells);
            e.RhumbInverse(from, to, courses);
            e.RhumbDirect(from, values, values, arrivals);
            e.Waypoints(from[1], to[1], points);
            arrivals[0] = e.Direct(from[0], e.Inverse(from[2], to[2]).EndAzimuth, e.Distance(from[0], to[0]) + e.PathLength(points));
            arrivals[1] = e.RhumbDirect(from[0], 45, e.RhumbInverse(from[0], to[0]).Distance);
            Array.Fill(values, 45);
        }

        Lines.WarmBatches.Ensure();
        Allocations.AssertNone(() => UseEverything(Ellipsoids.Wgs84));
    }
}
