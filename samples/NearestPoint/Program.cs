// Indexes a million points, and finds the nearest by exact geodesic distance.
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

// Build the index once, and keep it: it answers any number of queries, on any thread.
long start = Stopwatch.GetTimestamp();
GeoIndex index = Ellipsoids.Wgs84.CreateIndex(points);
Console.WriteLine($"Indexed {points.Length:N0} points in {Stopwatch.GetElapsedTime(start).TotalMilliseconds:F0} ms.");

Console.WriteLine($"Nearest to {here}:");
var nearest = new GeoMatch[3];
foreach ((int number, double distance) in nearest[..index.KNearest(here, nearest)])
{
    Console.WriteLine($"  point {number} at {points[number].Latitude:F5}, {points[number].Longitude:F5}, {distance:F3} m away");
}

// With no room for matches, Within only counts.
Console.WriteLine($"{index.Within(here, radius: 100_000, [])} points are within 100 km.");
return 0;
