// Prints the milliseconds that the first call of this process takes, with the loading of GeoGen and all compiling.
using System.Diagnostics;
using GeoGen;

Action call = args[0] switch
{
    "long" => () => Single(1.3644, 103.9915),
    "short" => () => Single(40.6895, -74.1745),
    "batch" => () => Batch(1.3644, 103.9915),
    "short-batch" => () => Batch(40.6895, -74.1745),
    _ => throw new ArgumentException($"No call is named {args[0]}."),
};

long start = Stopwatch.GetTimestamp();
call();
Console.WriteLine(Stopwatch.GetElapsedTime(start).TotalMilliseconds);

static double Single(double latitude, double longitude) =>
    Ellipsoids.Wgs84.Distance(new(40.6413, -73.7781), new GeoPoint(latitude, longitude));

static void Batch(double latitude, double longitude)
{
    GeoPoint[] from = new GeoPoint[100], to = new GeoPoint[100];
    for (int i = 0; i < from.Length; i++)
    {
        (from[i], to[i]) = (new(40.6413, -73.7781), new(latitude, longitude));
    }

    Ellipsoids.Wgs84.Distance(from, to, new double[from.Length]);
}
