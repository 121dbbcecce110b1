// Calls each part of the library once, and prints its name, its result and the bytes that this first call allocated.
using GeoGen;
using GeoGen.Printed;

GeoGen.Testing.CastCache.Fill();

var e = Ellipsoids.Wgs84;
double[] latitudes = [.. Enumerable.Repeat(45.0, 19)];
double[] results = new double[latitudes.Length];
GeoPoint from = new(40.6413, -73.7781), to = new(1.3644, 103.9915);
GeoPoint[] starts = [.. Enumerable.Repeat(from, latitudes.Length)], ends = [.. Enumerable.Repeat(to, latitudes.Length)];
var path = new GeoPoint[3];
double[] distances = [.. Enumerable.Repeat(1e6, latitudes.Length)];
var courses = new Course[latitudes.Length];
var arrivals = new Arrival[latitudes.Length];

Show("MeridianArc", () => e.MeridianArc(45));
Show("LatitudeFromMeridianArc", () => e.LatitudeFromMeridianArc(4984944.377978));
Show("PrimeVerticalRadius", () => e.PrimeVerticalRadius(45));
Show("GeocentricLatitude", () => e.GeocentricLatitude(45));
Show("IsometricLatitude", () => e.IsometricLatitude(45));
Show("RadiusInAzimuth", () => e.RadiusInAzimuth(45, 90));
Show("Factors", () => e.Factors(45).A);
Show("MeridianArcs", () => { e.MeridianArc(latitudes, results); return results[0]; });

Show("Distance", () => e.Distance(from, to));
Show("Antipodes", () => e.Distance(new GeoPoint(3.44, -76.52), new GeoPoint(-3.79, 103.54)));
Show("Inverse", () => e.Inverse(from, to).StartAzimuth);
Show("Direct", () => e.Direct(from, 45, 1e6).Point.Latitude);
Show("RhumbInverse", () => e.RhumbInverse(from, to).Distance);
Show("RhumbDirect", () => e.RhumbDirect(from, 45, 1e6).Point.Longitude);
Show("Waypoints", () => { e.Waypoints(from, to, path); return path[1].Latitude; });
Show("PathLength", () => e.PathLength(path));
Show("Distances", () => { e.Distance(from, ends, results); return results[0]; });
Show("Inverses", () => { e.Inverse(starts, ends, courses); return courses[^1].Distance; });
Show("Directs", () => { e.Direct(starts, latitudes, distances, arrivals); return arrivals[0].Point.Latitude; });

GeoPoint[] ring = [new(60, -180), new(60.1, -180), new(60.1, -179.9), new(60, -179.9)];
GeoFence fence = e.CreateFence(ring);
GeoIndex index = e.CreateIndex(ends);
Show("Area", () => e.Area(ring));
Show("CircleBounds", () => e.CircleBounds(new(-36.9158, 174.6922), 1e6).South);
Show("Fence", () => fence.Contains(new GeoPoint(60.05, -179.95)) ? 1 : 0);
Show("Index", () => index.Nearest(from).Distance);

var utm = new UtmPoint[latitudes.Length];
GeoPoint[] inBritain = [.. Enumerable.Repeat(new GeoPoint(52, -1), latitudes.Length)];
var onGrid = new GridPoint[latitudes.Length];
Show("FromEcef", () => e.FromEcef(new EcefPoint(6378136, 0, 0)).Height);
Show("ToUtm", () => e.ToUtm(from).Easting);
Show("ToUtms", () => { e.ToUtm(starts, utm); return utm[^1].Easting; });
Show("FromWgs84", () => MapGrids.BritishGrid.FromWgs84(inBritain[0]).Easting);
Show("FromWgs84s", () => { MapGrids.BritishGrid.FromWgs84(inBritain, onGrid); return onGrid[^1].Northing; });

// .NET builds its invariant number format once in a process, for whoever parses first.
_ = System.Globalization.NumberFormatInfo.InvariantInfo;
Show("Parse", () => GeoPoint.Parse("40°30′N 73°45′W").Longitude);
Show("Sp200MeridianArc", () => Ellipsoids.Clarke1866.Sp200MeridianArc(40));

Show("Control", () => (results = new double[1]).Length);

static void Show(string name, Func<double> call)
{
    long before = GC.GetAllocatedBytesForCurrentThread();
    double result = call();
    long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
    Console.WriteLine($"{name} {result} {allocated}");
}
