namespace GeoGen.Benchmarks;

public enum Spread
{
    /// <summary>Both ends anywhere on the globe.</summary>
    Global,

    /// <summary>Ends within 100 km of each other.</summary>
    Nearby,

    /// <summary>Each line global or nearby, by the toss of a coin.</summary>
    Shuffled,

    /// <summary>The end within 100 km of the start's antipode.</summary>
    Antipodal,
}

/// <summary>Seeded random lines with room for their results, and each way of solving them all.</summary>
internal sealed class Workload
{
    /// <summary>Too many for a branch predictor to learn.</summary>
    public const int UsualCount = 16_384;

    private readonly GeoPoint[] _from, _to;
    private readonly double[] _azimuths, _lengths, _distances;
    private readonly Course[] _courses;
    private readonly Arrival[] _arrivals;

    public Workload(Spread spread = Spread.Global, int count = UsualCount)
    {
        var random = new Random(1866);
        GeoPoint Anywhere() => new(double.RadiansToDegrees(Math.Asin(2 * random.NextDouble() - 1)), 360 * random.NextDouble() - 180);
        GeoPoint Near(GeoPoint point, double metres) =>
            Ellipsoids.Wgs84.Direct(point, 360 * random.NextDouble(), metres * Math.Sqrt(random.NextDouble())).Point;

        _from = [.. Enumerable.Range(0, count).Select(_ => Anywhere())];
        _to = Array.ConvertAll(_from, point => spread switch
        {
            Spread.Nearby => Near(point, 100e3),
            Spread.Shuffled when random.Next(2) == 0 => Near(point, 100e3),
            Spread.Antipodal => Near(new(-point.Latitude, point.Longitude + 180), 100e3),
            _ => Anywhere(),
        });
        (_distances, _courses, _arrivals) = (new double[count], new Course[count], new Arrival[count]);
        InverseBatch();
        _azimuths = Array.ConvertAll(_courses, course => course.StartAzimuth);
        _lengths = Array.ConvertAll(_courses, course => course.Distance);
    }

    private interface ISolver<TResult>
    {
        static abstract TResult Solve(GeoPoint from, GeoPoint to);
    }

    public ReadOnlySpan<GeoPoint> Starts => _from;

    public ReadOnlySpan<GeoPoint> Ends => _to;

    public void ProjDistance() => Each<ByProj, double>(_distances);

    public void ProjInverse() => Each<ByProj, Course>(_courses);

    public void Haversine() => Each<OnSphere, double>(_distances);

    public void Distance() => Each<ByGeoGen, double>(_distances);

    public void Inverse() => Each<ByGeoGen, Course>(_courses);

    public void RhumbInverse() => Each<ByRhumb, Course>(_courses);

    public void DistanceBatch() => Ellipsoids.Wgs84.Distance(_from, _to, _distances);

    public void DistanceBatch(Range slice) => Ellipsoids.Wgs84.Distance(_from.AsSpan(slice), _to.AsSpan(slice), _distances.AsSpan(slice));

    public void DistanceFromOne() => Ellipsoids.Wgs84.Distance(_from[0], _to, _distances);

    public void InverseBatch() => Ellipsoids.Wgs84.Inverse(_from, _to, _courses);

    public void DirectBatch() => Ellipsoids.Wgs84.Direct(_from, _azimuths, _lengths, _arrivals);

    public void RhumbInverseBatch() => Ellipsoids.Wgs84.RhumbInverse(_from, _to, _courses);

    public void RhumbDirectBatch() => Ellipsoids.Wgs84.RhumbDirect(_from, _azimuths, _lengths, _arrivals);

    public void ProjDirect()
    {
        for (int i = 0; i < _from.Length; i++)
        {
            _arrivals[i] = Proj.Direct(_from[i], _azimuths[i], _lengths[i]);
        }
    }

    public void Direct()
    {
        for (int i = 0; i < _from.Length; i++)
        {
            _arrivals[i] = Ellipsoids.Wgs84.Direct(_from[i], _azimuths[i], _lengths[i]);
        }
    }

    // A struct as a type argument, since a delegate's call would be timed too.
    private void Each<TSolver, TResult>(TResult[] results)
        where TSolver : struct, ISolver<TResult>
    {
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = TSolver.Solve(_from[i], _to[i]);
        }
    }

    private readonly struct ByProj : ISolver<double>, ISolver<Course>
    {
        static double ISolver<double>.Solve(GeoPoint from, GeoPoint to) => Proj.Distance(from, to);

        static Course ISolver<Course>.Solve(GeoPoint from, GeoPoint to) => Proj.Inverse(from, to);
    }

    private readonly struct ByGeoGen : ISolver<double>, ISolver<Course>
    {
        static double ISolver<double>.Solve(GeoPoint from, GeoPoint to) => Ellipsoids.Wgs84.Distance(from, to);

        static Course ISolver<Course>.Solve(GeoPoint from, GeoPoint to) => Ellipsoids.Wgs84.Inverse(from, to);
    }

    private readonly struct ByRhumb : ISolver<Course>
    {
        public static Course Solve(GeoPoint from, GeoPoint to) => Ellipsoids.Wgs84.RhumbInverse(from, to);
    }

    private readonly struct OnSphere : ISolver<double>
    {
        public static double Solve(GeoPoint from, GeoPoint to)
        {
            const double Degree = Math.PI / 180;
            double north = Math.Sin((to.Latitude - from.Latitude) * (Degree / 2));
            double east = Math.Sin((to.Longitude - from.Longitude) * (Degree / 2));
            double cosines = Math.Cos(from.Latitude * Degree) * Math.Cos(to.Latitude * Degree);
            return 2 * 6371000 * Math.Asin(Math.Sqrt(north * north + cosines * east * east));
        }
    }
}
