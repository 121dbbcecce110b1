// Calls methods on an ellipsoid that a release generated, and on its twin from today's generator, and prints what each gives.
using GeoGen;

GeoPoint newYork = new(40.6413, -73.7781), newark = new(40.6895, -74.1745), singapore = new(1.3644, 103.9915);
GeoPoint[] ring = [newYork, newark, new(41, -74)];

Show(Released.Ellipsoids.Wgs84, "released");
Show(Ellipsoids.Wgs84, "current");

void Show<T>(T e, string origin)
    where T : IEllipsoid
{
    Call("ShortDistance", () => e.Distance(newYork, newark));
    Call("ShortInverse", () => e.Inverse(newYork, newark).Distance);
    Call("ShortDirect", () => e.Distance(newYork, e.Direct(newYork, 45, 1000).Point));
    Call("DistanceMatrix", () => Last(results => e.DistanceMatrix([newYork, singapore], ring, results)));
    Call("Perimeter", () => e.Perimeter(ring));
    Call("Area", () => e.Area(ring));
    Call("NearestOnPath", () => e.NearestOnPath(ring, singapore).Offset);
    Call("Fence", () => e.CreateFence(ring).Contains(new GeoPoint(40.8, -74)) ? 1 : 0);
    Call("Index", () => e.CreateIndex(ring).Nearest(singapore).Distance);
    Call("Ecef", () => e.FromEcef(e.ToEcef(new GeodeticPosition(newYork, 4))).Height);
    Call("ToUtm", () => e.ToUtm(newYork).Easting);
    Call("FromMgrs", () => e.FromMgrs("11SPA7234911844").Latitude);

    void Call(string name, Func<double> method)
    {
        try
        {
            Console.WriteLine($"{origin}|{name}|{method()}");
        }
        catch (NotSupportedException refusal)
        {
            Console.WriteLine($"{origin}|{name}|{refusal.GetType().Name}: {refusal.Message}");
        }
    }
}

static double Last(Action<double[]> fill)
{
    double[] results = new double[6];
    fill(results);
    return results[^1];
}
