using GeoGen;

// Generated at build time from Wgs84.ellipsoid.json. Go to Definition shows its tables.
var earth = Ellipsoids.Wgs84;
Console.WriteLine($"{earth.Name}: every lookup is within {earth.MaxLookupError * 1000:F3} mm on the ground");

Console.WriteLine();
Console.WriteLine("Latitude   Meridian arc (m)   Radius of parallel (m)   Conformal latitude");
for (int latitude = 0; latitude <= 90; latitude += 15)
{
    Console.WriteLine($"{latitude,7}° {earth.MeridianArc(latitude),18:F3} {earth.ParallelRadius(latitude),24:F3} {earth.ConformalLatitude(latitude),19:F8}°");
}

var newYork = new GeoPoint(40.6413, -73.7781);
var singapore = new GeoPoint(1.3644, 103.9915);
Course shortest = earth.Inverse(newYork, singapore);
Course rhumb = earth.RhumbInverse(newYork, singapore);

Console.WriteLine();
Console.WriteLine("New York to Singapore");
Console.WriteLine($"  shortest line {shortest.Distance,14:F3} m, leaving at {shortest.StartAzimuth:F4}°");
Console.WriteLine($"  rhumb line    {rhumb.Distance,14:F3} m, holding {rhumb.StartAzimuth:F4}°");
