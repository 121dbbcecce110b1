// Finds the nearest of a million points by exact geodesic distance.
//     dotnet run --project samples/NearestPoint -- "48°51′24″N 2°21′08″E"
using System.Diagnostics;
using GeoGen;

var here = new GeoPoint(48.8567, 2.3522);
if (args.Length > 0 && !GeoPoint.TryParse(string.Join(' ', args), out here))
{
    Console.Error.WriteLine($"'{string.Join(' ', args)}' is not a position. Give a latitude and a longitude, such as 48.8567 2.3522.");
    return 1;
}

// The arcsine spreads the points evenly by area, where even latitudes would crowd the poles.
var random = new Random(1);
var points = new GeoPoint[1_000_000];
for (int i = 0; i < points.Length; i++)
{
    points[i] = new GeoPoint(180 * double.AsinPi((2 * random.NextDouble()) - 1), (360 * random.NextDouble()) - 180);
}

var distances = new double[points.Length];
long start = Stopwatch.GetTimestamp();

// One call measures them all, with the widest vectors that the machine has.
Ellipsoids.Wgs84.Distance(here, points, distances);
int nearest = Array.IndexOf(distances, distances.Min());

TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
Console.WriteLine($"Nearest to {here} is point {nearest} at {points[nearest].Latitude:F5}, {points[nearest].Longitude:F5}, {distances[nearest]:F3} m away.");
Console.WriteLine($"Measured {points.Length:N0} geodesics in {elapsed.TotalMilliseconds:F0} ms, the JIT's work included.");
return 0;
